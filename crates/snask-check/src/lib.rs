//! Names, scopes, static types and libraries: Snask to the checked tree.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod loader;

pub use loader::{Loader, PythonAnswer};
use snask_hir::Checked;
use snask_source::{FileId, SourceMap};

/// Checks the program that starts in `main`, adding the libraries that it uses to `sources`.
pub fn check(_sources: &mut SourceMap, _main: FileId, _loader: &mut dyn Loader) -> Checked {
    Checked { program: None, diagnostics: Vec::new() }
}
