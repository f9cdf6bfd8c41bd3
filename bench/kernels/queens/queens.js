// Counts the ways to place n queens on an n by n board so that none attacks another.
"use strict";

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const columnTaken = new Array(n).fill(false);
const risingTaken = new Array(2 * n).fill(false);
const fallingTaken = new Array(2 * n).fill(false);
let solutions = 0;

/** @type {(row: number, column: number) => boolean} */
function isSafe(row, column) {
  return !columnTaken[column] && !risingTaken[row + column] && !fallingTaken[row - column + n];
}

/** @type {(row: number, column: number, taken: boolean) => void} */
function mark(row, column, taken) {
  columnTaken[column] = taken;
  risingTaken[row + column] = taken;
  fallingTaken[row - column + n] = taken;
}

/** @type {(row: number) => void} */
function place(row) {
  if (row === n) {
    solutions++;
    return;
  }
  for (let column = 0; column < n; column++) {
    if (isSafe(row, column)) {
      mark(row, column, true);
      place(row + 1);
      mark(row, column, false);
    }
  }
}

function main() {
  place(0);
  console.log(`${solutions}`);
}

main();
