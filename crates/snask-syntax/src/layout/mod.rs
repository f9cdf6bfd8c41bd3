//! The layout pass: nests statements and headers into blocks of the four kinds.
//!
//! Open blocks are kept on a stack, so nothing here recurses.

mod continuation;

use snask_source::catalog::syntax as say;
use snask_source::{Code, Diagnostic, Message, Span};

use crate::ast::{Arm, Block, BlockKind, Catch, Craft, Expr, ExprKind, Stmt, StmtKind};
use crate::build::Header;
use crate::cursor::Place;

/// A block that has not ended yet.
#[derive(Clone)]
pub(crate) struct Open {
    pub header: Header,
    pub block: Block,
    /// The indentation of the header's line.
    pub indent: usize,
    /// The header has an error, so the block's kind is a guess and nothing more is blamed on it.
    pub is_guessed: bool,
}

#[derive(Clone, Default)]
pub(crate) struct Layout {
    top_level: Vec<Stmt>,
    open: Vec<Open>,
    /// The header of the last block whose closer stood to its left, and so may be another's.
    suspect: Option<Span>,
    /// The header of each `try` that no `catch` has continued so far.
    lone_tries: Vec<Span>,
    pub errors: Vec<Diagnostic>,
}

impl Layout {
    pub fn depth(&self) -> usize {
        self.open.len()
    }

    /// Whether the text cannot end here, because a block needs its closer or a `try` its `catch`.
    pub fn is_waiting(&self) -> bool {
        self.awaits_catch()
            || self.open.iter().any(|open| match open.block.kind {
                BlockKind::Braced => true,
                BlockKind::Flat => !open.is_guessed,
                BlockKind::Inline | BlockKind::Indented => false,
            })
    }

    /// Forgets all that cannot affect how later statements nest, which leaves little to clone.
    pub fn prune(&mut self) {
        let open = self.open.iter_mut().map(|open| &mut open.block.statements);
        for statements in open.chain([&mut self.top_level]) {
            statements.drain(..statements.len().saturating_sub(1));
            let Some(last) = statements.last_mut() else { continue };
            let empty = |block: &Block| Block { statements: Vec::new(), ..*block };
            let condition = Expr { kind: ExprKind::Error, span: last.span };
            last.kind = match &last.kind {
                StmtKind::When { arms, otherwise } => StmtKind::When {
                    arms: Vec::from_iter(
                        arms.last().map(|arm| Arm { condition, body: empty(&arm.body) }),
                    ),
                    otherwise: otherwise.as_ref().map(empty),
                },
                StmtKind::Try { body, catch } => StmtKind::Try {
                    body: empty(body),
                    catch: catch.as_ref().map(|it| Catch { variable: None, body: empty(&it.body) }),
                },
                _ => StmtKind::Skipit,
            };
        }
    }

    /// Ends the blocks that a statement or header at this place is outside of.
    pub fn reach(&mut self, place: Place) {
        if place.starts_line {
            self.dedent(place.indent);
        }
    }

    pub fn push(&mut self, statement: Stmt) {
        if matches!(statement.kind, StmtKind::Error { .. }) {
            self.excuse_try();
        }
        self.statements().push(statement);
    }

    pub fn open(&mut self, mut open: Open) {
        self.find_continued(&mut open);
        self.open.push(open);
    }

    pub fn done(&mut self, done: Span, place: Place) {
        if place.starts_line {
            self.dedent(place.indent + 1);
        }
        match self.open.last().map(|open| &open.block) {
            Some(block) if block.kind == BlockKind::Braced => {
                self.error(done, say::done_in_braces(), say::done_in_braces_help());
            }
            Some(_) => self.close_with(done, place),
            None => {
                let last = self.top_level.last().and_then(|last| last.blocks().next_back());
                let help = match last.filter(|last| last.closer.is_none()).map(|last| last.kind) {
                    Some(BlockKind::Inline) => say::done_after_inline_help(),
                    _ => say::stray_done_help(),
                };
                self.error(done, say::stray_done(), help);
            }
        }
    }

    pub fn close_brace(&mut self, brace: Span, place: Place) {
        match self.open.iter().rposition(|open| open.block.kind == BlockKind::Braced) {
            Some(braced) => {
                self.end_down_to(braced + 1);
                self.close_with(brace, place);
            }
            None => self.error(brace, say::closes_nothing("}"), say::stray_brace_help()),
        }
    }

    pub fn finish(mut self) -> (Vec<Stmt>, Vec<Diagnostic>) {
        self.end_down_to(0);
        self.report_lone_tries();
        (self.top_level, self.errors)
    }

    fn statements(&mut self) -> &mut Vec<Stmt> {
        self.open.last_mut().map_or(&mut self.top_level, |open| &mut open.block.statements)
    }

    /// At the start of a line: ends the indented blocks whose header is at least `indent` deep,
    /// then the inline blocks that this leaves innermost.
    fn dedent(&mut self, indent: usize) {
        let reachable = self.open.iter().enumerate().rev();
        let outermost = reachable
            .take_while(|(_, open)| open.block.kind != BlockKind::Braced)
            .filter(|(_, open)| open.block.kind == BlockKind::Indented && open.indent >= indent)
            .last();
        self.end_down_to(outermost.map_or(self.depth(), |(depth, _)| depth));
        while self.open.last().is_some_and(|open| open.block.kind == BlockKind::Inline) {
            self.end_down_to(self.depth() - 1);
        }
    }

    fn close_with(&mut self, closer: Span, place: Place) {
        let mut open = self.open.pop().expect("the caller found a block to close");
        if place.starts_line && place.indent < open.indent {
            self.suspect = Some(open.block.header);
        }
        open.block.closer = Some(closer);
        self.attach(open);
    }

    /// Ends blocks that have no closer, until `depth` of them are left.
    fn end_down_to(&mut self, depth: usize) {
        while self.depth() > depth {
            let mut open = self.open.pop().expect("the depth is not zero");
            let mut strays = Vec::new();
            if matches!(open.block.kind, BlockKind::Braced | BlockKind::Flat) {
                self.unclosed(&open);
                // Had the block been closed, what can only stand at top level would be outside it.
                let statements = &mut open.block.statements;
                let is_top_level =
                    |stmt: &Stmt| matches!(stmt.kind, StmtKind::Craft(_) | StmtKind::Use(_));
                let first_stray = statements.iter().position(is_top_level);
                strays = statements.split_off(first_stray.unwrap_or(statements.len()));
            } else {
                self.check_filled(&open);
            }
            self.attach(open);
            self.statements().append(&mut strays);
        }
    }

    fn unclosed(&mut self, Open { block, is_guessed, .. }: &Open) {
        let (message, help) = match block.kind {
            _ if *is_guessed => return,
            BlockKind::Braced => (say::missing_brace(), say::missing_brace_help()),
            _ if block.statements.is_empty() => (say::empty_block(), say::empty_block_help()),
            _ => (say::missing_done(), say::missing_done_help()),
        };
        let mut error = Diagnostic::error(Code::Syntax, block.header, message).with_help(help);
        if let Some(inner) = self.suspect.take().filter(|inner| inner.start > block.header.start) {
            error = error.with_related(inner, say::took_the_closer());
        }
        self.errors.push(error);
    }

    fn check_filled(&mut self, open: &Open) {
        if open.block.statements.is_empty() && !open.is_guessed {
            self.error(open.block.header, say::empty_block(), say::empty_block_help());
        }
    }

    fn attach(&mut self, Open { header, block: mut body, is_guessed, .. }: Open) {
        body.statements.shrink_to_fit();
        let last = body.statements.last();
        let last = last.map(|last| last.blocks().next_back().map_or(last.span, |block| block.span));
        body.span = body.span.to(body.closer.or(last).unwrap_or(body.span));
        let span = body.header;
        let kind = match (header, self.statements().last_mut().map(|last| &mut last.kind)) {
            (Header::Whenn(condition), Some(StmtKind::When { arms, .. })) => {
                return arms.push(Arm { condition, body });
            }
            (Header::Whenem, Some(StmtKind::When { otherwise, .. })) => {
                return *otherwise = Some(body);
            }
            (Header::Catch(variable), Some(StmtKind::Try { catch, .. })) => {
                return *catch = Some(Catch { variable, body });
            }
            (Header::Whenn(_) | Header::Whenem | Header::Catch(_), _) => {
                unreachable!("`open` found the statement that it continues")
            }
            (Header::Try, _) => {
                // A broken last statement may hold the `catch`, as in `try: f() catch: g()`.
                let ends_broken = matches!(
                    body.statements.last(),
                    Some(Stmt { kind: StmtKind::Error { .. }, .. })
                );
                self.lone_tries.extend((!is_guessed && !ends_broken).then_some(span));
                StmtKind::Try { body, catch: None }
            }
            (Header::When(condition), _) => {
                StmtKind::When { arms: vec![Arm { condition, body }], otherwise: None }
            }
            (Header::Spin(condition), _) => StmtKind::Spin { condition, body },
            (Header::Loopy, _) => StmtKind::Loopy(body),
            (Header::For { variable, items }, _) => StmtKind::For { variable, items, body },
            (Header::Craft { name, signature, result }, _) => {
                StmtKind::Craft(Craft { name, signature, result, body })
            }
            (Header::Error { declares }, _) => StmtKind::Error { declares, body: Some(body) },
        };
        self.push(Stmt { kind, span });
    }

    fn error(&mut self, span: Span, message: Message, help: Message) {
        self.errors.push(Diagnostic::error(Code::Syntax, span, message).with_help(help));
    }
}
