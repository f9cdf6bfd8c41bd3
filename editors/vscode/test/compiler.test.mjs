// Finding `snaskc` where installers put it, in a home folder that the test fills.

import assert from "node:assert/strict";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { test } from "node:test";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";

const [{ text }] = buildSync({ entryPoints: ["src/compiler.ts"], format: "cjs", write: false }).outputFiles;
const module = {};
runInThisContext(`(module, require) => {${text}}`)(module, createRequire(import.meta.url));

// Which of these files is found, as a path from the home folder.
function found(platform, files) {
  const home = fs.mkdtempSync(path.join(tmpdir(), "snaskc-"));
  const under = (name) => path.join(home, name);
  for (const file of files.map(under)) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, "", { mode: 0o755 });
  }
  const variables = { PATH: under("bin"), APPDATA: under("Roaming"), LOCALAPPDATA: under("Local") };
  const compiler = module.exports.findCompiler({ platform, home, variables, projects: [under("aula")] });
  fs.rmSync(home, { recursive: true });
  return compiler && path.relative(home, compiler).replaceAll(path.sep, "/");
}

const STORE = "Local/Packages/PythonSoftwareFoundation.Python.3.12_x/LocalCache/local-packages/Python312";
const CASES = [
  ["linux", "bin/snaskc", ".local/bin/snaskc"],
  ["linux", "aula/.venv/bin/snaskc", ".local/bin/snaskc"],
  ["linux", ".local/bin/snaskc", ".cargo/bin/snaskc"],
  ["linux", ".cargo/bin/snaskc", ".local/bin/snaskc/a folder"],
  ["darwin", "Library/Python/3.12/bin/snaskc", "Library/Python/3.9/bin/snaskc"],
  ["win32", "Roaming/Python/Python312/Scripts/snaskc.exe", "Roaming/Python/Python39/Scripts/snaskc.exe"],
  ["win32", "Local/Programs/Python/Python313/Scripts/snaskc.exe"],
  ["win32", `${STORE}/Scripts/snaskc.exe`],
];

for (const [platform, best, ...others] of CASES) {
  test(`on ${platform} it finds ${best}`, () => assert.equal(found(platform, [best, ...others]), best));
}

test("it finds nothing where nothing is installed", () => assert.equal(found("win32", []), undefined));
