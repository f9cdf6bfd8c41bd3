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
mod libraries;
mod loader;
mod lower;
mod mistakes;
mod project;
mod scope;
mod search;
mod session;
mod suggest;
mod symbols;
mod types;

pub use index::{Index, Symbol, SymbolKind};
pub use loader::{Loader, PythonAnswer};
use project::{Outside, Project};
pub use session::Session;
use snask_hir::Checked;
use snask_source::{Code, Diagnostic, FileId, SourceMap, Span};
use symbols::Symbols;

/// Checks the program that starts in `main`, adding the libraries that it uses to `sources`.
pub fn check(sources: &mut SourceMap, main: FileId, loader: &mut dyn Loader) -> Checked {
    run(sources, main, loader, None)
}

/// As [`check`], and also tells what each name means.
pub fn analyse(sources: &mut SourceMap, main: FileId, loader: &mut dyn Loader) -> (Checked, Index) {
    let mut index = Index::default();
    (run(sources, main, loader, Some(&mut index)), index)
}

fn run(
    sources: &mut SourceMap,
    main: FileId,
    loader: &mut dyn Loader,
    index: Option<&mut Index>,
) -> Checked {
    let (mut project, mut diagnostics) = (Project::default(), Vec::new());
    let parsed = snask_syntax::parse(main, &sources[main].text);
    project.load(main, parsed, &mut Outside { sources, loader, diagnostics: &mut diagnostics });
    let mut checked = judge(&project, &Symbols::of(&project), sources, main, diagnostics, index);
    // A library that is checked by itself, as in an editor, has its calls in other files.
    let path = sources[main].name.as_ref();
    (checked.diagnostics)
        .retain(|it| it.code != Some(Code::NeverCalled) || !libraries::is_library(path, loader));
    checked
}

/// Checks a project, whose loading gave these diagnostics.
fn judge(
    project: &Project,
    symbols: &Symbols,
    sources: &SourceMap,
    main: FileId,
    mut diagnostics: Vec<Diagnostic>,
    index: Option<&mut Index>,
) -> Checked {
    let lowered = lower::lower(project, symbols, sources, Span { file: main, start: 0, end: 0 });
    if let Some(index) = index {
        *index = index::build(symbols, &lowered.references);
    }
    // The search for mistakes can use their memory.
    drop(lowered.references);
    diagnostics.extend(lowered.diagnostics);
    mistakes::find(project, symbols, sources, main, &mut diagnostics);
    diagnostics.retain(|diagnostic| !mistakes::is_silenced(diagnostic, sources));
    diagnostics.sort_by_key(|diagnostic| diagnostic.span.map(|span| (span.file, span.start)));
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    Checked { program: is_sound.then_some(lowered.program), diagnostics }
}
