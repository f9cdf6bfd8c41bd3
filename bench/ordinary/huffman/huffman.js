// Packs each of n messages with a Huffman code of its own, unpacks it, and checks that nothing was lost.
"use strict";

/** @typedef {{letter: string, weight: number}} Leaf */
/** @typedef {{left: Tree, right: Tree, weight: number}} Branch */
/** @typedef {Leaf | Branch} Tree */

const WORDS = ["the", "quick", "brown", "fox", "jumps", "over", "a", "lazy", "dog", "and", "then", "sleeps,", "Until", "7", "o'clock."];
let seed = 1952;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(nodes: Tree[]) => Tree} */
function takeLightest(nodes) {
  let lightest = 0;
  for (let i = 0; i < nodes.length; i++) {
    if (nodes[i].weight < nodes[lightest].weight) lightest = i;
  }
  return nodes.splice(lightest, 1)[0];
}

/** @type {(text: string) => Branch} */
function buildTree(text) {
  const counts = new Map();
  for (const letter of text) counts.set(letter, (counts.get(letter) ?? 0) + 1);
  /** @type {Tree[]} */
  const nodes = Array.from(counts, ([letter, weight]) => ({ letter, weight }));
  for (;;) {
    const left = takeLightest(nodes);
    const right = takeLightest(nodes);
    const branch = { left, right, weight: left.weight + right.weight };
    if (nodes.length === 0) return branch;
    nodes.push(branch);
  }
}

/** @type {(node: Tree, prefix: string, codes: Map<string, string>) => void} */
function collectCodes(node, prefix, codes) {
  if ("letter" in node) {
    codes.set(node.letter, prefix);
  } else {
    collectCodes(node.left, prefix + "0", codes);
    collectCodes(node.right, prefix + "1", codes);
  }
}

/** @type {(text: string, tree: Branch) => string} */
function encode(text, tree) {
  const codes = new Map();
  collectCodes(tree, "", codes);
  let bits = "";
  for (const letter of text) bits += codes.get(letter);
  return bits;
}

/** @type {(bits: string, tree: Branch) => string} */
function decode(bits, tree) {
  let text = "";
  let node = tree;
  for (const bit of bits) {
    const child = bit === "0" ? node.left : node.right;
    if ("letter" in child) {
      text += child.letter;
      node = tree;
    } else {
      node = child;
    }
  }
  return text;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let letters = 0;
  let packed = 0;
  let intact = 0;
  for (let message = 0; message < n; message++) {
    const text = Array.from({ length: 50 + rand(400) }, () => WORDS[rand(WORDS.length)]).join(" ");
    const tree = buildTree(text);
    const bits = encode(text, tree);
    letters += text.length;
    packed += bits.length;
    if (decode(bits, tree) === text) intact++;
    if (message === 0) console.log(bits.slice(0, 60));
  }
  console.log(`${letters} letters in ${packed} bits, ${intact} messages intact`);
}

main();
