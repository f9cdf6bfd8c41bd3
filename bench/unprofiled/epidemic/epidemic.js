// Follows a flu through a town of n people, who meet at work, in shops and at home, and charts it by the week.
"use strict";

/** @typedef {{age: number, home: number, work: number, state: string, days: number, infected: number}} Person */

const WEEKS = 30;
let seed = 1918;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(size: number) => Person[]} */
function makeTown(size) {
  return Array.from({ length: size }, (_, i) => ({
    age: rand(90),
    home: rand(Math.floor(size / 3)),
    work: rand(Math.floor(size / 12)),
    state: i % 100 === 0 ? "sick" : "healthy",
    days: i % 100 === 0 ? 5 : 0,
    infected: 0,
  }));
}

/** @type {(count: number) => Person[][]} */
function emptyRooms(count) {
  const rooms = [];
  for (let i = 0; i < count; i++) rooms.push([]);
  return rooms;
}

/** @type {(rooms: Person[][], risk: number) => void} */
function mingle(rooms, risk) {
  for (const room of rooms) {
    for (const person of room) {
      if (person.state !== "sick") continue;
      for (const other of room) {
        if (other.state === "healthy" && rand(1000) < risk) {
          other.state = "incubating";
          other.days = 2 + rand(3);
          person.infected++;
        }
      }
    }
  }
}

/** @type {(person: Person) => void} */
function sleep(person) {
  if (person.state === "healthy" || --person.days > 0) return;
  if (person.state === "incubating") {
    person.state = "sick";
    person.days = 3 + Math.floor(person.age / 20);
  } else if (person.state === "sick") {
    person.state = "immune";
    person.days = 40 + rand(60);
  } else {
    person.state = "healthy";
  }
}

/** @type {(people: Person[], weekend: boolean) => void} */
function liveADay(people, weekend) {
  const homes = emptyRooms(Math.floor(people.length / 3));
  const places = emptyRooms(Math.floor(people.length / 12));
  for (const person of people) {
    homes[person.home].push(person);
    if (person.state === "sick" && rand(2) === 0) continue;
    places[weekend || person.age >= 65 ? rand(places.length) : person.work].push(person);
  }
  mingle(places, 35);
  mingle(homes, 90);
  for (const person of people) sleep(person);
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const town = makeTown(n);
for (let week = 1; week <= WEEKS; week++) {
  for (let day = 0; day < 7; day++) liveADay(town, day >= 5);
  /** @type {Record<string, number>} */
  const counts = { healthy: 0, incubating: 0, sick: 0, immune: 0 };
  for (const person of town) counts[person.state]++;
  const bar = "#".repeat(Math.floor(counts.sick * 100 / n));
  console.log(`week ${String(week).padStart(2)}${String(counts.sick).padStart(7)} sick${String(counts.immune).padStart(7)} immune |${bar}`);
}
const worst = town.reduce((a, b) => (b.infected > a.infected ? b : a));
console.log(`someone aged ${worst.age} passed it on ${worst.infected} times`);
