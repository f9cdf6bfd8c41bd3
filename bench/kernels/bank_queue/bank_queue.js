// Simulates n minutes at a bank with three tellers.
"use strict";

let seed = 77;

/** @type {() => number} */
function roll() {
  seed = seed * 48271 % 2147483647;
  return seed / 2147483647;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const waiting = [];
  const tellers = Array.from({ length: 3 }, () => ({ busy: 0, customers: 0 }));
  let served = 0;
  let waited = 0;
  let longest = 0;
  for (let now = 0; now < n; now++) {
    if (roll() < 0.7) waiting.push({ arrived: now, needs: 1 + Math.trunc(roll() * 7) });
    for (const teller of tellers) {
      if (teller.busy > 0) teller.busy--;
      const customer = teller.busy === 0 ? waiting.shift() : undefined;
      if (customer) {
        teller.busy = customer.needs;
        teller.customers++;
        waited += now - customer.arrived;
        served++;
      }
    }
    longest = Math.max(longest, waiting.length);
  }
  console.log(`${served} ${tellers[0].customers} ${longest} ${(waited / served).toFixed(4)}`);
}

main();
