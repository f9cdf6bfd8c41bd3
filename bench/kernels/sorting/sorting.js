// Sorts n numbers twice: by merging into new lists, and in place by quicksort.
"use strict";

/** @type {(left: number[], right: number[]) => number[]} */
function merge(left, right) {
  const result = [];
  let i = 0;
  let j = 0;
  while (i < left.length && j < right.length) result.push(left[i] <= right[j] ? left[i++] : right[j++]);
  while (i < left.length) result.push(left[i++]);
  while (j < right.length) result.push(right[j++]);
  return result;
}

/** @type {(values: number[]) => number[]} */
function mergeSort(values) {
  if (values.length <= 1) return values;
  const half = values.length >> 1;
  return merge(mergeSort(values.slice(0, half)), mergeSort(values.slice(half)));
}

/** @type {(values: number[], i: number, j: number) => void} */
function exchange(values, i, j) {
  const kept = values[i];
  values[i] = values[j];
  values[j] = kept;
}

/** @type {(values: number[], low: number, high: number) => void} */
function quicksort(values, low, high) {
  if (low >= high) return;
  const pivot = values[high];
  let boundary = low;
  for (let i = low; i < high; i++) {
    if (values[i] < pivot) exchange(values, i, boundary++);
  }
  exchange(values, boundary, high);
  quicksort(values, low, boundary - 1);
  quicksort(values, boundary + 1, high);
}

/** @type {(values: number[]) => number} */
function checksum(values) {
  let total = 0;
  for (const value of values) total = (total * 31 + value) % 1000000007;
  return total;
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  const numbers = [];
  let seed = 1;
  for (let i = 0; i < n; i++) {
    seed = seed * 16807 % 2147483647;
    numbers.push(seed % 1000000);
  }
  console.log(`${checksum(mergeSort(numbers))}`);
  quicksort(numbers, 0, n - 1);
  console.log(`${checksum(numbers)}`);
}

main();
