//! Command to the checked tree.
//!
//! Each line is parsed alone, indentation puts the lines in blocks, the rules that span lines are
//! checked, and only then is the program translated. The language reports only its first error.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod expressions;
mod names;
mod operation;
mod operators;
mod outline;
mod rules;
mod syntax;
mod translate;

use snask_hir::{Checked, Program};
use snask_source::{Diagnostic, FileId, SourceMap};
use snask_translate::{At, Piece};

use crate::names::Names;
use crate::outline::Outline;

pub fn check(sources: &SourceMap, main: FileId) -> Checked {
    match program(Piece::of(sources, main)) {
        Ok(program) => Checked { program: Some(program), diagnostics: Vec::new() },
        Err(error) => Checked { program: None, diagnostics: vec![*error] },
    }
}

fn program(text: Piece) -> Result<Program, Box<Diagnostic>> {
    let outline = Outline::of(text.lines().filter_map(syntax::parse))?;
    let names = Names::of(&outline);
    rules::check(&outline, &names)?;
    Ok(translate::program(&outline, &names, At(text.take(0).span())))
}
