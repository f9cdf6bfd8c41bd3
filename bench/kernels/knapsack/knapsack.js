// Packs the most valuable load from n items, and counts the ways to make up its weight exactly.
"use strict";

/** @type {(weights: number[], values: number[], capacity: number) => number} */
function bestValue(weights, values, capacity) {
  const best = new Array(capacity + 1).fill(0);
  for (let item = 0; item < weights.length; item++) {
    for (let room = capacity; room >= weights[item]; room--) {
      best[room] = Math.max(best[room], best[room - weights[item]] + values[item]);
    }
  }
  return best[capacity];
}

/** @type {(weights: number[], capacity: number) => number} */
function countWays(weights, capacity) {
  const ways = new Array(capacity + 1).fill(0);
  ways[0] = 1;
  for (const weight of weights) {
    for (let room = weight; room <= capacity; room++) ways[room] = (ways[room] + ways[room - weight]) % 1000000007;
  }
  return ways[capacity];
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const weights = Array.from({ length: n }, (_, i) => 10 + i * i * 7 % 191);
  const values = Array.from({ length: n }, (_, i) => 1 + i * 7919 % 1009);
  console.log(`${bestValue(weights, values, n * 15)}`);
  console.log(`${countWays(weights, n * 15)}`);
}

main();
