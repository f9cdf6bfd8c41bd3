//! Snask text to its syntax tree.
//!
//! A pest grammar reads one statement or header at a time, and the layout pass nests them into
//! blocks. A broken one gives one error and a stand-in, and reading goes on after it.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod ast;
mod build;
mod cursor;
mod entry;
mod grammar;
mod layout;
mod parser;
mod print;
mod recovery;
pub mod token;
mod warnings;

pub use cursor::indentation;
pub use entry::{Completeness, Entry};
pub use print::print;
use snask_source::{Diagnostic, FileId};
pub use token::reserved_words;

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
pub fn parse(file: FileId, text: &str) -> Parsed {
    parser::Parser::new(file, text, false).run()
}

/// As [`parse`], for what is typed at a prompt: at top level any expression may stand alone, and a
/// bare name stays a name.
pub fn parse_entry(file: FileId, text: &str) -> Parsed {
    parser::Parser::new(file, text, true).run()
}
