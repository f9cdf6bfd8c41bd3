// Builds a metro of n named stations, and finds the route with the fewest stops for each of n passengers.
"use strict";

const PLACES = ["Praça", "Vila", "Jardim", "Parque", "Estação", "Ponte"];
const NAMES = ["Azul", "da Sé", "do Sol", "Central", "São João", "das Flores", "Real"];
const links = new Map();
let seed = 4321;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(a: string, b: string) => void} */
function connect(a, b) {
  if (a !== b && !links.get(a).includes(b)) {
    links.get(a).push(b);
    links.get(b).push(a);
  }
}

/** @type {(start: string, goal: string) => string[]} */
function route(start, goal) {
  const cameFrom = new Map().set(start, null);
  const queue = [start];
  for (let here = queue.shift(); here !== undefined && here !== goal; here = queue.shift()) {
    for (const next of links.get(here)) {
      if (!cameFrom.has(next)) {
        cameFrom.set(next, here);
        queue.push(next);
      }
    }
  }
  const path = [];
  for (let stop = goal; stop !== null; stop = cameFrom.get(stop)) path.unshift(stop);
  return path;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const stations = Array.from({ length: n }, (_, i) => `${PLACES[rand(6)]} ${NAMES[rand(7)]} ${i}`);
  for (const name of stations) links.set(name, []);
  for (let i = 1; i < n; i++) {
    connect(stations[i - 1], stations[i]);
    if (rand(3) === 0) connect(stations[i], stations[rand(n)]);
  }
  const visits = new Map();
  for (let passenger = 0; passenger < n; passenger++) {
    const path = route(stations[rand(n)], stations[rand(n)]);
    for (const stop of path) visits.set(stop, (visits.get(stop) ?? 0) + 1);
    if (passenger < 2) console.log(path.join(" > "));
  }
  const busiest = stations.reduce((best, name) => ((visits.get(name) ?? 0) > (visits.get(best) ?? 0) ? name : best));
  const stops = [...visits.values()].reduce((sum, count) => sum + count);
  console.log(`${stops} stops in all, ${visits.get(busiest)} of them at ${busiest}`);
}

main();
