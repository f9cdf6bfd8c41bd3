// Simulates n frames of fireworks: rockets rise and burst into sparks, which fall, bounce and fade.
"use strict";

/** @typedef {{kind: string, x: number, y: number, vx: number, vy: number, life: number}} Particle */

const GRAVITY = 9.8;
const DT = 0.02;
let seed = 7;

/** @type {(low: number, high: number) => number} */
function between(low, high) {
  seed = seed * 48271 % 2147483647;
  return low + (high - low) * (seed / 2147483647);
}

/** @type {(kind: string, x: number, y: number, vx: number, vy: number, life: number) => Particle} */
function particle(kind, x, y, vx, vy, life) {
  return { kind, x, y, vx, vy, life };
}

/** @type {(p: Particle) => void} */
function move(p) {
  const drag = 1 - 0.01 * Math.sqrt(p.vx ** 2 + p.vy ** 2) * DT;
  p.vx *= drag;
  p.vy = p.vy * drag - GRAVITY * DT;
  p.x += p.vx * DT;
  p.y += p.vy * DT;
  if (p.y < 0) {
    p.y = 0;
    p.vy = -p.vy * 0.5;
  }
  p.life -= DT;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  /** @type {Particle[]} */
  let sky = [];
  let faded = 0;
  let height = 0;
  let busiest = 0;
  for (let frame = 0; frame < n; frame++) {
    if (frame % 10 === 0) sky.push(particle("rocket", between(-50, 50), 0, between(-3, 3), between(25, 35), between(0.2, 2)));
    const alive = [];
    for (const p of sky) {
      move(p);
      if (p.life > 0) {
        alive.push(p);
      } else if (p.kind === "rocket") {
        for (let i = 0; i < 60; i++) alive.push(particle("spark", p.x, p.y, between(-15, 15), between(-15, 15), between(0.1, 4)));
      } else {
        faded++;
        height += p.y;
      }
    }
    sky = alive;
    busiest = Math.max(busiest, sky.length);
  }
  console.log(`${faded} sparks faded, at ${(height / faded).toFixed(3)} m on average; at most ${busiest} at once`);
}

main();
