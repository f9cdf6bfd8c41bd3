//! Puts statements together into blocks as `{` and `}` go by, and keeps the names of each block.

use std::collections::HashMap;

use snask_hir::{Block, Builtin, Stmt, StmtKind};
use snask_source::catalog::small_languages as say;
use snask_source::{Code, Diagnostic, Span};

use crate::{At, Typed};

/// The most levels of blocks, and of parentheses, in any language.
pub const MAX_NESTING: usize = 256;

pub fn blocks_too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(Code::TooDeep, span, say::blocks_too_deep(MAX_NESTING))
        .with_help(say::blocks_too_deep_help())
}

pub fn parentheses_too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(Code::TooDeep, span, say::parentheses_too_deep(MAX_NESTING))
        .with_help(say::parentheses_too_deep_help())
}

/// A test, and the statements that must run before each evaluation of it.
pub struct Condition {
    pub setup: Block,
    pub test: Typed,
}

impl Condition {
    /// The loop that runs `body` while this holds.
    pub fn repeat(self, body: Block, at: At) -> Stmt {
        let Condition { mut setup, test } = self;
        if setup.is_empty() {
            return at.stmt(StmtKind::While { condition: test.expr, body });
        }
        setup.push(at.when(at.apply(Builtin::Not, [test]), vec![at.stmt(StmtKind::Break)]));
        setup.extend(body);
        at.stmt(StmtKind::While { condition: at.bool(true).expr, body: setup })
    }
}

/// What a block belongs to.
pub enum Opener {
    If(Typed),
    ElseIf(Typed),
    Else,
    /// A loop, and what ends each of its rounds.
    While(Condition, Block),
    /// A header with an error. It may have been an `if`, so an `else` may follow.
    Faulty,
}

struct Open {
    opener: Opener,
    span: Span,
    outer: Block,
    outer_names: usize,
}

/// The blocks in progress, with a `T` for each name that is known in them.
pub struct Blocks<T> {
    current: Block,
    open: Vec<Open>,
    else_may_follow: bool,
    names: HashMap<String, T>,
    name_order: Vec<String>,
}

impl<T> Default for Blocks<T> {
    fn default() -> Self {
        Blocks {
            current: Block::new(),
            open: Vec::new(),
            else_may_follow: false,
            names: HashMap::new(),
            name_order: Vec::new(),
        }
    }
}

impl<T> Blocks<T> {
    pub fn extend(&mut self, statements: impl IntoIterator<Item = Stmt>) {
        self.current.extend(statements);
        self.else_may_follow = false;
    }

    pub fn get(&self, name: &str) -> Option<&T> {
        self.names.get(name)
    }

    /// Makes the name known to the end of the current block, unless it is known already.
    pub fn define(&mut self, name: String, meaning: T) {
        if !self.names.contains_key(&name) {
            self.names.insert(name.clone(), meaning);
            self.name_order.push(name);
        }
    }

    /// Checks that an `else` at this place has an `if` before it.
    pub fn check_else(&self, span: Span) -> Result<(), Box<Diagnostic>> {
        if self.else_may_follow { Ok(()) } else { Err(stray_else(span).into()) }
    }

    /// After an error here, which is that of the limit on nesting, no more blocks make sense.
    pub fn open(&mut self, opener: Opener, span: Span) -> Result<(), Box<Diagnostic>> {
        if self.open.len() == MAX_NESTING {
            return Err(blocks_too_deep(span).into());
        }
        let outer = std::mem::take(&mut self.current);
        self.open.push(Open { opener, span, outer, outer_names: self.name_order.len() });
        self.else_may_follow = false;
        Ok(())
    }

    pub fn close(&mut self, brace: Span) -> Result<(), Box<Diagnostic>> {
        let Some(Open { opener, span, outer, outer_names }) = self.open.pop() else {
            return Err(stray_brace(brace).into());
        };
        for name in self.name_order.drain(outer_names..) {
            self.names.remove(&name);
        }
        let mut body = std::mem::replace(&mut self.current, outer);
        self.else_may_follow = matches!(opener, Opener::If(_) | Opener::ElseIf(_) | Opener::Faulty);
        match (opener, self.current.last_mut().map(|last| &mut last.kind)) {
            (Opener::If(test), _) => self.current.push(At(span).when(test, body)),
            (Opener::ElseIf(test), Some(StmtKind::If { arms, .. })) => arms.push((test.expr, body)),
            (Opener::Else, Some(StmtKind::If { otherwise, .. })) => *otherwise = body,
            (Opener::While(condition, step), _) => {
                body.extend(step);
                self.current.push(condition.repeat(body, At(span)));
            }
            // An error has been reported, so the tree will not be used.
            (Opener::ElseIf(_) | Opener::Else | Opener::Faulty, _) => {}
        }
        Ok(())
    }

    /// The statements of the file, or the error for a block that is still open.
    pub fn finish(self) -> Result<Block, Box<Diagnostic>> {
        match self.open.last() {
            None => Ok(self.current),
            Some(open) => Err(unclosed_block(open.span).into()),
        }
    }
}

fn stray_else(span: Span) -> Diagnostic {
    Diagnostic::error(Code::Syntax, span, say::stray_else()).with_help(say::stray_else_help())
}

fn stray_brace(span: Span) -> Diagnostic {
    Diagnostic::error(Code::Syntax, span, say::stray_brace()).with_help(say::stray_brace_help())
}

fn unclosed_block(span: Span) -> Diagnostic {
    Diagnostic::error(Code::Syntax, span, say::unclosed_block())
        .with_help(say::unclosed_block_help())
}
