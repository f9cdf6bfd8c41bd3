// Shuffles n boards of eight sliding tiles, and finds the shortest solution of each by a breadth-first search.
"use strict";

const GOAL = [1, 2, 3, 4, 5, 6, 7, 8, 0];
const STEPS = [[-1, 0], [1, 0], [0, -1], [0, 1]];
let seed = 808;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(board: number[]) => number[][]} */
function neighbours(board) {
  const gap = board.indexOf(0);
  const boards = [];
  for (const step of STEPS) {
    const r = Math.floor(gap / 3) + step[0];
    const c = gap % 3 + step[1];
    if (r < 0 || r >= 3 || c < 0 || c >= 3) continue;
    const copy = board.slice();
    copy[gap] = copy[r * 3 + c];
    copy[r * 3 + c] = 0;
    boards.push(copy);
  }
  return boards;
}

/** @type {(start: number[]) => number[]} */
function solve(start) {
  const queue = [{ board: start, moves: 0 }];
  const seen = new Set([start.join("")]);
  for (let head = 0; ; head++) {
    const state = queue[head];
    if (state.board.every((tile, i) => tile === GOAL[i])) return [state.moves, seen.size];
    for (const board of neighbours(state.board)) {
      const key = board.join("");
      if (!seen.has(key)) {
        seen.add(key);
        queue.push({ board, moves: state.moves + 1 });
      }
    }
  }
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  for (let puzzle = 1; puzzle <= n; puzzle++) {
    let board = GOAL;
    for (let i = 0; i < puzzle * 8; i++) {
      const options = neighbours(board);
      board = options[rand(options.length)];
    }
    const [moves, seen] = solve(board);
    console.log(`${board.join("")}: ${moves} moves, ${seen} boards seen`);
  }
}

main();
