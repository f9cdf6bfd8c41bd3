// Solves n sudokus by backtracking, always from the cell with the fewest options.
"use strict";

let guesses = 0;
let seed = 81;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(holes: number) => number[][]} */
function newPuzzle(holes) {
  const shift = rand(9);
  const grid = Array.from({ length: 9 }, (_, r) =>
    Array.from({ length: 9 }, (_, c) => (r * 3 + Math.floor(r / 3) + c + shift) % 9 + 1));
  for (let i = 0; i < holes; i++) {
    const cell = rand(81);
    grid[Math.floor(cell / 9)][cell % 9] = 0;
  }
  return grid;
}

/** @type {(grid: number[][], row: number, column: number) => number[]} */
function options(grid, row, column) {
  const used = new Array(10).fill(false);
  const top = row - row % 3;
  const left = column - column % 3;
  for (let i = 0; i < 9; i++) {
    used[grid[row][i]] = true;
    used[grid[i][column]] = true;
    used[grid[top + Math.floor(i / 3)][left + i % 3]] = true;
  }
  const free = [];
  for (let digit = 1; digit <= 9; digit++) {
    if (!used[digit]) free.push(digit);
  }
  return free;
}

/** @type {(grid: number[][]) => boolean} */
function solve(grid) {
  let best = null;
  for (let row = 0; row < 9; row++) {
    for (let column = 0; column < 9; column++) {
      if (grid[row][column] !== 0) continue;
      const digits = options(grid, row, column);
      if (best === null || digits.length < best.digits.length) best = { row, column, digits };
    }
  }
  if (best === null) return true;
  for (const digit of best.digits) {
    guesses++;
    grid[best.row][best.column] = digit;
    if (solve(grid)) return true;
  }
  grid[best.row][best.column] = 0;
  return false;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let corners = 0;
  for (let puzzle = 0; puzzle < n; puzzle++) {
    const grid = newPuzzle(60 + rand(30));
    solve(grid);
    corners += grid[0][0] * grid[8][8];
    if (puzzle === n - 1) console.log(grid.map((row) => row.join(" ")).join("\n"));
  }
  console.log(`${guesses} guesses, corners ${corners}`);
}

main();
