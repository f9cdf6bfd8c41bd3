//! The formatter of Snask source.
//!
//! It settles indentation, spaces and blank lines, and leaves the author's words, comments, line
//! breaks and kinds of block as they are.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod blocks;
mod spacing;
pub mod typing;
mod writer;

use snask_source::{Diagnostic, FileId};
use snask_syntax::{parse, print};

/// The formatted text, or the errors that keep it from parsing.
pub fn format(file: FileId, text: &str) -> Result<String, Vec<Diagnostic>> {
    let mut parsed = parse(file, text);
    parsed.diagnostics.retain(Diagnostic::is_error);
    if !parsed.diagnostics.is_empty() {
        return Err(parsed.diagnostics);
    }
    let formatted = blocks::file(text, &parsed.file);
    // Layout carries meaning, and the result is about to replace someone's file.
    let again = parse(file, &formatted);
    let is_valid = !again.diagnostics.iter().any(Diagnostic::is_error);
    assert!(is_valid && print(&again.file) == print(&parsed.file), "formatting changed a program");
    Ok(formatted)
}
