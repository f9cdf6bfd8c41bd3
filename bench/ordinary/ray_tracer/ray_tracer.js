// Shiny spheres with shadows and reflections, traced at n by n pixels.
"use strict";

/** @typedef {{x: number, y: number, z: number}} Vec */
/** @typedef {{centre: Vec, radius: number, colour: Vec}} Sphere */

/** @type {(x: number, y: number, z: number) => Vec} */
const vec = (x, y, z) => ({ x, y, z });

/** @type {(a: Vec, b: Vec) => Vec} */
const add = (a, b) => vec(a.x + b.x, a.y + b.y, a.z + b.z);

/** @type {(a: Vec, b: Vec) => Vec} */
const sub = (a, b) => vec(a.x - b.x, a.y - b.y, a.z - b.z);

/** @type {(a: Vec, k: number) => Vec} */
const scale = (a, k) => vec(a.x * k, a.y * k, a.z * k);

/** @type {(a: Vec, b: Vec) => number} */
const dot = (a, b) => a.x * b.x + a.y * b.y + a.z * b.z;

/** @type {(a: Vec) => Vec} */
const unit = (a) => scale(a, 1 / Math.sqrt(dot(a, a)));

/** @type {(spheres: Sphere[], origin: Vec, direction: Vec) => {distance: number, sphere: Sphere} | null} */
function nearestHit(spheres, origin, direction) {
  let best = null;
  for (const sphere of spheres) {
    const offset = sub(sphere.centre, origin);
    const along = dot(offset, direction);
    const gap = sphere.radius * sphere.radius - dot(offset, offset) + along * along;
    if (gap > 0) {
      const distance = along - Math.sqrt(gap);
      if (distance > 0.0001 && (best === null || distance < best.distance)) best = { distance, sphere };
    }
  }
  return best;
}

/** @type {(spheres: Sphere[], origin: Vec, direction: Vec, depth: number) => Vec} */
function trace(spheres, origin, direction, depth) {
  const hit = nearestHit(spheres, origin, direction);
  if (hit === null) return vec(0.2, 0.3, 0.5);
  const point = add(origin, scale(direction, hit.distance));
  const normal = unit(sub(point, hit.sphere.centre));
  const light = unit(sub(vec(5, 10, -2), point));
  let colour = scale(hit.sphere.colour, 0.1);
  if (dot(normal, light) > 0 && nearestHit(spheres, point, light) === null) {
    colour = add(colour, scale(hit.sphere.colour, dot(normal, light)));
  }
  if (depth > 0) {
    const bounce = sub(direction, scale(normal, 2 * dot(direction, normal)));
    colour = add(colour, scale(trace(spheres, point, bounce, depth - 1), 0.4));
  }
  return colour;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const spheres = [{ centre: vec(0, -1001, 0), radius: 1000, colour: vec(0.5, 0.5, 0.5) }];
  for (let i = 0; i < 9; i++) {
    const centre = vec(i % 3 * 2 - 2, i % 2 * 0.5, 4 + Math.floor(i / 3) * 2);
    spheres.push({ centre, radius: 0.6 + i * 0.04, colour: vec(i / 9, 0.5, 1 - i / 9) });
  }
  let total = vec(0, 0, 0);
  for (let row = 0; row < n; row++) {
    for (let column = 0; column < n; column++) {
      const direction = unit(vec(column / n - 0.5, 0.4 - row / n, 1));
      total = add(total, trace(spheres, vec(0, 1, -1), direction, 3));
    }
  }
  console.log(`${total.x.toFixed(3)} ${total.y.toFixed(3)} ${total.z.toFixed(3)}`);
}

main();
