// Serves n requests from caches of four sizes. A doubly linked list tells which page has gone unused for longest.
"use strict";

/** @typedef {{page: number, changed: boolean, prev: Node | null, next: Node | null}} Node */
/** @typedef {{capacity: number, nodes: Map<number, Node>, first: Node | null, last: Node | null, hits: number, saved: number}} Cache */

let seed = 4096;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(cache: Cache, node: Node) => void} */
function unlink(cache, node) {
  if (node.prev === null) cache.first = node.next;
  else node.prev.next = node.next;
  if (node.next === null) cache.last = node.prev;
  else node.next.prev = node.prev;
}

/** @type {(cache: Cache, node: Node) => void} */
function pushFront(cache, node) {
  node.prev = null;
  node.next = cache.first;
  if (cache.first === null) cache.last = node;
  else cache.first.prev = node;
  cache.first = node;
}

/** @type {(cache: Cache, page: number, writing: boolean) => void} */
function request(cache, page, writing) {
  let node = cache.nodes.get(page);
  if (node !== undefined) {
    cache.hits++;
    unlink(cache, node);
  } else {
    const oldest = cache.last;
    if (oldest !== null && cache.nodes.size === cache.capacity) {
      unlink(cache, oldest);
      cache.nodes.delete(oldest.page);
      if (oldest.changed) cache.saved++;
    }
    node = { page, changed: false, prev: null, next: null };
    cache.nodes.set(page, node);
  }
  if (writing) node.changed = true;
  pushFront(cache, node);
}

/** @type {(cache: Cache) => number[]} */
function recentPages(cache) {
  const pages = [];
  for (let node = cache.first; node !== null && pages.length < 5; node = node.next) pages.push(node.page);
  return pages;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
for (const capacity of [16, 128, 1024, 8192]) {
  const cache = { capacity, nodes: new Map(), first: null, last: null, hits: 0, saved: 0 };
  let page = 0;
  for (let i = 0; i < n; i++) {
    // Readers mostly stay near where they are, or go back to a popular page.
    const choice = rand(10);
    if (choice < 5) page = Math.abs(page + rand(7) - 3);
    else if (choice < 9) page = rand(1 + rand(300)) * 100;
    else page = rand(1000000);
    request(cache, page, rand(4) === 0);
  }
  console.log(`${capacity} pages: ${cache.hits} hits, ${cache.saved} saved to disk, latest [${recentPages(cache).join(", ")}]`);
}
