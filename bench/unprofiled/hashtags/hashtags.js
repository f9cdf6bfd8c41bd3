// Puts the spaces back into n hashtags, with as few words as possible, remembering the best split of each ending.
"use strict";

const SYLLABLES = ["a", "o", "e", "ba", "ca", "da", "de", "do", "la", "li", "ma", "me", "na", "no", "pa", "ra", "ri", "sa", "ta", "to"];
const LONGEST = 8;
const known = new Set();
let seed = 2007;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(count: number) => string[]} */
function inventWords(count) {
  while (known.size < count) {
    let word = "";
    for (let i = 1 + rand(4); i > 0; i--) word += SYLLABLES[rand(SYLLABLES.length)];
    known.add(word);
  }
  return [...known];
}

// Gives the words, or null if the text cannot be made of known words.
/** @type {(text: string, memo: Map<string, string[] | null>) => string[] | null} */
function split(text, memo) {
  if (text === "") return [];
  const remembered = memo.get(text);
  if (remembered !== undefined) return remembered;
  /** @type {string[] | null} */
  let best = null;
  for (let size = 1; size <= Math.min(LONGEST, text.length); size++) {
    const word = text.slice(0, size);
    if (!known.has(word)) continue;
    const rest = split(text.slice(size), memo);
    if (rest !== null && (best === null || rest.length + 1 < best.length)) best = [word, ...rest];
  }
  memo.set(text, best);
  return best;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const words = inventWords(3000);
let right = 0;
let different = 0;
let hopeless = 0;
let example = "";
for (let i = 0; i < n; i++) {
  const meant = Array.from({ length: 3 + rand(6) }, () => words[rand(words.length)]);
  let tag = meant.join("");
  if (rand(8) === 0) {
    const slip = rand(tag.length);
    tag = tag.slice(0, slip) + tag.slice(slip + 1);
  }
  const found = split(tag, new Map());
  if (found === null) {
    hopeless++;
  } else if (found.length === meant.length && found.every((word, j) => word === meant[j])) {
    right++;
  } else {
    different++;
    example = `#${tag} is ${found.join(" ")}`;
  }
}
console.log(`${right} as meant, ${different} read another way, ${hopeless} unreadable`);
console.log(example);
