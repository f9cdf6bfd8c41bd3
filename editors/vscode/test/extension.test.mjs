// The extension's own code, against stand-ins for VS Code and for the protocol client.

import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import { runInThisContext } from "node:vm";
import { buildSync } from "esbuild";

const bundling = { bundle: true, packages: "external", platform: "node", write: false };
const [{ text }] = buildSync({ entryPoints: ["src/extension.ts"], ...bundling }).outputFiles;

// Activates the extension, and gives its commands and a log of what it asked for.
async function activate({ isTrusted = true, startsWell = true, language = "en" } = {}) {
  const log = [];
  const commands = {};
  const file = { fsPath: "/home/ana/lição (1)/jogo.hak" };
  const recorded = (name) =>
    class {
      constructor(...details) {
        this[name] = details;
      }
    };
  const vscode = {
    env: { language },
    commands: { registerCommand: (name, action) => (commands[name] = action) },
    tasks: { executeTask: ({ task }) => log.push(task.at(-1).process) },
    window: {
      activeTextEditor: { document: { languageId: "hak", uri: file } },
      showErrorMessage: (message, button) => log.push(message) && button,
      showOpenDialog: () => [{ fsPath: "/chosen/snaskc" }],
    },
    workspace: {
      isTrusted,
      createFileSystemWatcher() {},
      onDidGrantWorkspaceTrust() {},
      onDidChangeConfiguration() {},
      getConfiguration: () => ({ get: () => "/opt/snaskc", update: (name, value) => log.push({ [name]: value }) }),
      save: (uri) => uri,
      saveAll() {},
    },
    ProcessExecution: recorded("process"),
    Task: recorded("task"),
    TaskScope: {},
  };
  class LanguageClient extends recorded("client") {
    async start() {
      if (!startsWell) throw new Error("not found");
      log.push(this.client[2]);
    }
  }
  const standIns = { vscode, "vscode-languageclient/node": { LanguageClient } };
  const module = {};
  const require = (name) => standIns[name] ?? createRequire(import.meta.url)(name);
  runInThisContext(`(module, require) => {${text}}`)(module, require);
  await module.exports.activate({ subscriptions: [] });
  return { log, commands };
}

test("it starts the server, and runs a program from its folder with no shell", async () => {
  const { log, commands } = await activate();
  await commands["snaskc.run"]();
  assert.deepEqual(log, [
    { command: "/opt/snaskc", args: ["lsp"] },
    ["/opt/snaskc", ["run", "--lang", "hak", "/home/ana/lição (1)/jogo.hak"], { cwd: "/home/ana/lição (1)" }],
  ]);
});

test("it starts nothing in a folder that is not trusted", async () => {
  const { log, commands } = await activate({ isTrusted: false });
  await commands["snaskc.run"]();
  assert.deepEqual(log, []);
});

test("it says what to do about a missing compiler, in the editor's language", async () => {
  assert.match((await activate({ startsWell: false })).log[0], /Install snaskc/);
  assert.match((await activate({ startsWell: false, language: "pt-br" })).log[0], /Instale o snaskc/);
});

test("the file that the user then chooses becomes the setting", async () => {
  const { log } = await activate({ startsWell: false });
  await setImmediate();
  assert.deepEqual(log[1], { path: "/chosen/snaskc" });
});
