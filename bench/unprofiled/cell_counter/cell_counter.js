// Counts the cells in n noisy microscope pictures: turns each grey, removes the specks, and fills the bright patches.
"use strict";

const WIDTH = 96;
const HEIGHT = 64;
const STEPS = [[1, 0], [-1, 0], [0, 1], [0, -1]];
let seed = 1665;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function takePicture() {
  const picture = Array.from({ length: HEIGHT }, () => Array.from({ length: WIDTH }, () => [rand(60), rand(80), rand(120)]));
  for (let cells = 8 + rand(12); cells > 0; cells--) {
    const cx = rand(WIDTH);
    const cy = rand(HEIGHT);
    const radius = 2 + rand(5);
    for (let y = Math.max(0, cy - radius); y < Math.min(HEIGHT, cy + radius + 1); y++) {
      for (let x = Math.max(0, cx - radius); x < Math.min(WIDTH, cx + radius + 1); x++) {
        if ((x - cx) ** 2 + (y - cy) ** 2 <= radius ** 2) picture[y][x] = [200 + rand(56), 120 + rand(80), 180];
      }
    }
  }
  for (let speck = 0; speck < 200; speck++) picture[rand(HEIGHT)][rand(WIDTH)] = [255, 255, 255];
  return picture;
}

/** @type {(picture: number[][][]) => number[][]} */
function toGrey(picture) {
  return picture.map((row) => row.map((pixel) => Math.trunc(0.299 * pixel[0] + 0.587 * pixel[1] + 0.114 * pixel[2])));
}

// The border stays black, so a fill never steps outside the picture.
/** @type {(grey: number[][]) => number[][]} */
function medianFilter(grey) {
  const clean = Array.from({ length: HEIGHT }, () => new Array(WIDTH).fill(0));
  for (let y = 1; y < HEIGHT - 1; y++) {
    for (let x = 1; x < WIDTH - 1; x++) {
      const around = [];
      for (let dy = -1; dy <= 1; dy++) for (let dx = -1; dx <= 1; dx++) around.push(grey[y + dy][x + dx]);
      around.sort((a, b) => a - b);
      clean[y][x] = around[4];
    }
  }
  return clean;
}

/** @type {(image: number[][], x: number, y: number, level: number) => number} */
function erasePatch(image, x, y, level) {
  if (image[y][x] <= level) return 0;
  image[y][x] = 0;
  let area = 1;
  for (const step of STEPS) area += erasePatch(image, x + step[0], y + step[1], level);
  return area;
}

/** @type {(image: number[][]) => number[]} */
function patchAreas(image) {
  let brightness = 0;
  for (const row of image) for (const value of row) brightness += value;
  const level = brightness / (WIDTH * HEIGHT) + 50;
  const areas = [];
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) if (image[y][x] > level) areas.push(erasePatch(image, x, y, level));
  }
  return areas;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
let cells = 0;
let covered = 0;
let largest = 0;
for (let i = 0; i < n; i++) {
  for (const area of patchAreas(medianFilter(toGrey(takePicture())))) {
    if (area < 5) continue;
    cells++;
    covered += area;
    largest = Math.max(largest, area);
  }
}
console.log(`${cells} cells cover ${covered} pixels; the largest has ${largest}`);
