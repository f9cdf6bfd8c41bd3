// Packs n weather diaries with LZW, which gives a number to each phrase that it meets, and unpacks them again.
"use strict";

const TABLE_SIZE = 4096;
const SKIES = ["Sunny", "Cloudy", "Light rain", "Heavy rain", "Fog", "Thunder"];
const TIMES = ["at dawn", "in the morning", "after lunch", "all day", "at night"];
const WINDS = ["north", "south", "east", "west"];
let seed = 1984;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function writeDiary() {
  let text = "";
  for (let day = 1; day <= 365; day++) {
    text += `Day ${day}: ${SKIES[rand(6)]} ${TIMES[rand(5)]}, ${12 + rand(25)} degrees`;
    if (rand(3) === 0) text += `, wind from the ${WINDS[rand(4)]}`;
    text += ".\n";
  }
  return text;
}

/** @type {(text: string) => number[]} */
function compress(text) {
  const table = new Map();
  for (let code = 0; code < 128; code++) table.set(String.fromCharCode(code), code);
  const codes = [];
  let phrase = "";
  for (const letter of text) {
    const longer = phrase + letter;
    if (table.has(longer)) {
      phrase = longer;
    } else {
      codes.push(table.get(phrase));
      if (table.size < TABLE_SIZE) table.set(longer, table.size);
      phrase = letter;
    }
  }
  codes.push(table.get(phrase));
  return codes;
}

/** @type {(codes: number[]) => string} */
function expand(codes) {
  const table = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
  let previous = table[codes[0]];
  let text = previous;
  for (const code of codes.slice(1)) {
    // A code may name the very phrase that this step adds.
    const phrase = code < table.length ? table[code] : previous + previous[0];
    if (table.length < TABLE_SIZE) table.push(previous + phrase[0]);
    text += phrase;
    previous = phrase;
  }
  return text;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
let before = 0;
let after = 0;
let intact = 0;
for (let i = 0; i < n; i++) {
  const diary = writeDiary();
  const codes = compress(diary);
  before += diary.length;
  // Each code takes twelve bits.
  after += Math.ceil(codes.length * 12 / 8);
  if (expand(codes) === diary) intact++;
}
console.log(`${before} bytes became ${after} (${(after / before * 100).toFixed(1)}%); ${intact} of ${n} came back intact`);
