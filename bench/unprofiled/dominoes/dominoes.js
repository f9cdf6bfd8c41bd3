// Plays n games of dominoes among four players, each of whom has a different way of choosing a tile.
"use strict";

/** @typedef {{style: string, hand: number[][], wins: number, points: number, passes: number}} Player */

let seed = 2806;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function shuffledTiles() {
  const tiles = [];
  for (let a = 0; a < 7; a++) for (let b = a; b < 7; b++) tiles.push([a, b]);
  const shuffled = [];
  while (tiles.length > 0) shuffled.push(tiles.splice(rand(tiles.length), 1)[0]);
  return shuffled;
}

/** @type {(hand: number[][]) => number} */
function pips(hand) {
  return hand.reduce((total, tile) => total + tile[0] + tile[1], 0);
}

/** @type {(player: Player, tile: number[]) => number} */
function liking(player, tile) {
  if (player.style === "heavy") return tile[0] + tile[1];
  if (player.style === "doubles") return tile[0] === tile[1] ? 1 : 0;
  if (player.style === "random") return rand(10);
  let alike = 0;
  for (const other of player.hand) if (other.includes(tile[0]) || other.includes(tile[1])) alike++;
  return alike;
}

/** @type {(player: Player, table: number[][]) => boolean} */
function takeTurn(player, table) {
  const last = table.length - 1;
  let best = null;
  let bestLiking = -1;
  for (const tile of player.hand) {
    if (last < 0 || tile.includes(table[0][0]) || tile.includes(table[last][1])) {
      const value = liking(player, tile);
      if (value > bestLiking) {
        best = tile;
        bestLiking = value;
      }
    }
  }
  if (best === null) return false;
  player.hand.splice(player.hand.indexOf(best), 1);
  if (last < 0 || best[0] === table[last][1]) table.push(best);
  else if (best[1] === table[last][1]) table.push([best[1], best[0]]);
  else table.unshift(best[1] === table[0][0] ? best : [best[1], best[0]]);
  return true;
}

/** @type {(players: Player[], turn: number) => Player} */
function play(players, turn) {
  const tiles = shuffledTiles();
  for (let i = 0; i < 4; i++) players[i].hand = tiles.slice(i * 7, i * 7 + 7);
  /** @type {number[][]} */
  const table = [];
  for (let passes = 0; passes < 4; turn++) {
    const player = players[turn % 4];
    if (takeTurn(player, table)) {
      passes = 0;
      if (player.hand.length === 0) return player;
    } else {
      passes++;
      player.passes++;
    }
  }
  // Nobody can play, so the lightest hand wins.
  return players.reduce((a, b) => (pips(b.hand) < pips(a.hand) ? b : a));
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const players = ["heavy", "doubles", "suits", "random"].map((style) => ({ style, hand: [], wins: 0, points: 0, passes: 0 }));
for (let game = 0; game < n; game++) {
  const winner = play(players, game);
  winner.wins++;
  for (const player of players) winner.points += pips(player.hand);
}
for (const player of players) console.log(`${player.style}: ${player.wins} wins, ${player.points} points, ${player.passes} passes`);
