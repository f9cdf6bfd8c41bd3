// Finds `snaskc`. After `pip install` or `cargo install` it is often not on the editor's PATH.

import * as fs from "node:fs";
import * as path from "node:path";

export interface Surroundings {
  platform: string;
  home: string;
  variables: Record<string, string | undefined>;
  /** The open folders, which may hold a Python environment. */
  projects: string[];
}

/** The first `snaskc` on the PATH or where an installer puts it. */
export function findCompiler(surroundings: Surroundings): string | undefined {
  const name = surroundings.platform === "win32" ? "snaskc.exe" : "snaskc";
  const onPath = (surroundings.variables.PATH ?? "").split(path.delimiter).map((folder) => [folder]);
  return [...onPath, ...installFolders(surroundings)]
    .flatMap(([root, ...parts]) => (root && path.isAbsolute(root) ? expand(root, parts) : []))
    .map((folder) => path.join(folder, name))
    .find(isExecutable);
}

/** A root, which may be unset, and the parts under it. A part may end in `*`. */
type Pattern = [string | undefined, ...string[]];

function installFolders({ platform, home, variables, projects }: Surroundings): Pattern[] {
  const scripts = platform === "win32" ? "Scripts" : "bin";
  const environments = projects.flatMap((project) => [".venv", "venv"].map((name) => path.join(project, name)));
  const everywhere: Pattern[] = [
    ...[variables.VIRTUAL_ENV, variables.CONDA_PREFIX, ...environments].map((root): Pattern => [root, scripts]),
    [home, ".local", "bin"],
    [variables.CARGO_HOME, "bin"],
    [home, ".cargo", "bin"],
  ];
  const onWindows: Pattern[] = [
    [variables.APPDATA, "Python", "Python3*", "Scripts"],
    [variables.LOCALAPPDATA, "Programs", "Python", "Python3*", "Scripts"],
    [variables.LOCALAPPDATA, "Python", "pythoncore-*", "Scripts"],
    [variables.LOCALAPPDATA, "Packages", "PythonSoftwareFoundation.*", "LocalCache", "local-packages", "Python3*", "Scripts"],
    [variables.ProgramFiles, "Python3*", "Scripts"],
  ];
  const elsewhere: Pattern[] = [
    [home, "Library", "Python", "3*", "bin"],
    [home, ".pyenv", "versions", "3*", "bin"],
    ["/usr/local/bin"],
    ["/opt/homebrew/bin"],
  ];
  return [...everywhere, ...(platform === "win32" ? onWindows : elsewhere)];
}

/** The folders that match, newest version first. */
function expand(root: string, [part, ...rest]: (string | undefined)[]): string[] {
  if (part === undefined) return [root];
  const names = part.endsWith("*") ? list(root).filter((name) => name.startsWith(part.slice(0, -1))) : [part];
  names.sort((a, b) => b.localeCompare(a, "en", { numeric: true }));
  return names.flatMap((name) => expand(path.join(root, name), rest));
}

function list(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

function isExecutable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}
