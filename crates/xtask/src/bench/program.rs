//! A benchmark: the folder `bench/SET/NAME`, with a program, its twins, inputs and outputs.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

const EXTENSIONS: [&str; 4] = ["snask", "spy", "hak", "command"];

const TYPES: [&str; 8] = ["int", "float", "str", "bool", "list", "dict", "void", "any"];

/// A folder of programs in `bench/`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Set {
    Kernels,
    Ordinary,
    Unprofiled,
    Siblings,
}

impl Set {
    const ALL: [Set; 4] = [Set::Kernels, Set::Ordinary, Set::Unprofiled, Set::Siblings];

    pub fn folder(self) -> &'static str {
        match self {
            Set::Kernels => "kernels",
            Set::Ordinary => "ordinary",
            Set::Unprofiled => "unprofiled",
            Set::Siblings => "siblings",
        }
    }
}

pub struct Program {
    pub set: Set,
    pub name: String,
    pub source: PathBuf,
}

impl Program {
    pub fn all(bench: &Path) -> Result<Vec<Program>> {
        let mut programs = Vec::new();
        for set in Set::ALL {
            let folder = bench.join(set.folder());
            for name in file_names(&folder)? {
                let sources =
                    EXTENSIONS.map(|it| folder.join(&name).join(&name).with_extension(it));
                let source = sources.into_iter().find(|source| source.exists());
                programs.extend(source.map(|source| Program { set, name, source }));
            }
        }
        Ok(programs)
    }

    pub fn is_snask(&self) -> bool {
        self.source.extension().is_some_and(|extension| extension == "snask")
    }

    /// Its name, with the extension unless it is in Snask.
    pub fn title(&self) -> String {
        let file = self.source.file_name().filter(|_| !self.is_snask());
        file.map_or_else(|| self.name.clone(), |file| file.display().to_string())
    }

    pub fn input_and_output(&self, small: bool) -> (PathBuf, PathBuf) {
        let stem = self.source.with_file_name(if small { "small" } else { &self.name });
        (stem.with_extension("in"), stem.with_extension("out"))
    }
}

/// The names of what a folder holds, in order.
pub fn file_names(folder: &Path) -> Result<Vec<String>> {
    let entries =
        fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut names = Vec::new();
    for entry in entries {
        names.push(entry?.file_name().to_string_lossy().into_owned());
    }
    names.sort();
    Ok(names)
}

/// Snask source less its annotations. Those of input statements stay, or they would prompt.
pub fn strip_annotations(source: &str) -> String {
    let strip = |line: &str| match line.contains("grab") {
        true => line.to_owned(),
        false => strip_after(": ", &strip_after(" -> ", line)),
    };
    source.split_inclusive('\n').map(strip).collect()
}

/// The line without each `lead` that a type follows, and without that type.
fn strip_after(lead: &str, line: &str) -> String {
    let mut parts = line.split(lead);
    let mut stripped = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let rest = part.trim_start_matches(|next: char| next.is_alphanumeric() || next == '_');
        let is_type = TYPES.contains(&&part[..part.len() - rest.len()]);
        stripped.extend(if is_type { ["", rest] } else { [lead, part] });
    }
    stripped
}

#[cfg(test)]
mod tests {
    use super::strip_annotations;

    #[test]
    fn only_annotations_are_stripped() {
        let typed = "grabnum n: int;\ncraft f(a: int, b: list) -> void:\nmake d: dict = {k: intdiv(a, 2)};\n";
        let untyped = "grabnum n: int;\ncraft f(a, b):\nmake d = {k: intdiv(a, 2)};\n";
        assert_eq!(strip_annotations(typed), untyped);
    }
}
