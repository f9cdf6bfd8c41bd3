// Plans n projects whose tasks wait for one another. Whoever is free takes the most urgent task that is ready.
"use strict";

/** @typedef {{hours: number, urgency: number, waitsFor: number, unlocks: number[]}} Task */
/** @typedef {{name: string, task: Task | null, freeAt: number, hours: number}} Worker */

let seed = 2024;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(size: number) => Task[]} */
function newProject(size) {
  /** @type {Task[]} */
  const tasks = [];
  for (let id = 0; id < size; id++) {
    const task = { hours: 1 + rand(16), urgency: rand(10), waitsFor: 0, unlocks: [] };
    for (let i = id > 5 ? rand(4) : 0; i > 0; i--) {
      const earlier = tasks[rand(id)];
      if (!earlier.unlocks.includes(id)) {
        earlier.unlocks.push(id);
        task.waitsFor++;
      }
    }
    tasks.push(task);
  }
  return tasks;
}

/** @type {(ready: Task[]) => Task} */
function takeMostUrgent(ready) {
  let best = 0;
  for (let i = 1; i < ready.length; i++) {
    if (ready[i].urgency > ready[best].urgency) best = i;
  }
  return ready.splice(best, 1)[0];
}

/** @type {(tasks: Task[], team: Worker[]) => number} */
function plan(tasks, team) {
  const ready = tasks.filter((task) => task.waitsFor === 0);
  let clock = 0;
  let left = tasks.length;
  while (left > 0) {
    const endings = [];
    for (const worker of team) {
      if (!worker.task && ready.length > 0) {
        worker.task = takeMostUrgent(ready);
        worker.freeAt = clock + worker.task.hours;
      }
      if (worker.task) endings.push(worker.freeAt);
    }
    clock = Math.min(...endings);
    for (const worker of team) {
      if (!worker.task || worker.freeAt !== clock) continue;
      for (const id of worker.task.unlocks) {
        if (--tasks[id].waitsFor === 0) ready.push(tasks[id]);
      }
      worker.hours += worker.task.hours;
      worker.task = null;
      left--;
    }
  }
  return clock;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const team = ["Ana", "Bruno", "Carla", "Davi", "Elisa"].map((name) => ({ name, task: null, freeAt: 0, hours: 0 }));
  let total = 0;
  for (let project = 0; project < n; project++) total += plan(newProject(40 + rand(120)), team);
  console.log(`${n} projects took ${total} hours`);
  for (const worker of team) console.log(`${worker.name.padEnd(6)} worked ${worker.hours} hours`);
}

main();
