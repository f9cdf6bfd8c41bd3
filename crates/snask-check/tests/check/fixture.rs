//! Programs of several files, held in one text, with no disk and no Python.

use std::collections::HashMap;
use std::fs;
use std::path::{Component, Path, PathBuf};

use snask_check::{Index, Loader, PythonAnswer};
use snask_hir::Checked;
use snask_source::{Diagnostic, FileId, SourceMap};

/// Starts another file, whose path follows it.
const NEXT_FILE: &str = "#### ";

pub struct Files(HashMap<PathBuf, String>);

impl Files {
    /// The text of the main file, and all the others.
    pub fn of(text: &str) -> (String, Files) {
        let mut parts = text.split(NEXT_FILE);
        let main = parts.next().unwrap_or_default().into();
        let files = parts.filter_map(|part| part.split_once('\n'));
        (main, Files(files.map(|(path, text)| (path.into(), text.into())).collect()))
    }
}

impl Loader for Files {
    fn canonical(&mut self, path: &Path) -> Option<PathBuf> {
        Some(path.components().filter(|part| *part != Component::CurDir).collect())
    }

    fn read(&mut self, path: &Path) -> Option<Result<String, Box<Diagnostic>>> {
        self.0.get(path).cloned().map(Ok)
    }

    fn python_has(&mut self, module: &str, _: &Path) -> PythonAnswer {
        if module == "statistics" { PythonAnswer::Found } else { PythonAnswer::NotFound }
    }
}

pub struct Analysed {
    pub sources: SourceMap,
    pub main: FileId,
    pub checked: Checked,
    pub index: Index,
}

pub fn analyse(text: &str) -> Analysed {
    let (text, mut files) = Files::of(text);
    let mut sources = SourceMap::default();
    let main = sources.add("main.snask".into(), text);
    let (checked, index) = snask_check::analyse(&mut sources, main, &mut files);
    Analysed { sources, main, checked, index }
}

/// The path and text of each Snask file under a folder, which is relative to this crate.
pub fn programs(folder: impl AsRef<Path>) -> Vec<(PathBuf, String)> {
    let mut found = Vec::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(programs(path));
        } else if path.extension().is_some_and(|extension| extension == "snask") {
            let text = snask_source::decode_source(&fs::read(&path).unwrap());
            found.push((path, text));
        }
    }
    found.sort();
    found
}

/// Runs a test on a stack that holds the deepest nesting allowed, but no recursion over a long run.
pub fn on_modest_stack(test: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(32 << 20).spawn(test).unwrap().join().unwrap();
}
