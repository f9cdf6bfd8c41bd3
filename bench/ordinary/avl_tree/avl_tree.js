// A balanced search tree takes n random insertions and removals.
"use strict";

/** @typedef {{key: number, height: number, left: any, right: any}} Tree */

let seed = 42;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(node: Tree | null) => number} */
const height = (node) => (node === null ? 0 : node.height);

/** @type {(node: Tree | null) => number} */
const total = (node) => (node === null ? 0 : total(node.left) + node.key + total(node.right));

/** @type {(node: Tree) => void} */
function update(node) {
  node.height = 1 + Math.max(height(node.left), height(node.right));
}

/** @type {(node: Tree) => Tree} */
function rotateRight(node) {
  const top = node.left;
  node.left = top.right;
  top.right = node;
  update(node);
  update(top);
  return top;
}

/** @type {(node: Tree) => Tree} */
function rotateLeft(node) {
  const top = node.right;
  node.right = top.left;
  top.left = node;
  update(node);
  update(top);
  return top;
}

/** @type {(node: Tree) => Tree} */
function balance(node) {
  update(node);
  const lean = height(node.left) - height(node.right);
  if (lean > 1) {
    if (height(node.left.left) < height(node.left.right)) node.left = rotateLeft(node.left);
    return rotateRight(node);
  }
  if (lean < -1) {
    if (height(node.right.right) < height(node.right.left)) node.right = rotateRight(node.right);
    return rotateLeft(node);
  }
  return node;
}

/** @type {(node: Tree | null, key: number) => Tree} */
function insert(node, key) {
  if (node === null) return { key, height: 1, left: null, right: null };
  if (key < node.key) node.left = insert(node.left, key);
  else if (key > node.key) node.right = insert(node.right, key);
  return balance(node);
}

/** @type {(node: Tree | null, key: number) => Tree | null} */
function remove(node, key) {
  if (node === null) return null;
  if (key < node.key) node.left = remove(node.left, key);
  else if (key > node.key) node.right = remove(node.right, key);
  else if (node.left === null) return node.right;
  else if (node.right === null) return node.left;
  else {
    let after = node.right;
    while (after.left !== null) after = after.left;
    node.key = after.key;
    node.right = remove(node.right, after.key);
  }
  return balance(node);
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let root = null;
  for (let i = 0; i < n; i++) {
    const key = rand(50000);
    root = rand(3) === 0 ? remove(root, key) : insert(root, key);
  }
  console.log(`${height(root)} ${total(root)}`);
}

main();
