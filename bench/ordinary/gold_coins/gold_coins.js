// A coin trades for its half, third and quarter. Memoised recursion finds the most that each of n coins is worth.
"use strict";

/** @type {Map<number, number>} */
const memo = new Map();
let seed = 99;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(coin: number) => number} */
function worth(coin) {
  if (coin < 12) return coin;
  const known = memo.get(coin);
  if (known !== undefined) return known;
  let traded = 0;
  for (let part = 2; part <= 4; part++) traded += worth(Math.floor(coin / part));
  const best = Math.max(coin, traded);
  memo.set(coin, best);
  return best;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let profit = 0;
  let remembered = 0;
  for (let i = 0; i < n; i++) {
    if (memo.size > 20000) {
      remembered += memo.size;
      memo.clear();
    }
    const coin = rand(1000000000);
    profit += worth(coin) - coin;
  }
  console.log(`profit ${profit}, with ${remembered + memo.size} values remembered`);
}

main();
