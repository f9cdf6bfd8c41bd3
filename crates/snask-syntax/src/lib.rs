//! Snask text to its syntax tree.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod ast;

use snask_source::{Diagnostic, FileId};

/// How deep blocks may nest, and how deep brackets may.
pub const MAX_NESTING: usize = 256;

/// A file's tree, and what is wrong with its text.
#[derive(Clone, Debug, Default)]
pub struct Parsed {
    pub file: ast::File,
    /// Errors and warnings, in the order of their places.
    pub diagnostics: Vec<Diagnostic>,
}

/// Parses decoded text, whose lines end in LF. There is a tree even if there are errors.
pub fn parse(_file: FileId, _text: &str) -> Parsed {
    Parsed::default()
}
