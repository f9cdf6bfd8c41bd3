// Checks n sign-up forms typed with mistakes, and counts the reasons for which they are turned down.
"use strict";

const NAMES = ["ana", "BRUNO", "Carla", "davi", "elisa", "FABIO", "Gabi", "heitor"];
const DOMAINS = ["school.example", "mail.example", "Club.Example", "work.example", "localhost"];
let seed = 1500;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

// The taxpayer number ends in two digits that each follow from those before.
/** @type {(digits: string) => number} */
function checkDigit(digits) {
  let total = 0;
  let weight = digits.length + 1;
  for (const digit of digits) total += Number(digit) * weight--;
  return total * 10 % 11 % 10;
}

function typeForm() {
  let number = String(rand(1000000000)).padStart(9, "0");
  number += checkDigit(number);
  number += checkDigit(number);
  if (rand(10) === 0) number = number.slice(0, 10) + rand(10);
  if (rand(25) === 0) number = number.slice(0, 10);
  const cpf = `${number.slice(0, 3)}.${number.slice(3, 6)}.${number.slice(6, 9)}-${number.slice(9)}`;
  const name = NAMES[rand(8)];
  return ` ${name} ; ${name}${rand(5000)}@${DOMAINS[rand(5)]};${cpf}; ${10 + rand(70)}${rand(15) === 0 ? " years" : ""}`;
}

/** @type {(line: string) => {name: string, email: string, age: number}} */
function readForm(line) {
  const fields = line.split(";");
  const email = fields[1].trim().toLowerCase();
  if (!email.slice(email.indexOf("@") + 1).includes(".")) throw new Error("bad e-mail address");
  const number = fields[2].replaceAll(".", "").replaceAll("-", "");
  if (number.length !== 11) throw new Error("number of the wrong length");
  for (const place of [9, 10]) {
    if (checkDigit(number.slice(0, place)) !== Number(number[place])) throw new Error("wrong check digit");
  }
  const age = Number(fields[3]);
  if (Number.isNaN(age)) throw new Error("age is not a number");
  if (age < 16) throw new Error("too young");
  const name = fields[0].trim();
  return { name: name[0].toUpperCase() + name.slice(1).toLowerCase(), email, age };
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const members = new Map();
const reasons = new Map();
for (let i = 0; i < n; i++) {
  try {
    const member = readForm(typeForm());
    if (members.has(member.email)) throw new Error("already a member");
    members.set(member.email, member);
  } catch (error) {
    const reason = /** @type {Error} */ (error).message;
    reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  }
}

let years = 0;
let newest = "nobody";
for (const member of members.values()) {
  years += member.age;
  newest = `${member.name} <${member.email}>`;
}
console.log(`${members.size} members, ${years} years in all; the newest is ${newest}`);
for (const reason of [...reasons.keys()].sort()) console.log(reason.padEnd(28) + String(reasons.get(reason)).padStart(7));
