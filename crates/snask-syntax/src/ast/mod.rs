//! The syntax tree.
//!
//! It is only as deep as the source's blocks and brackets: a run of operators, of indexes or of
//! `whenn` is one flat node. Spellings that mean the same (`is` and `==`) are one node, and their
//! spans tell them apart. An `Error` node stands for text whose fault is already reported.

mod expr;
mod stmt;

pub use expr::{BinaryOp, Exponent, Expr, ExprKind, Link, Literal, Suffix, SuffixKind};
use snask_source::Span;
pub use stmt::{
    Arm, Block, BlockKind, Catch, Craft, Declarer, Grabber, Param, Signature, Stmt, StmtKind,
};

#[derive(Clone, Debug, Default)]
pub struct File {
    pub statements: Vec<Stmt>,
}

/// The name of a variable, craft, type or member.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// In NFC, so that equal names have equal text.
    pub text: String,
    pub span: Span,
}

// Every node is as large as its largest kind, so the rare large parts are boxed.
const _: () = assert!(size_of::<Expr>() <= 56 && size_of::<Stmt>() <= 208);

/// Gives up a vector's spare room. Most hold one item, in room for four.
pub(crate) fn fitted<T>(mut items: Vec<T>) -> Vec<T> {
    items.shrink_to_fit();
    items
}
