// Explores an n by n maze, drawn as lines of text, breadth first from 50 places.
"use strict";

const DOWN = [1, -1, 0, 0];
const ACROSS = [0, 0, 1, -1];

/** @type {(n: number) => string[]} */
function drawMaze(n) {
  const maze = [];
  let seed = 99;
  for (let row = 0; row < n; row++) {
    const line = [];
    for (let column = 0; column < n; column++) {
      seed = seed * 48271 % 2147483647;
      line.push(seed % 100 < 25 && row !== column ? "#" : ".");
    }
    maze.push(line.join(""));
  }
  return maze;
}

/** @type {(maze: string[], start: number) => number} */
function explore(maze, start) {
  const n = maze.length;
  const steps = maze.map(() => new Array(n).fill(-1));
  steps[start][start] = 0;
  const queue = [start * n + start];
  let total = 0;
  for (let next = 0; next < queue.length; next++) {
    const row = Math.floor(queue[next] / n);
    const column = queue[next] % n;
    total += steps[row][column];
    for (let way = 0; way < 4; way++) {
      const r = row + DOWN[way];
      const c = column + ACROSS[way];
      if (r >= 0 && r < n && c >= 0 && c < n && maze[r][c] !== "#" && steps[r][c] === -1) {
        steps[r][c] = steps[row][column] + 1;
        queue.push(r * n + c);
      }
    }
  }
  return total;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const maze = drawMaze(n);
  let total = 0;
  for (let trip = 0; trip < 50; trip++) total += explore(maze, trip * 7 % n);
  console.log(`${total}`);
}

main();
