// Counts n ranked ballots in each of twenty towns. The last candidate drops out until one has a majority.
"use strict";

const CANDIDATES = ["Jaguar", "Toucan", "Capybara", "Sloth", "Macaw", "Otter", "Anteater", "Turtle"];
let seed = 1988;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(voters: number) => string[][]} */
function castBallots(voters) {
  // A name that is in the hat more often tends to be ranked higher.
  const hat = CANDIDATES.flatMap((name) => new Array(4 + rand(3)).fill(name));
  const ballots = [];
  for (let voter = 0; voter < voters; voter++) {
    /** @type {string[]} */
    const ballot = [];
    const wanted = 1 + rand(6);
    while (ballot.length < wanted) {
      const name = hat[rand(hat.length)];
      if (!ballot.includes(name)) ballot.push(name);
    }
    ballots.push(ballot);
  }
  return ballots;
}

/** @type {(ballots: string[][], running: string[]) => Map<string, number>} */
function countRound(ballots, running) {
  const votes = new Map(running.map((name) => [name, 0]));
  for (const ballot of ballots) {
    for (const name of ballot) {
      const count = votes.get(name);
      if (count !== undefined) {
        votes.set(name, count + 1);
        break;
      }
    }
  }
  return votes;
}

/** @type {(ballots: string[][]) => {name: string, votes: number, valid: number}} */
function runoff(ballots) {
  const running = CANDIDATES.slice();
  for (;;) {
    const counts = [...countRound(ballots, running).values()];
    const votes = Math.max(...counts);
    const valid = counts.reduce((a, b) => a + b);
    if (votes * 2 > valid || running.length === 1) return { name: running[counts.indexOf(votes)], votes, valid };
    running.splice(counts.indexOf(Math.min(...counts)), 1);
  }
}

// For comparison: six points for a first place, five for a second, and so on.
/** @type {(ballots: string[][]) => string} */
function winnerOnPoints(ballots) {
  const points = new Map();
  for (const ballot of ballots) {
    for (let place = 0; place < ballot.length; place++) points.set(ballot[place], (points.get(ballot[place]) ?? 0) + 6 - place);
  }
  return CANDIDATES.reduce((a, b) => ((points.get(b) ?? 0) > (points.get(a) ?? 0) ? b : a));
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
for (let town = 1; town <= 20; town++) {
  const ballots = castBallots(n);
  const { name, votes, valid } = runoff(ballots);
  const other = winnerOnPoints(ballots);
  console.log(`town ${town}: ${name} with ${votes} of ${valid}${other === name ? "" : `, but ${other} wins on points`}`);
}
