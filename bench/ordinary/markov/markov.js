// Learns which words follow each pair of words in a book of n sentences, then writes as many of its own.
"use strict";

const SUBJECTS = "cat dog king queen sailor farmer child wolf baker ghost robot teacher".split(" ");
const VERBS = "sees follows feeds paints calls fears helps finds greets hides".split(" ");
const ADJECTIVES = "wise small brave tired clever green quiet hungry".split(" ");
const LINKS = "and but while because".split(" ");
let seed = 1234;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(words: string[]) => string} */
function pick(words) {
  return words[rand(words.length)];
}

function nounPhrase() {
  let phrase = pick(["the", "a"]);
  if (rand(2) === 0) phrase += " " + pick(ADJECTIVES);
  return phrase + " " + pick(SUBJECTS);
}

/** @type {(sentences: number) => string} */
function writeBook(sentences) {
  let book = "";
  for (let i = 0; i < sentences; i++) {
    book += `${nounPhrase()} ${pick(VERBS)} ${nounPhrase()}`;
    if (rand(2) === 0) book += ` ${pick(LINKS)} ${nounPhrase()} ${pick(VERBS)}`;
    book += " .\n";
  }
  return book;
}

/** @type {(book: string) => Map<string, string[]>} */
function learn(book) {
  const chain = new Map();
  let first = ".";
  let second = ".";
  for (const word of book.trim().split(/\s+/)) {
    const key = first + " " + second;
    if (!chain.has(key)) chain.set(key, []);
    chain.get(key).push(word);
    first = word === "." ? "." : second;
    second = word;
  }
  return chain;
}

/** @type {(chain: Map<string, string[]>) => string} */
function babble(chain) {
  const words = [".", "."];
  for (;;) {
    const word = pick(chain.get(words[words.length - 2] + " " + words[words.length - 1]) ?? ["."]);
    if (word === ".") break;
    words.push(word);
  }
  const sentence = words.slice(2).join(" ");
  return sentence[0].toUpperCase() + sentence.slice(1) + ".";
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const chain = learn(writeBook(n));
  let letters = 0;
  let longest = 0;
  for (let i = 0; i < n; i++) {
    const sentence = babble(chain);
    letters += sentence.length;
    longest = Math.max(longest, sentence.length);
    if (i < 5) console.log(sentence);
  }
  console.log(`${chain.size} pairs, ${letters} letters, longest sentence ${longest}`);
}

main();
