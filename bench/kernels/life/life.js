// Plays n generations of Conway's Game of Life on a board whose edges wrap around.
"use strict";

const ROWS = 80;
const COLUMNS = 100;

/** @type {(board: number[][], row: number, column: number) => number} */
function neighbours(board, row, column) {
  let count = 0;
  for (let down = -1; down < 2; down++) {
    for (let across = -1; across < 2; across++) {
      if (down !== 0 || across !== 0) count += board[(row + down + ROWS) % ROWS][(column + across + COLUMNS) % COLUMNS];
    }
  }
  return count;
}

/** @type {(board: number[][]) => number[][]} */
function nextGeneration(board) {
  const next = [];
  for (let row = 0; row < ROWS; row++) {
    const cells = [];
    for (let column = 0; column < COLUMNS; column++) {
      const around = neighbours(board, row, column);
      cells.push(around === 3 || (around === 2 && board[row][column] === 1) ? 1 : 0);
    }
    next.push(cells);
  }
  return next;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let board = [];
  let seed = 2024;
  for (let row = 0; row < ROWS; row++) {
    const cells = [];
    for (let column = 0; column < COLUMNS; column++) {
      seed = seed * 48271 % 2147483647;
      cells.push(seed % 3 === 0 ? 1 : 0);
    }
    board.push(cells);
  }
  for (let generation = 0; generation < n; generation++) board = nextGeneration(board);
  console.log(`${board.flat().reduce((a, b) => a + b)}`);
}

main();
