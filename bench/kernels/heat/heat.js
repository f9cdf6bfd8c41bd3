// Lets heat spread for 25 * n steps from one hot edge of an n by n plate.
"use strict";

/** @type {(n: number) => number[][]} */
function newPlate(n) {
  return Array.from({ length: n }, (_, row) => new Array(n).fill(row === 0 ? 100.0 : 0.0));
}

/** @type {(old: number[][], next: number[][], n: number) => void} */
function spread(old, next, n) {
  for (let i = 1; i < n - 1; i++) {
    for (let j = 1; j < n - 1; j++) {
      const around = old[i - 1][j] + old[i + 1][j] + old[i][j - 1] + old[i][j + 1];
      next[i][j] = old[i][j] + 0.2 * (around - 4 * old[i][j]);
    }
  }
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let plate = newPlate(n);
  let spare = newPlate(n);
  for (let step = 0; step < 25 * n; step++) {
    spread(plate, spare, n);
    [plate, spare] = [spare, plate];
  }
  console.log((plate.flat().reduce((a, b) => a + b) / (n * n)).toFixed(6));
}

main();
