// Enciphers a text n times over, and each time packs its runs of letters and counts its palindromes.
"use strict";

const A = "a".charCodeAt(0);

/** @type {(text: string, by: number) => string} */
function shift(text, by) {
  let result = "";
  for (const letter of text) {
    result += letter >= "a" && letter <= "z" ? String.fromCharCode((letter.charCodeAt(0) - A + by) % 26 + A) : letter;
  }
  return result;
}

/** @type {(text: string) => string} */
function packRuns(text) {
  let result = "";
  let i = 0;
  while (i < text.length) {
    let count = 1;
    while (i + count < text.length && text[i + count] === text[i]) count++;
    if (count > 1) result += count;
    result += text[i];
    i += count;
  }
  return result;
}

/** @type {(word: string) => boolean} */
function isPalindrome(word) {
  for (let i = 0; i < word.length >> 1; i++) {
    if (word[i] !== word[word.length - 1 - i]) return false;
  }
  return true;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  let text = "";
  let seed = 5;
  for (let i = 0; i < 20000; i++) {
    seed = seed * 48271 % 2147483647;
    text += "aaaabeestz  "[seed % 12];
  }
  let packed = 0;
  let vowels = 0;
  let palindromes = 0;
  for (let round = 0; round < n; round++) {
    text = shift(text, round % 25 + 1);
    for (const letter of packRuns(text)) {
      packed++;
      if ("aeiou".includes(letter)) vowels++;
    }
    for (const word of text.split(" ")) {
      if (word && isPalindrome(word)) palindromes++;
    }
  }
  console.log(`${packed} ${vowels} ${palindromes}`);
}

main();
