// A made-up source file is cut into tokens, character by character, n times.
"use strict";

const NAMES = ["total", "index", "if", "x", "while", "row_count", "return", "value2"];
const KEYWORDS = ["if", "else", "while", "return"];
const OPERATORS = ["+", "-", "*", "==", "<=", "<", "(", ")"];
let seed = 42;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

/** @type {(lines: number) => string} */
function makeSource(lines) {
  let source = "";
  for (let i = 0; i < lines; i++) {
    source += `${NAMES[rand(8)]} = ${NAMES[rand(8)]} ${OPERATORS[rand(8)]} ${rand(100000)}`;
    if (rand(3) === 0) source += ` + "line number ${i}"`;
    if (rand(5) === 0) source += " # a short remark";
    source += "\n";
  }
  return source;
}

/** @type {(c: string) => boolean} */
const isDigit = (c) => c >= "0" && c <= "9";

/** @type {(c: string) => boolean} */
const isLetter = (c) => (c >= "a" && c <= "z") || (c >= "A" && c <= "Z") || c === "_";

/** @type {(source: string) => {kind: string, value: any, line: number}[]} */
function tokenize(source) {
  const tokens = [];
  let line = 1;
  let i = 0;
  while (i < source.length) {
    const c = source[i];
    let text = "";
    if (c === " " || c === "\t" || c === "\n") {
      if (c === "\n") line++;
      i++;
    } else if (c === "#") {
      while (source[i] !== "\n") i++;
    } else if (isDigit(c)) {
      while (isDigit(source[i])) text += source[i++];
      tokens.push({ kind: "number", value: Number(text), line });
    } else if (isLetter(c)) {
      while (isLetter(source[i]) || isDigit(source[i])) text += source[i++];
      tokens.push({ kind: KEYWORDS.includes(text) ? "keyword" : "name", value: text, line });
    } else if (c === '"') {
      for (i++; source[i] !== '"'; i++) text += source[i];
      i++;
      tokens.push({ kind: "string", value: text, line });
    } else {
      text = source[i + 1] === "=" ? c + "=" : c;
      i += text.length;
      tokens.push({ kind: "operator", value: text, line });
    }
  }
  return tokens;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const source = makeSource(2000);
  let numbers = 0;
  let letters = 0;
  let keywordLines = 0;
  for (let turn = 0; turn < n; turn++) {
    for (const token of tokenize(source)) {
      if (token.kind === "number") numbers += token.value;
      else if (token.kind === "keyword") keywordLines += token.line;
      else letters += token.value.length;
    }
  }
  console.log(`${numbers} ${letters} ${keywordLines}`);
}

main();
