// Counts the pairs among n numbers that add up to a target, with a table of the numbers seen so far.
"use strict";

const TARGET = 1300000;

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const seen = new Map();
  let pairs = 0;
  let seed = 3;
  for (let i = 0; i < n; i++) {
    seed = seed * 48271 % 2147483647;
    const number = seed % 100000 * 13;
    pairs += seen.get(TARGET - number) ?? 0;
    seen.set(number, (seen.get(number) ?? 0) + 1);
  }
  let most = 0;
  for (const count of seen.values()) most = Math.max(most, count);
  console.log(`${pairs} ${seen.size} ${most}`);
}

main();
