// Plays n games of guessing a five-letter word from coloured clues, among n words.
"use strict";

const CONSONANTS = "bcdfglmnprstv";
const VOWELS = "aeiou";
let seed = 606;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function inventWord() {
  let word = "";
  for (let i = 0; i < 5; i++) word += i % 2 === 1 || rand(5) === 0 ? VOWELS[rand(5)] : CONSONANTS[rand(13)];
  return word;
}

/** @type {(guess: string, secret: string) => string} */
function clue(guess, secret) {
  const spare = [];
  for (let i = 0; i < 5; i++) {
    if (guess[i] !== secret[i]) spare.push(secret[i]);
  }
  let colours = "";
  for (let i = 0; i < 5; i++) {
    if (guess[i] === secret[i]) {
      colours += "G";
    } else if (spare.includes(guess[i])) {
      spare.splice(spare.indexOf(guess[i]), 1);
      colours += "Y";
    } else {
      colours += "-";
    }
  }
  return colours;
}

/** @type {(words: string[], secret: string, aloud: boolean) => number} */
function play(words, secret, aloud) {
  let possible = words;
  for (let tries = 1; ; tries++) {
    const guess = possible[rand(possible.length)];
    const colours = clue(guess, secret);
    if (aloud) console.log(`${guess.toUpperCase()} ${colours}`);
    if (colours === "GGGGG") return tries;
    possible = possible.filter((word) => clue(guess, word) === colours);
  }
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const words = Array.from({ length: n }, inventWord);
  const games = new Array(7).fill(0);
  for (let game = 0; game < n; game++) games[Math.min(play(words, words[rand(n)], game === 0), 7) - 1]++;
  console.log(`won in 1 to 6 tries: ${games.slice(0, 6).join(" ")}; lost: ${games[6]}`);
}

main();
