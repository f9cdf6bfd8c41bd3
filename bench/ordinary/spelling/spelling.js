// Learns words from a text, then corrects n typed words by trying everything that is one edit away.
"use strict";

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const SYLLABLES = ["ba", "ca", "de", "fi", "go", "lu", "ma", "nho", "pe", "que", "ra", "ssi", "to", "vel", "xa", "zu"];
let seed = 31;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function inventWord() {
  let word = "";
  for (let i = 2 + rand(3); i > 0; i--) word += SYLLABLES[rand(SYLLABLES.length)];
  return word;
}

/** @type {(word: string) => string} */
function mistype(word) {
  const at = rand(word.length);
  switch (rand(4)) {
    case 0: return word.slice(0, at) + word.slice(at + 1);
    case 1: return word.slice(0, at) + LETTERS[rand(26)] + word.slice(at + 1);
    case 2: return word.slice(0, at) + word[at] + word.slice(at);
    default: return word;
  }
}

/** @type {(word: string) => string[]} */
function edits(word) {
  const found = [];
  for (let i = 0; i <= word.length; i++) {
    const left = word.slice(0, i);
    const right = word.slice(i);
    if (right) found.push(left + right.slice(1));
    if (right.length > 1) found.push(left + right[1] + right[0] + right.slice(2));
    for (const letter of LETTERS) {
      found.push(left + letter + right);
      if (right) found.push(left + letter + right.slice(1));
    }
  }
  return found;
}

/** @type {(word: string, counts: Map<string, number>) => string} */
function correct(word, counts) {
  if (counts.has(word)) return word;
  let best = word;
  let bestCount = 0;
  for (const candidate of edits(word)) {
    const count = counts.get(candidate) ?? 0;
    if (count > bestCount) {
      best = candidate;
      bestCount = count;
    }
  }
  return best;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const text = Array.from({ length: n }, inventWord);
  const counts = new Map();
  for (const word of text) counts.set(word, (counts.get(word) ?? 0) + 1);
  let right = 0;
  for (let i = 0; i < n; i++) {
    const typed = mistype(text[i]);
    const guess = correct(typed, counts);
    if (guess === text[i]) right++;
    if (i < 8) console.log(`${typed} -> ${guess}`);
  }
  console.log(`${right} of ${n} right, knowing ${counts.size} words`);
}

main();
