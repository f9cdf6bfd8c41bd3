// A tree-walking interpreter runs a small program that sums greatest common divisors up to n.
"use strict";

/** @typedef {Record<string, any>} Syntax */

/** @type {(value: number) => Syntax} */
const num = (value) => ({ kind: "num", value });

/** @type {(name: string) => Syntax} */
const variable = (name) => ({ kind: "var", name });

/** @type {(op: string, left: Syntax, right: Syntax) => Syntax} */
const binary = (op, left, right) => ({ kind: "binary", op, left, right });

/** @type {(name: string, value: Syntax) => Syntax} */
const assign = (name, value) => ({ kind: "assign", name, value });

/** @type {(node: Syntax, env: Map<string, any>) => number} */
function evaluate(node, env) {
  if (node.kind === "num") return node.value;
  if (node.kind === "var") return env.get(node.name);
  const left = evaluate(node.left, env);
  const right = evaluate(node.right, env);
  switch (node.op) {
    case "+": return left + right;
    case "*": return left * right;
    case "%": return left % right;
    case "<": return left < right ? 1 : 0;
    default: return left === right ? 1 : 0;
  }
}

/** @type {(statements: Syntax[], env: Map<string, number>) => void} */
function execute(statements, env) {
  for (const node of statements) {
    if (node.kind === "assign") {
      env.set(node.name, evaluate(node.value, env));
    } else if (node.kind === "if") {
      if (evaluate(node.test, env) !== 0) execute(node.yes, env);
      else if (node.no !== null) execute(node.no, env);
    } else if (node.kind === "while") {
      while (evaluate(node.test, env) !== 0) execute(node.body, env);
    } else {
      console.log(`${node.label} ${evaluate(node.value, env)}`);
    }
  }
}

/** @type {(n: number) => Syntax[]} */
function build(n) {
  const step = [assign("rest", binary("%", variable("a"), variable("b"))), assign("a", variable("b")), assign("b", variable("rest"))];
  const count = [assign("coprime", binary("+", variable("coprime"), num(1)))];
  const add = [assign("total", binary("+", variable("total"), variable("a")))];
  const body = [
    assign("a", binary("+", binary("*", variable("i"), num(7919)), num(13))),
    assign("b", binary("+", binary("%", variable("i"), num(1000)), num(1))),
    { kind: "while", test: binary("<", num(0), variable("b")), body: step },
    { kind: "if", test: binary("==", variable("a"), num(1)), yes: count, no: null },
    { kind: "if", test: binary("<", variable("a"), num(2)), yes: [], no: add },
    assign("i", binary("+", variable("i"), num(1))),
  ];
  return [
    assign("i", num(0)), assign("total", num(0)), assign("coprime", num(0)),
    { kind: "while", test: binary("<", variable("i"), num(n)), body },
    { kind: "print", label: "total", value: variable("total") },
    { kind: "print", label: "coprime", value: variable("coprime") },
  ];
}

function main() {
  const n = parseInt(require("fs").readFileSync(0, "utf8"), 10);
  execute(build(n), new Map());
}

main();
