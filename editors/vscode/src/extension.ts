// Starts `snaskc lsp` for the open documents, and runs the current one in a terminal.

import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findCompiler } from "./compiler";

const LANGUAGES = ["snask", "snippy", "hak", "command"];

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const libraries = vscode.workspace.createFileSystemWatcher("**/*.{snask,py}");
  const restart = (): Promise<void> => startServer(libraries);
  context.subscriptions.push(
    libraries,
    vscode.commands.registerCommand("snaskc.run", run),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("snaskc.path")) await restart();
    }),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}

function compiler(): string {
  const chosen = vscode.workspace.getConfiguration("snaskc").get<string>("path");
  if (chosen && chosen !== "snaskc") return chosen;
  const projects = (vscode.workspace.workspaceFolders ?? []).map((folder) => folder.uri.fsPath);
  return findCompiler({ platform: process.platform, home: os.homedir(), variables: process.env, projects }) ?? "snaskc";
}

async function askForCompiler(tried: string): Promise<void> {
  const [message, choose] = vscode.env.language.startsWith("pt")
    ? [
        `Não foi possível iniciar "${tried}". Instale o snaskc e reabra o editor. Se ele já está instalado, indique o ` +
          `arquivo: "pip show -f snaskc" mostra onde o pip o colocou.`,
        "Indicar o arquivo…",
      ]
    : [
        `"${tried}" could not be started. Install snaskc and reopen the editor. If it is installed already, choose ` +
          `its file: "pip show -f snaskc" says where pip put it.`,
        "Choose the file…",
      ];
  if ((await vscode.window.showErrorMessage(message, choose)) !== choose) return;
  const [file] = (await vscode.window.showOpenDialog({ title: "snaskc" })) ?? [];
  if (file) await vscode.workspace.getConfiguration("snaskc").update("path", file.fsPath, true);
}

async function startServer(libraries: vscode.FileSystemWatcher): Promise<void> {
  await deactivate();
  if (!vscode.workspace.isTrusted) return;
  const documentSelector = LANGUAGES.flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
  const server = { command: compiler(), args: ["lsp"] };
  client = new LanguageClient("snaskc", "Snask", server, { documentSelector, synchronize: { fileEvents: libraries } });
  try {
    await client.start();
  } catch {
    void askForCompiler(server.command);
  }
}

// A task starts the process with no shell, so the path needs no quoting, and its terminal takes input.
async function run(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document || !LANGUAGES.includes(document.languageId) || !vscode.workspace.isTrusted) return;
  const { languageId } = document;
  const saved = await vscode.workspace.save(document.uri);
  if (!saved) return;
  await vscode.workspace.saveAll(false);
  const file = saved.fsPath;
  const execution = new vscode.ProcessExecution(compiler(), ["run", "--lang", languageId, file], {
    cwd: path.dirname(file),
  });
  const task = new vscode.Task({ type: "snaskc" }, vscode.TaskScope.Workspace, path.basename(file), "snaskc", execution);
  task.presentationOptions = { clear: true, focus: true };
  await vscode.tasks.executeTask(task);
}
