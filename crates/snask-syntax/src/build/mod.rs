//! Turns what the grammar matched into nodes of the tree.

mod arguments;
mod expression;
mod literal;
mod operand;
mod statement;

use snask_source::{Code, Diagnostic, FileId, Message, Span};
use unicode_normalization::UnicodeNormalization;

use crate::ast::{Expr, ExprKind, Name, Signature, StmtKind};
use crate::grammar::{Pair, Pairs};
use crate::token::{BLANKS, span};

/// What stands between two statement ends.
pub(crate) enum Piece {
    Statement(StmtKind),
    Header(Header),
    /// An expression that stands alone, which may or may not be a statement.
    Expression(Expr),
}

/// A statement that is waiting for its block.
#[derive(Clone)]
pub(crate) enum Header {
    When(Expr),
    Whenn(Expr),
    Whenem,
    Spin(Expr),
    Loopy,
    Try,
    Catch(Option<Name>),
    For { variable: Name, items: Expr },
    Craft { name: Name, signature: Signature, result: Option<Name> },
    Error { declares: Vec<Name> },
}

/// Builds one piece, in which the grammar found no fault.
pub(crate) struct Builder<'a> {
    file: FileId,
    /// The offset of the piece in the file.
    start: usize,
    diagnostics: &'a mut Vec<Diagnostic>,
    /// How many `packget` wait for the end of their index.
    open_packgets: usize,
}

impl<'a> Builder<'a> {
    pub fn new(file: FileId, start: usize, diagnostics: &'a mut Vec<Diagnostic>) -> Self {
        Builder { file, start, diagnostics, open_packgets: 0 }
    }

    /// Leaves out the blanks that pest skipped while it looked for an optional last part.
    pub fn span(&self, pair: &Pair) -> Span {
        let start = self.start + pair.as_span().start();
        span(self.file, start, start + pair.as_str().trim_end_matches(BLANKS).len())
    }

    fn name(&self, pair: Pair) -> Name {
        name(pair.as_str(), self.span(&pair))
    }

    fn error(&mut self, span: Span, message: Message, help: Message) -> Expr {
        self.diagnostics.push(Diagnostic::error(Code::Syntax, span, message).with_help(help));
        Expr { kind: ExprKind::Error, span }
    }
}

pub(crate) fn name(text: &str, span: Span) -> Name {
    Name { text: if text.is_ascii() { text.to_owned() } else { text.nfc().collect() }, span }
}

/// The next part of a rule, where the grammar says that there is one.
fn part<'t>(parts: &mut Pairs<'t>) -> Pair<'t> {
    parts.next().expect("the grammar requires this part")
}
