// Looks up n numbers in a sorted list by halving it.
"use strict";

/** @type {(values: number[], wanted: number) => number} */
function positionOf(values, wanted) {
  let low = 0;
  let high = values.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (values[middle] === wanted) return middle;
    if (values[middle] < wanted) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const values = [];
  for (let i = 0; i < 50000; i++) values.push(i * 3 + i % 2);
  let seed = 7;
  let found = 0;
  let checksum = 0;
  for (let i = 0; i < n; i++) {
    seed = (seed * 69069 + 1) % 4294967296;
    const position = positionOf(values, seed % 150001);
    if (position !== -1) {
      found++;
      checksum += position;
    }
  }
  console.log(`${found} ${checksum}`);
}

main();
