// Looks for genes on both strands of n pieces of DNA, and translates them into proteins.
"use strict";

const BASES = "TCAG";
/** @type {Record<string, string>} */
const PARTNER = { A: "T", T: "A", C: "G", G: "C" };
// The amino acid of each codon, from TTT to GGG in the order of BASES. A star ends the gene.
const ACIDS = "FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG";
let seed = 1953;

/** @type {(limit: number) => number} */
function rand(limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

function codonTable() {
  const table = new Map();
  for (const first of BASES) for (const second of BASES) for (const third of BASES) table.set(first + second + third, ACIDS[table.size]);
  return table;
}

/** @type {(length: number) => string} */
function randomDna(length) {
  let dna = "";
  for (let i = 0; i < length; i++) dna += BASES[rand(4)];
  return dna;
}

/** @type {(dna: string) => string} */
function otherStrand(dna) {
  return dna.split("").map((base) => PARTNER[base]).reverse().join("");
}

/** @type {(dna: string, table: Map<string, string>) => string[]} */
function findProteins(dna, table) {
  const proteins = [];
  for (let frame = 0; frame < 3; frame++) {
    let protein = "";
    for (let i = frame; i < dna.length - 2; i += 3) {
      const acid = table.get(dna.slice(i, i + 3));
      if (acid === "*") {
        if (protein.length >= 30) proteins.push(protein);
        protein = "";
      } else if (protein !== "" || acid === "M") {
        protein += acid;
      }
    }
  }
  return proteins;
}

const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
const table = codonTable();
let genes = 0;
let cuts = 0;
let anchored = 0;
let longest = "";
for (let piece = 0; piece < n; piece++) {
  const dna = randomDna(3000);
  // The enzyme EcoRI cuts wherever it meets these six bases.
  cuts += dna.split("GAATTC").length - 1;
  for (const protein of [...findProteins(dna, table), ...findProteins(otherStrand(dna), table)]) {
    genes++;
    if (protein.includes("RGD")) anchored++;
    if (protein.length > longest.length) longest = protein;
  }
}
console.log(`${genes} genes, ${anchored} with the motif RGD, ${cuts} cuts`);
for (let start = 0; start < longest.length; start += 60) console.log(`${String(start + 1).padStart(4)} ${longest.slice(start, start + 60)}`);
