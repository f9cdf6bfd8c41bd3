// Finds the shortest roads from 50 towns to all of n, with a binary heap.
"use strict";

const FAR = 1000000000;
let seed = 12345;

/** @type {(limit: number) => number} */
function randomBelow(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(heap: number[][], entry: number[]) => void} */
function push(heap, entry) {
  let i = heap.push(entry) - 1;
  while (i > 0) {
    const parent = (i - 1) >> 1;
    if (heap[parent][0] <= entry[0]) break;
    heap[i] = heap[parent];
    i = parent;
  }
  heap[i] = entry;
}

/** @type {(heap: number[][]) => number[]} */
function pop(heap) {
  const nearest = heap[0];
  const last = heap.pop();
  if (last && heap.length > 0) {
    let i = 0;
    while (2 * i + 1 < heap.length) {
      let child = 2 * i + 1;
      if (child + 1 < heap.length && heap[child + 1][0] < heap[child][0]) child++;
      if (last[0] <= heap[child][0]) break;
      heap[i] = heap[child];
      i = child;
    }
    heap[i] = last;
  }
  return nearest;
}

/** @type {(roads: number[][][], start: number) => number[]} */
function distancesFrom(roads, start) {
  const distances = new Array(roads.length).fill(FAR);
  distances[start] = 0;
  const heap = [[0, start]];
  while (heap.length > 0) {
    const entry = pop(heap);
    if (entry[0] > distances[entry[1]]) continue;
    for (const road of roads[entry[1]]) {
      const distance = entry[0] + road[1];
      if (distance < distances[road[0]]) {
        distances[road[0]] = distance;
        push(heap, [distance, road[0]]);
      }
    }
  }
  return distances;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const roads = [];
  for (let town = 0; town < n; town++) {
    roads.push([[(town + 1) % n, 100]]);
    for (let k = 0; k < 4; k++) roads[town].push([randomBelow(n), randomBelow(100) + 1]);
  }
  let total = 0;
  for (let start = 0; start < 50; start++) total += distancesFrom(roads, start).reduce((a, b) => a + b);
  console.log(`${total}`);
}

main();
