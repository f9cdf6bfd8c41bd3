// Breadth-first searches from n places in a cave whose open cells are keyed by "x,y".
"use strict";

let seed = 42;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

const MOVES = [[1, 0], [0, 1], [-1, 0], [0, -1]];
/** @type {(x: number, y: number) => string} */
const keyOf = (x, y) => `${x},${y}`;

/** @type {(cave: Set<string>, x: number, y: number) => Map<string, number>} */
function explore(cave, x, y) {
  const distances = new Map([[keyOf(x, y), 0]]);
  let frontier = [[x, y]];
  for (let steps = 1; frontier.length > 0; steps++) {
    const following = [];
    for (const cell of frontier) {
      for (const move of MOVES) {
        const nx = cell[0] + move[0];
        const ny = cell[1] + move[1];
        const key = keyOf(nx, ny);
        if (cave.has(key) && !distances.has(key)) {
          distances.set(key, steps);
          following.push([nx, ny]);
        }
      }
    }
    frontier = following;
  }
  return distances;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const size = 150;
  const cave = new Set();
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) if (rand(100) < 72) cave.add(keyOf(x, y));
  }
  const counts = new Map();
  for (let search = 0; search < n; search++) {
    for (const distance of explore(cave, rand(size), rand(size)).values()) {
      counts.set(distance, (counts.get(distance) ?? 0) + 1);
    }
  }
  let total = 0;
  let commonest = 0;
  for (const [distance, count] of counts) {
    total += distance * count;
    if (count > counts.get(commonest)) commonest = distance;
  }
  console.log(`${cave.size} ${counts.size} ${commonest} ${total}`);
}

main();
