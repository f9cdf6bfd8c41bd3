// A real VS Code: `code-server` with the packaged extension, in Chromium, with a home folder of its own.

import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { chromium } from "playwright-core";

const PATIENCE_MS = 90_000;

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "editor.fontSize": 16,
  "editor.minimap.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
};

function onPath(name) {
  const files = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name));
  return files.find((file) => fs.existsSync(file));
}

function required(file, advice) {
  if (!file || !fs.existsSync(file)) throw new Error(advice);
  return path.resolve(file);
}

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function addressOf(server) {
  return new Promise((resolve, reject) => {
    let said = "";
    server.on("exit", () => reject(new Error(`code-server ended:\n${said}`)));
    server.stdout.on("data", (more) => {
      const address = (said += more).match(/listening on (http:\S+)/);
      if (address) resolve(address[1]);
    });
  });
}

// Opens a folder with these files. `snaskc` is where pip puts it, and not on the editor's PATH.
export async function openWorkbench(files) {
  const compiler = required(process.env.SNASKC ?? "../../target/debug/snaskc", "build snaskc, or set SNASKC");
  const codeServer = required(onPath("code-server"), "put code-server on the PATH");
  const executablePath = required(onPath("chromium"), "put chromium on the PATH");
  const { version } = JSON.parse(fs.readFileSync("package.json", "utf8"));

  const home = fs.mkdtempSync(path.join(tmpdir(), "snaskc-"));
  const [folder, data, scripts] = ["aula", "data", ".local/bin"].map((name) => path.join(home, name));
  for (const [name, text] of Object.entries(files)) write(path.join(folder, name), text);
  write(path.join(data, "User/settings.json"), JSON.stringify(SETTINGS));
  fs.mkdirSync(scripts, { recursive: true });
  fs.copyFileSync(compiler, path.join(scripts, "snaskc"));

  const folders = process.env.PATH.split(path.delimiter).filter((it) => !fs.existsSync(path.join(it, "snaskc")));
  // code-server needs the Node.js that is installed beside it.
  const env = { HOME: home, PATH: [path.dirname(codeServer), ...folders].join(path.delimiter) };
  const common = ["--user-data-dir", data, "--extensions-dir", path.join(data, "extensions")];
  execFileSync(codeServer, [...common, "--install-extension", path.resolve(`snaskc-${version}.vsix`)], { env });
  const options = "--bind-addr 127.0.0.1:0 --auth none --disable-telemetry --disable-update-check --disable-workspace-trust";
  const server = spawn(codeServer, [...common, ...options.split(" "), folder], { env, detached: true });
  let browser;
  const close = async () => {
    await browser?.close();
    if (server.exitCode === null) process.kill(-server.pid);
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  };
  try {
    const address = await addressOf(server);
    browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
    const page = await browser.newPage({ viewport: { width: 1040, height: 520 } });
    page.setDefaultTimeout(PATIENCE_MS);
    await page.route((url) => url.hostname !== "127.0.0.1", (route) => route.abort());
    await page.goto(address);
    return { page, close };
  } catch (error) {
    await close();
    throw error;
  }
}
