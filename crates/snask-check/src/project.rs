//! The files of a program, and the order in which their top-level statements run.
//!
//! `to use` stands only at top level, so that order is known before the run.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use snask_source::{Diagnostic, FileId, SourceMap, Span};
use snask_syntax::Parsed;
use snask_syntax::ast::{File, Name, Stmt, StmtKind};

use crate::Loader;
use crate::scope::Facts;
use crate::search::{self, Found, Search};

#[derive(Default)]
pub struct Project {
    /// In the order of loading.
    pub units: BTreeMap<FileId, Unit>,
    /// The top-level statements that are to run, each as its file and its place there.
    steps: Vec<(FileId, usize)>,
    /// What each `to use` found, by the span of its name.
    pub imports: FxHashMap<Span, Import>,
    pub search: Search,
    /// Whether later entries may add to the program.
    pub is_interactive: bool,
    /// What the earlier entries of a session say about the globals that this one may name.
    pub earlier_globals: Vec<(String, EarlierGlobal)>,
    pub lacks_a_library: bool,
}

#[derive(Clone, Default)]
pub struct EarlierGlobal {
    /// Without its name.
    pub facts: Facts<'static>,
    /// The libraries that declare it.
    pub owners: Vec<FileId>,
}

pub struct Unit {
    pub tree: Rc<File>,
    /// False for the main file and for each entry of a session.
    pub is_library: bool,
    pub has_syntax_errors: bool,
}

#[derive(Clone, Debug)]
pub struct Import {
    /// The name of the global that holds the module.
    pub binding: String,
    pub target: Target,
    /// For a Python module, where Python is to look for the program's own modules.
    pub folder: Option<PathBuf>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Library(FileId),
    /// A built-in module or one of Python's, by its full name.
    Python(String),
    /// It could not be loaded, and that is already reported.
    Missing,
}

/// What loading reads from and reports to.
pub struct Outside<'a> {
    pub sources: &'a mut SourceMap,
    pub loader: &'a mut dyn Loader,
    pub diagnostics: &'a mut Vec<Diagnostic>,
}

impl Project {
    /// Adds a main file and, depth first, the libraries that it needs. Only they will run.
    pub fn load(&mut self, main: FileId, parsed: Parsed, outside: &mut Outside) {
        let path = PathBuf::from(&outside.sources[main].name);
        self.search.start_at(&path, main, outside.loader);
        self.add(main, parsed, false, outside);

        let mut pending = vec![(main, 0)];
        while let Some((file, index)) = pending.pop() {
            let tree = Rc::clone(&self.units[&file].tree);
            let Some(stmt) = tree.statements.get(index) else { continue };
            self.steps.push((file, index));
            pending.push((file, index + 1));
            for_each_use(stmt, &mut |name| {
                let known = self.units.len();
                let target = self.resolve(name, &path, outside);
                if let Target::Library(library) = target
                    && self.units.len() > known
                {
                    pending.push((library, 0));
                }
                let binding = search::binding(&name.text, &target);
                let folder = match &target {
                    Target::Python(module) => self.search.python_folder(module, outside.loader),
                    Target::Library(_) | Target::Missing => None,
                };
                self.imports.insert(name.span, Import { binding, target, folder });
            });
        }
    }

    pub fn steps(&self) -> impl Iterator<Item = &Stmt> {
        self.steps.iter().map(|(file, index)| &self.units[file].tree.statements[*index])
    }

    fn add(&mut self, file: FileId, parsed: Parsed, is_library: bool, outside: &mut Outside) {
        let has_syntax_errors = parsed.diagnostics.iter().any(Diagnostic::is_error);
        self.units.insert(file, Unit { tree: Rc::new(parsed.file), is_library, has_syntax_errors });
        outside.diagnostics.extend(parsed.diagnostics);
    }

    fn resolve(&mut self, name: &Name, main: &Path, outside: &mut Outside) -> Target {
        let asker = Path::new(&outside.sources[name.span.file].name);
        match self.search.find(name, [asker, main], outside.loader) {
            Ok(Found::Loaded(file)) => Target::Library(file),
            Ok(Found::File { path, canonical, text }) => {
                let file = outside.sources.add(path.display().to_string(), text);
                self.search.remember(canonical, file);
                self.add(
                    file,
                    snask_syntax::parse(file, &outside.sources[file].text),
                    true,
                    outside,
                );
                Target::Library(file)
            }
            Ok(Found::Python) => Target::Python(name.text.clone()),
            Err(diagnostic) => {
                outside.diagnostics.push(*diagnostic);
                self.lacks_a_library = true;
                Target::Missing
            }
        }
    }
}

/// A `to use` inside a block is an error, but loading it spares the user a second one.
fn for_each_use(stmt: &Stmt, visit: &mut impl FnMut(&Name)) {
    if let StmtKind::Use(name) = &stmt.kind {
        visit(name);
    }
    for inner in stmt.blocks().flat_map(|block| &block.statements) {
        for_each_use(inner, visit);
    }
}
