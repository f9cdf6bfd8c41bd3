// A shop with n products loads its stock from JSON each day of a month, serves orders, restocks and saves it.
"use strict";

/** @typedef {{code: string, category: string, price: number, stock: {shelf: number, depot: number}}} Product */

const CATEGORIES = ["tools", "garden", "kitchen", "toys", "paper"];
let seed = 555;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let saved = JSON.stringify(Array.from({ length: n }, (_, i) => ({
    code: `P${i}`,
    category: CATEGORIES[rand(5)],
    price: (100 + rand(9900)) / 100,
    stock: { shelf: rand(20), depot: rand(60) },
  })));
  const revenue = Object.fromEntries(CATEGORIES.map((category) => [category, 0]));
  let refused = 0;
  let restocked = 0;
  for (let day = 0; day < 30; day++) {
    /** @type {Product[]} */
    const products = JSON.parse(saved);
    const byCode = new Map(products.map((product) => [product.code, product]));

    for (let sale = 0; sale < n * 4; sale++) {
      const product = byCode.get(`P${rand(n + 5)}`);
      const amount = 1 + rand(6);
      if (!product) {
        refused++;
        continue;
      }
      const stock = product.stock;
      if (stock.shelf < amount) {
        const moved = Math.min(stock.depot, 12);
        stock.depot -= moved;
        stock.shelf += moved;
      }
      if (stock.shelf < amount) {
        refused++;
      } else {
        stock.shelf -= amount;
        revenue[product.category] += amount * product.price;
      }
    }

    for (const { stock } of products) {
      if (stock.shelf + stock.depot < 15) {
        stock.depot += 40;
        restocked++;
      }
    }
    saved = JSON.stringify(products);
  }
  for (const category of CATEGORIES) console.log(category.padEnd(8) + revenue[category].toFixed(2).padStart(14));
  console.log(`${refused} orders refused, ${restocked} products restocked`);
}

main();
