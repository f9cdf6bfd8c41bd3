//! What the front ends of SnipPy, Hak and Command share: places in the source, builders for the
//! checked tree, braced blocks and the limits on nesting.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod blocks;
mod build;
mod locals;
mod text;

pub use blocks::{Blocks, Condition, MAX_NESTING, Opener, blocks_too_deep, parentheses_too_deep};
pub use build::{At, BOOL, FLOAT, INT, NUMBER, STR, Typed, VOID};
pub use locals::Locals;
pub use text::{Piece, normalized};

use cranelift_entity::PrimaryMap;
use snask_hir::{Block, Checked, Program};
use snask_source::{Diagnostic, ErrorStyle};

/// The outcome for a language that has no functions, whose variables are all locals of the entry.
pub fn script(locals: Locals, body: Block, at: At, mut diagnostics: Vec<Diagnostic>) -> Checked {
    diagnostics.sort_by_key(|diagnostic| diagnostic.span);
    let program = (!diagnostics.iter().any(Diagnostic::is_error)).then(|| {
        let mut functions = PrimaryMap::new();
        let entry = functions.push(locals.into_function(None, body, at));
        Program { functions, globals: PrimaryMap::new(), entry, error_style: ErrorStyle::Annotated }
    });
    Checked { program, diagnostics }
}
