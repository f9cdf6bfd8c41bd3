//! Names, scopes, static types and libraries: Snask to the checked tree.
//!
//! `project` loads the files, `symbols` gathers what they declare, and `lower` judges each
//! statement while it builds the tree. `mistakes` then warns of what is valid but hardly meant.
//! Time is linear in the size of the program, and recursion is no deeper than its blocks and
//! brackets.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod builtins;
mod index;
mod loader;
mod lower;
mod mistakes;
mod project;
mod scope;
mod search;
mod suggest;
mod symbols;
mod types;

pub use index::{Index, Symbol, SymbolKind};
pub use loader::{Loader, PythonAnswer};
use project::{Outside, Project};
use snask_hir::Checked;
use snask_source::{Diagnostic, FileId, SourceMap, Span};
use snask_syntax::Parsed;
use symbols::Symbols;

/// Checks the program that starts in `main`, adding the libraries that it uses to `sources`.
pub fn check(sources: &mut SourceMap, main: FileId, loader: &mut dyn Loader) -> Checked {
    run(&mut Project::default(), snask_syntax::parse, sources, main, loader, None)
}

/// As [`check`], and also tells what each name means.
pub fn analyse(sources: &mut SourceMap, main: FileId, loader: &mut dyn Loader) -> (Checked, Index) {
    let mut index = Index::default();
    (
        run(&mut Project::default(), snask_syntax::parse, sources, main, loader, Some(&mut index)),
        index,
    )
}

/// A program that grows one entry at a time, as at a prompt.
#[derive(Clone, Default)]
pub struct Session {
    project: Project,
}

impl Session {
    /// Checks one more entry, which is forgotten if it has errors.
    ///
    /// The program holds the latest craft of each name. It runs only the new statements, and
    /// returns the value of a last one that is an expression. Globals keep their names from one
    /// program to the next. In a craft, a name that nothing declares yet is only a warning.
    pub fn check(
        &mut self,
        sources: &mut SourceMap,
        entry: FileId,
        loader: &mut dyn Loader,
    ) -> Checked {
        let mut project = self.project.clone();
        project.is_interactive = true;
        let mut checked =
            run(&mut project, snask_syntax::parse_entry, sources, entry, loader, None);
        let is_new = |span: Span| span.file >= entry;
        checked.diagnostics.retain(|it| it.is_error() || it.span.is_none_or(is_new));
        if checked.program.is_some() {
            self.project = project;
        }
        checked
    }
}

fn run(
    project: &mut Project,
    parse: fn(FileId, &str) -> Parsed,
    sources: &mut SourceMap,
    main: FileId,
    loader: &mut dyn Loader,
    index: Option<&mut Index>,
) -> Checked {
    let mut diagnostics = Vec::new();
    let parsed = parse(main, &sources[main].text);
    project.load(main, parsed, &mut Outside { sources, loader, diagnostics: &mut diagnostics });
    let symbols = Symbols::of(project);
    let lowered = lower::lower(project, &symbols, sources, Span { file: main, start: 0, end: 0 });
    if let Some(index) = index {
        *index = index::build(&symbols, &lowered.references);
    }
    diagnostics.extend(lowered.diagnostics);
    mistakes::find(project, &symbols, sources, main, &mut diagnostics);
    diagnostics.retain(|diagnostic| !mistakes::is_silenced(diagnostic, sources));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.map(|span| (span.file, span.start)));
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    Checked { program: is_sound.then_some(lowered.program), diagnostics }
}
