// Works out a month's pay for n workers from their clock cards, lays out each payslip, and prints the best paid one.
"use strict";

/** @typedef {{label: string, cents: number}} Item */

const JOBS = [{ title: "cook", rate: 1850 }, { title: "driver", rate: 2210 }, { title: "nurse", rate: 3475 }, { title: "engineer", rate: 7120 }];
const BANDS = [{ above: 466000, percent: 27 }, { above: 375000, percent: 22 }, { above: 282000, percent: 15 }, { above: 225000, percent: 7 }];
const WIDTH = 44;
let seed = 1943;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

// Amounts are in cents, so that the sums are exact.
/** @type {(cents: number) => string} */
function money(cents) {
  const digits = String(Math.abs(cents)).padStart(3, "0");
  let text = `,${digits.slice(-2)}`;
  let end = digits.length - 2;
  for (; end > 3; end -= 3) text = `.${digits.slice(end - 3, end)}${text}`;
  return (cents < 0 ? "R$ -" : "R$ ") + digits.slice(0, end) + text;
}

/** @type {(minutes: number) => string} */
function clock(minutes) {
  return `${String(Math.floor(minutes / 60)).padStart(2, "0")}:${String(minutes % 60).padStart(2, "0")}`;
}

/** @type {(pay: number) => number} */
function incomeTax(pay) {
  let tax = 0;
  for (const band of BANDS) {
    if (pay <= band.above) continue;
    tax += Math.floor((pay - band.above) * band.percent / 100);
    pay = band.above;
  }
  return tax;
}

/** @type {(rate: number) => Item[]} */
function workOut(rate) {
  let normal = 0;
  let extra = 0;
  for (let day = 0; day < 22; day++) {
    const worked = 420 + rand(150);
    normal += Math.min(worked, 480);
    extra += Math.max(worked - 480, 0);
  }
  const wages = Math.floor(normal * rate / 60);
  const overtime = Math.floor(extra * rate / 40);
  const pension = Math.min(Math.floor((wages + overtime) * 11 / 100), 90000);
  const items = [
    { label: `Hours ${clock(normal)}`, cents: wages },
    { label: `Overtime ${clock(extra)}`, cents: overtime },
    { label: "Pension", cents: -pension },
    { label: "Income tax", cents: -incomeTax(wages + overtime - pension) },
  ];
  if (rand(3) === 0) items.push({ label: "Bus pass", cents: -Math.floor(wages * 6 / 100) });
  return items;
}

/** @type {(items: Item[]) => number} */
function netPay(items) {
  return items.reduce((total, item) => total + item.cents, 0);
}

/** @type {(label: string, amount: string) => string} */
function row(label, amount) {
  return `| ${label} ${".".repeat(WIDTH - 6 - label.length - amount.length)} ${amount} |`;
}

/** @type {(number: number, title: string, items: Item[]) => string} */
function layOut(number, title, items) {
  const rule = `+${"-".repeat(WIDTH - 2)}+`;
  const lines = [rule, `| Worker ${String(number).padStart(6, "0")}${title.toUpperCase().padStart(27)} |`, rule];
  for (const item of items) lines.push(row(item.label, money(item.cents)));
  lines.push(rule, row("Net pay", money(netPay(items))), rule);
  return lines.join("\n");
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const totals = new Map();
let printed = 0;
let bestPay = 0;
let bestSlip = "";
for (let number = 1; number <= n; number++) {
  const job = JOBS[rand(JOBS.length)];
  const items = workOut(job.rate);
  const slip = layOut(number, job.title, items);
  const pay = netPay(items);
  printed += slip.length;
  totals.set(job.title, (totals.get(job.title) ?? 0) + pay);
  if (pay > bestPay) [bestPay, bestSlip] = [pay, slip];
}
console.log(bestSlip);
for (const [title, total] of totals) console.log(row(title, money(total)));
console.log(`${printed} characters of payslips`);
