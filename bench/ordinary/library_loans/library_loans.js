// Reports on a year of n loans at each of ten libraries: the longest loan, and who owes the most in fines.
"use strict";

/** @typedef {{id: number, reader: string, taken: string, returned: string | null, days: number}} Loan */

const MONTH_STARTS = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];
let seed = 1822;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(date: string) => number} */
function dayOfYear(date) {
  const parts = date.split("/");
  return MONTH_STARTS[Number(parts[1]) - 1] + Number(parts[0]);
}

/** @type {(month: number) => string} */
function someDate(month) {
  return `${String(1 + rand(28)).padStart(2, "0")}/${String(month).padStart(2, "0")}`;
}

/** @type {(count: number) => Loan[]} */
function recordLoans(count) {
  return Array.from({ length: count }, (_, id) => {
    const month = 1 + rand(11);
    return { id, reader: `reader${rand(500)}`, taken: someDate(month), returned: rand(20) > 0 ? someDate(month + 1) : null, days: 0 };
  });
}

/** @type {(loans: Loan[]) => void} */
function report(loans) {
  const readers = new Map();
  for (const loan of loans) {
    loan.days = (loan.returned === null ? 365 : dayOfYear(loan.returned)) - dayOfYear(loan.taken);
    if (!readers.has(loan.reader)) readers.set(loan.reader, { name: loan.reader, loans: 0, fine: 0 });
    const reader = readers.get(loan.reader);
    reader.loans++;
    if (loan.days > 21) reader.fine += (loan.days - 21) * 0.25;
  }

  loans.sort((a, b) => b.days - a.days);
  const longest = loans[0];
  const median = loans[Math.floor(loans.length / 2)];
  console.log(`longest: loan ${longest.id}, taken on ${longest.taken}, ${longest.days} days; median ${median.days} days`);

  const ranking = [...readers.values()].sort((a, b) => b.fine - a.fine || (a.name < b.name ? -1 : 1));
  for (const reader of ranking.slice(0, 2)) {
    console.log(`  ${reader.name.padEnd(10)}${String(reader.loans).padStart(5)}${reader.fine.toFixed(2).padStart(10)}`);
  }
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
for (let library = 0; library < 10; library++) report(recordLoans(n));
