//! Hak to the checked tree, one line at a time.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod operators;
mod syntax;
mod translate;

use snask_hir::Checked;
use snask_source::{FileId, SourceMap};
use snask_translate::Piece;

pub fn check(sources: &SourceMap, main: FileId) -> Checked {
    translate::file(Piece::of(sources, main))
}
