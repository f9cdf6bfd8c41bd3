// Plays n seasons of a chess club: each round pairs players with like scores who have not met, and ratings follow.
"use strict";

/** @typedef {{number: number, skill: number, rating: number, points: number, titles: number, met: number[]}} Player */

const PLAYERS = 64;
const ROUNDS = 9;
let seed = 1851;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(ours: number, theirs: number) => number} */
function chance(ours, theirs) {
  return 1 / (1 + 10 ** ((theirs - ours) / 400));
}

/** @type {(white: Player, black: Player) => void} */
function play(white, black) {
  const luck = rand(1000) / 1000 - chance(white.skill, black.skill);
  const result = luck < -0.1 ? 1 : luck > 0.1 ? 0 : 0.5;
  const change = Math.round(24 * (result - chance(white.rating, black.rating)));
  white.rating += change;
  black.rating -= change;
  white.points += result;
  black.points += 1 - result;
  white.met.push(black.number);
  black.met.push(white.number);
}

/** @type {(players: Player[]) => void} */
function playRound(players) {
  const waiting = players.slice();
  for (let white = waiting.shift(); white; white = waiting.shift()) {
    let place = 0;
    while (place < waiting.length - 1 && white.met.includes(waiting[place].number)) place++;
    play(white, waiting.splice(place, 1)[0]);
  }
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
/** @type {Player[]} */
const players = [];
for (let i = 0; i < PLAYERS; i++) players.push({ number: i, skill: 1200 + rand(800), rating: 1600, points: 0, titles: 0, met: [] });
for (let season = 0; season < n; season++) {
  for (const player of players) {
    player.points = 0;
    player.met = [];
  }
  for (let turn = 0; turn < ROUNDS; turn++) {
    playRound(players);
    players.sort((a, b) => b.points - a.points || b.rating - a.rating || a.number - b.number);
  }
  players[0].titles++;
}
for (const player of players.slice(0, 5)) {
  console.log(`player ${player.number}: ${player.points.toFixed(1)} points, rated ${player.rating}, ${player.titles} titles`);
}
