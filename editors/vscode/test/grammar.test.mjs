// The grammars, run by the same engine that VS Code uses.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { URL } from "node:url";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path, encoding = "utf8") => readFileSync(new URL(`../${path}`, import.meta.url), encoding);
const { grammars } = JSON.parse(read("package.json")).contributes;

await oniguruma.loadWASM(read("node_modules/vscode-oniguruma/release/onig.wasm", null));
const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  loadGrammar: async (scope) => JSON.parse(read(grammars.find((it) => it.scopeName === scope).path)),
});

// Each coloured piece of the source, as "text=scope".
async function colours(language, source) {
  const grammar = await registry.loadGrammar(`source.${language}`);
  let state = textmate.INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map((it) => `${line.slice(it.startIndex, it.endIndex)}=${it.scopes.at(-1).replace(`.${language}`, "")}`);
  });
}

const CASES = [
  [
    "snask",
    "craft área(w: float) -> int: back 1_000",
    "craft=storage.type.function área=entity.name.function float=support.type int=support.type " +
      "back=keyword.control 1_000=constant.numeric",
  ],
  [
    "snask",
    'shoo("#\\n{:.2f}", .5e-3) //"note',
    'shoo=keyword.other "=string.quoted.double #=string.quoted.double \\n=constant.character.escape ' +
      '{:.2f}=constant.other.placeholder "=string.quoted.double .5e-3=constant.numeric //"note=comment.line',
  ],
  ["snask", "maker; doneção; x1; m.pack(list)", "pack=entity.name.function"],
  ["snask", '"\nloopy', '"=string.quoted.double loopy=keyword.control'],
  ["snask", "convert x to int", "convert=keyword.other to=keyword.other int=support.type"],
  ["snask", "try: f; catch e: g\n} catch {", "try=keyword.control catch=keyword.control catch=keyword.control"],
  ["snask", "zap try; try(catch)", "zap=keyword.other try=entity.name.function"],
  ["snask", "dict d = m.f(to = x)", "dict=storage.type ==keyword.operator f=entity.name.function to=variable.parameter ==keyword.operator"],
  ["snask", "function int f()", "function=storage.type.function int=support.type f=entity.name.function"],
  [
    "snask",
    '"\\033{:+,.1%}"',
    '"=string.quoted.double \\033=constant.character.escape {:+,.1%}=constant.other.placeholder "=string.quoted.double',
  ],
  ["snippy", "real x; print(1.5); //c", "real=storage.type print=support.function 1.5=constant.numeric //c=comment.line"],
  ["hak", 'while ($if) { println "a"', 'while=keyword.control $if=variable.other println=support.function "a"=string.quoted.double'],
  ["command", "#c\n  set n 10", "#c=comment.line set=keyword.control 10=constant.numeric"],
];

for (const [language, source, expected] of CASES) {
  test(`${language}: ${JSON.stringify(source)}`, async () => {
    assert.equal((await colours(language, source)).join(" "), expected);
  });
}

test("every word that the compiler reserves is coloured, and no longer word is", async () => {
  const lists = read("../../crates/snask-syntax/src/token.rs").match(/_WORDS: [^;]*/g);
  const words = lists.join().match(/(?<=")\w+(?=")/g);
  assert.ok(words.length > 40);
  for (const word of words) {
    assert.match((await colours("snask", word)).join(), new RegExp(`^${word}=(keyword|storage|constant)`));
    assert.deepEqual(await colours("snask", `${word}ç é${word}`), []);
  }
});
