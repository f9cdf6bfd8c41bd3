// n lines of comma-separated sales are parsed, grouped by customer, sorted and printed.
"use strict";

/** @typedef {{id: number, customer: string, city: string, quantity: number, price: number}} Sale */

const CITIES = ["Lisbon", "Porto", "Recife", "Luanda", "Maputo", "Braga"];
let seed = 42;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(n: number) => string} */
function makeCsv(n) {
  const lines = ["id,customer,city,quantity,price"];
  for (let i = 0; i < n; i++) {
    lines.push(`${i},client${rand(4000)}, ${CITIES[rand(6)]},${1 + rand(20)},${rand(200)}.${String(rand(100)).padStart(2, "0")}`);
  }
  return lines.join("\n");
}

/** @type {(text: string) => Sale[]} */
function parse(text) {
  return text.split("\n").slice(1).map((line) => {
    const fields = line.split(",");
    return { id: Number(fields[0]), customer: fields[1], city: fields[2].trim(), quantity: Number(fields[3]), price: Number(fields[4]) };
  });
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const groups = new Map();
  for (const sale of parse(makeCsv(n))) {
    if (!groups.has(sale.customer)) groups.set(sale.customer, { name: sale.customer, orders: 0, revenue: 0, city: "" });
    const entry = groups.get(sale.customer);
    entry.orders++;
    entry.revenue += sale.quantity * sale.price;
    entry.city = sale.city;
  }
  const ranking = [...groups.values()].sort((a, b) => b.revenue - a.revenue || (a.name < b.name ? -1 : 1));
  const lines = ranking.map((entry) =>
    entry.name.toUpperCase().padEnd(11) + entry.city.padEnd(7) + String(entry.orders).padStart(4) + entry.revenue.toFixed(2).padStart(11));
  console.log(lines.join("\n"));
}

main();
