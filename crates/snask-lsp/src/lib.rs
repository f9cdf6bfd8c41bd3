//! The language server: diagnostics for every language, and navigation and editing for Snask.
//!
//! Each open document is checked as a main file, from its whole text, by the compiler's own front
//! ends. Files and Python are reached only through the [`Host`].
//!
//! Internal to `snaskc`: this crate is not a public API.

mod analysis;
mod features;
mod frames;
mod position;
mod protocol;
mod server;
mod uri;
mod workspace;

use std::path::Path;

pub use server::{Ending, serve};
use snask_check::Loader;
use snask_hir::Checked;
use snask_source::{FileId, SourceMap};

/// Checks a main file in one of the languages beside Snask.
pub type FrontEnd = fn(&SourceMap, FileId) -> Checked;

/// What the server needs from the compiler around it.
pub trait Host: Loader {
    /// The front end for a document, given the editor's name for its language. `None` for Snask.
    fn other_front_end(&self, path: &Path, language_id: &str) -> Option<FrontEnd>;
}
