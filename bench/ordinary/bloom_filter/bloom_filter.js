// n words from a 64-bit generator go through a Bloom filter with two wide hashes.
"use strict";

const SIZE = 1000003;
const PRIME = 2n ** 61n - 1n;
let state = 42n;

/** @type {(limit: number) => number} */
function rand(limit) {
  state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
  return Number(state >> 33n) % limit;
}

function makeWord() {
  let word = "";
  for (let i = 6 + rand(10); i > 0; i--) word += String.fromCharCode(97 + rand(26));
  return word;
}

/** @type {(word: string) => bigint} */
function wrappingHash(word) {
  let h = 14695981039346656037n;
  for (let i = 0; i < word.length; i++) h = BigInt.asUintN(64, (h + BigInt(word.charCodeAt(i))) * 1099511628211n);
  return h;
}

/** @type {(word: string) => bigint} */
function primeHash(word) {
  let h = 0n;
  for (let i = 0; i < word.length; i++) h = (h * 911382323n + BigInt(word.charCodeAt(i))) % PRIME;
  return h;
}

// Adds a word, and tells whether it seemed to be there already.
/** @type {(bits: boolean[], word: string) => boolean} */
function remember(bits, word) {
  let place = Number(wrappingHash(word) % BigInt(SIZE));
  const step = Number(primeHash(word) % BigInt(SIZE));
  let known = true;
  for (let i = 0; i < 3; i++) {
    if (!bits[place]) {
      known = false;
      bits[place] = true;
    }
    place = (place + step) % SIZE;
  }
  return known;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const bits = new Array(SIZE).fill(false);
  let known = 0;
  for (let i = 0; i < n; i++) if (remember(bits, makeWord())) known++;
  console.log(`${known} ${bits.filter(Boolean).length} ${state}`);
}

main();
