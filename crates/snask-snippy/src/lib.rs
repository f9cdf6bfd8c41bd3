//! SnipPy to the checked tree, with every lexical, syntax and type error found in one pass.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod checker;
mod expressions;
mod statements;
mod strings;
mod syntax;
mod types;

use snask_hir::Checked;
use snask_source::{FileId, SourceMap};
use snask_translate::Piece;

pub fn check(sources: &SourceMap, main: FileId) -> Checked {
    checker::file(Piece::of(sources, main))
}
