// Solves n puzzles in which coloured balls are moved from tube to tube until each tube holds one colour.
"use strict";

const COLOURS = "RGBYOPW";
const HEIGHT = 4;
let tried = 0;
let seed = 3141;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function newPuzzle() {
  /** @type {string[]} */
  const balls = [];
  for (const colour of COLOURS.repeat(HEIGHT)) balls.splice(rand(balls.length + 1), 0, colour);
  const tubes = [];
  for (let start = 0; start < balls.length; start += HEIGHT) tubes.push(balls.slice(start, start + HEIGHT));
  return [...tubes, [], []];
}

/** @type {(tubes: string[][]) => boolean} */
function isSorted(tubes) {
  return tubes.every((tube) => tube.length === 0 || (tube.length === HEIGHT && tube.every((ball) => ball === tube[0])));
}

// The order of the tubes makes no difference to the puzzle.
/** @type {(tubes: string[][]) => string} */
function describe(tubes) {
  return tubes.map((tube) => tube.join("")).sort().join("|");
}

/** @type {(source: string[], target: string[]) => boolean} */
function canMove(source, target) {
  if (source.length === 0 || target.length === HEIGHT) return false;
  return target.length === 0 || target[target.length - 1] === source[source.length - 1];
}

/** @type {(tubes: string[][], source: number, target: number) => string[][]} */
function afterMove(tubes, source, target) {
  const copy = tubes.map((tube) => tube.slice());
  copy[target].push(/** @type {string} */ (copy[source].pop()));
  return copy;
}

/** @type {(tubes: string[][], seen: Set<string>) => number[][] | null} */
function solve(tubes, seen) {
  if (isSorted(tubes)) return [];
  const text = describe(tubes);
  if (seen.has(text)) return null;
  seen.add(text);
  tried++;
  for (let source = 0; source < tubes.length; source++) {
    for (let target = 0; target < tubes.length; target++) {
      if (source === target || !canMove(tubes[source], tubes[target])) continue;
      const rest = solve(afterMove(tubes, source, target), seen);
      if (rest !== null) return [[source, target], ...rest];
    }
  }
  return null;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
let solved = 0;
/** @type {number[][]} */
let shortest = [];
for (let puzzle = 0; puzzle < n; puzzle++) {
  const moves = solve(newPuzzle(), new Set());
  if (moves !== null && (++solved === 1 || moves.length < shortest.length)) shortest = moves;
}
console.log(`solved ${solved} of ${n}, after looking at ${tried} positions`);
console.log(`shortest:${shortest.map(([source, target]) => ` ${source + 1}>${target + 1}`).join("")}`);
