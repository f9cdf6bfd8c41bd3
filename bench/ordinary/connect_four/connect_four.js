// n games of Connect Four, played by an alpha-beta search that copies the board for each move.
"use strict";

/** @typedef {string[][]} Board */
/** @typedef {{score: number, column: number | null}} Choice */

let seed = 42;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

const DIRECTIONS = [[0, 1], [1, 0], [1, 1], [1, -1]];
const COLUMNS = [3, 2, 4, 1, 5, 0, 6];
/** @type {(player: string) => string} */
const other = (player) => (player === "X" ? "O" : "X");

/** @type {(board: Board, column: number) => number | null} */
function freeRow(board, column) {
  for (let row = 0; row < 6; row++) if (board[row][column] === ".") return row;
  return null;
}

/** @type {(board: Board, row: number, column: number, player: string) => Board} */
function withMove(board, row, column, player) {
  const copy = board.map((line) => line.slice());
  copy[row][column] = player;
  return copy;
}

/** @type {(board: Board, row: number, column: number) => number} */
function longestLine(board, row, column) {
  let longest = 0;
  for (const direction of DIRECTIONS) {
    let count = 1;
    for (let sign = 1; sign >= -1; sign -= 2) {
      let r = row + direction[0] * sign;
      let c = column + direction[1] * sign;
      while (r >= 0 && r < 6 && c >= 0 && c < 7 && board[r][c] === board[row][column]) {
        count++;
        r += direction[0] * sign;
        c += direction[1] * sign;
      }
    }
    longest = Math.max(longest, count);
  }
  return longest;
}

/** @type {(board: Board, player: string, depth: number, alpha: number, beta: number) => Choice} */
function search(board, player, depth, alpha, beta) {
  /** @type {Choice} */
  let best = { score: 0, column: null };
  for (const column of COLUMNS) {
    const row = freeRow(board, column);
    if (row === null) continue;
    const after = withMove(board, row, column, player);
    let score = longestLine(after, row, column);
    if (score >= 4) return { score: 1000 + depth, column };
    if (depth > 1) score -= search(after, other(player), depth - 1, score - beta, score - alpha).score;
    if (best.column === null || score > best.score) best = { score, column };
    alpha = Math.max(alpha, score);
    if (alpha >= beta) break;
  }
  return best;
}

// Plays one game from four random moves, and returns its length.
/** @type {(depth: number) => number} */
function play(depth) {
  let board = Array.from({ length: 6 }, () => new Array(7).fill("."));
  let player = "X";
  for (let turn = 0; turn < 42; turn++) {
    const column = turn < 4 ? rand(7) : search(board, player, depth, -9999, 9999).column ?? 0;
    const row = freeRow(board, column) ?? 0;
    board = withMove(board, row, column, player);
    if (longestLine(board, row, column) >= 4) return turn + 1;
    player = other(player);
  }
  return 42;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  console.log(Array.from({ length: n }, () => play(Math.min(n, 6))).join(" "));
}

main();
