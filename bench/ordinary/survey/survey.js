// Measures how pupils' habits go with their grades, and draws the sample again n times to see how sure that is.
"use strict";

/** @typedef {{grade: number, [habit: string]: number | null}} Pupil */

const PUPILS = 400;
const HABITS = ["study", "sleep", "screen", "absences"];
let seed = 1936;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

// A sum of several draws is close to a bell curve.
/** @type {(middle: number, spread: number) => number} */
function about(middle, spread) {
  let total = 0;
  for (let i = 0; i < 4; i++) total = total + rand(1001) / 1000 - 0.5;
  return middle + total * spread;
}

/** @type {() => Pupil} */
function interview() {
  const [study, sleep, screen, absences] = [about(2, 1), about(7.5, 1.5), about(4, 2), rand(12)];
  const grade = about(2 + study + 0.4 * sleep - 0.2 * screen - 0.1 * absences, 1.5);
  // Some pupils would rather not say.
  return { study, sleep, screen: rand(10) === 0 ? null : screen, absences, grade };
}

/** @type {(values: number[]) => number} */
function mean(values) {
  return values.reduce((a, b) => a + b, 0) / values.length;
}

/** @type {(values: number[]) => number} */
function deviation(values) {
  const middle = mean(values);
  let total = 0;
  for (const value of values) total += (value - middle) ** 2;
  return Math.sqrt(total / values.length);
}

/** @type {(pupils: Pupil[], habit: string) => number} */
function correlation(pupils, habit) {
  const xs = [];
  const ys = [];
  for (const pupil of pupils) {
    const answer = pupil[habit];
    if (answer === null) continue;
    xs.push(answer);
    ys.push(pupil.grade);
  }
  const meanX = mean(xs);
  const meanY = mean(ys);
  let total = 0;
  for (let i = 0; i < xs.length; i++) total += (xs[i] - meanX) * (ys[i] - meanY);
  return total / xs.length / (deviation(xs) * deviation(ys));
}

/** @type {(pupils: Pupil[]) => Pupil[]} */
function drawAgain(pupils) {
  return pupils.map(() => pupils[rand(pupils.length)]);
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const pupils = Array.from({ length: PUPILS }, interview);
for (const habit of HABITS) {
  const results = Array.from({ length: n }, () => correlation(drawAgain(pupils), habit)).sort((a, b) => a - b);
  const tail = Math.floor(n / 40);
  const range = `95% from ${results[tail].toFixed(3)} to ${results[n - 1 - tail].toFixed(3)}`;
  console.log(`${habit.padEnd(9)}${correlation(pupils, habit).toFixed(3).padStart(7)}, ${range}, error ${deviation(results).toFixed(4)}`);
}
