//! Blocks, conditions, loops and jumps, and which statements can never run.

use rustc_hash::FxHashMap;
use snask_hir::{Block, Builtin, Constant, Expr, ExprKind, Items, Role, Stmt, StmtKind, Type};
use snask_source::catalog::check as say;
use snask_source::{Code, Diagnostic, Message, Span};
use snask_syntax::ast::{self, Arm, Declarer, Name};

use super::mismatch::Slot;
use super::{Checker, int, none};
use crate::types;

/// Whether a run can go on to what follows a statement.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Flow {
    GoesOn,
    Stops,
}

/// What the statements of a block so far mean for the next.
#[derive(Default)]
pub struct Sequence<'a> {
    /// The first that no run gets past.
    stop: Option<Span>,
    has_warned: bool,
    kept: FxHashMap<&'a str, Span>,
}

impl<'a> Checker<'a> {
    pub(super) fn block(&mut self, block: &'a ast::Block) -> (Block, Flow) {
        let (mut sequence, mut out) =
            (Sequence::default(), Vec::with_capacity(block.statements.len()));
        self.frame.depth += 1;
        for stmt in &block.statements {
            self.statement_in(&mut sequence, stmt, &mut out);
        }
        self.frame.depth -= 1;
        (out, if sequence.stop.is_some() { Flow::Stops } else { Flow::GoesOn })
    }

    pub(super) fn statement_in(
        &mut self,
        sequence: &mut Sequence<'a>,
        stmt: &'a ast::Stmt,
        out: &mut Block,
    ) {
        if let ast::StmtKind::Declare { declarer: Declarer::Keep, name, .. } = &stmt.kind {
            let first = *sequence.kept.entry(&name.text).or_insert(name.span);
            if first != name.span {
                let error =
                    Diagnostic::error(Code::Constant, name.span, say::kept_twice(&name.text));
                self.report(error.with_related(first, say::kept_here()).with_help(say::use_make()));
            }
        }
        if let Some(stop) = sequence.stop
            && !matches!(stmt.kind, ast::StmtKind::Craft(_))
            && !std::mem::replace(&mut sequence.has_warned, true)
            && !self.project.units[&stmt.span.file].has_syntax_errors
        {
            let warning = Diagnostic::warning(stmt.span, say::unreachable_code())
                .with_code(Code::UnreachableCode)
                .with_related(stop, say::never_gets_past());
            self.report(warning.with_help(say::move_or_remove()));
        }
        if self.statement(stmt, out) == Flow::Stops {
            sequence.stop.get_or_insert(stmt.span);
        }
    }

    pub(super) fn when(
        &mut self,
        arms: &'a [Arm],
        otherwise: Option<&'a ast::Block>,
    ) -> (StmtKind, Flow) {
        let mut all_stop = otherwise.is_some();
        let mut branch = |checker: &mut Self, body| {
            let (block, flow) = checker.block(body);
            all_stop &= flow == Flow::Stops;
            block
        };
        let arms = arms.iter().map(|arm| (self.expr(&arm.condition).expr, branch(self, &arm.body)));
        let arms = arms.collect();
        let otherwise = otherwise.map(|body| branch(self, body)).unwrap_or_default();
        (StmtKind::If { arms, otherwise }, if all_stop { Flow::Stops } else { Flow::GoesOn })
    }

    pub(super) fn spin(&mut self, condition: Expr, body: &'a ast::Block) -> (StmtKind, Flow) {
        let is_endless = matches!(condition.kind, ExprKind::Constant(Constant::Bool(true)));
        let (body, is_left) = self.loop_body(body);
        let flow = if is_endless && !is_left { Flow::Stops } else { Flow::GoesOn };
        (StmtKind::While { condition, body }, flow)
    }

    pub(super) fn for_each(
        &mut self,
        name: &'a Name,
        items: &'a ast::Expr,
        body: &'a ast::Block,
    ) -> StmtKind {
        let given = self.expr(items);
        if types::result(Builtin::LoopSize, &[given.ty]).is_none() && !self.may_be_handle(&given) {
            self.mismatch(Builtin::LoopSize, &[given.ty], body.header);
        }
        let items = match given.expr {
            Expr { kind: ExprKind::Apply(Builtin::Range, bounds), span } => range(bounds, span),
            other => Items::Of(other),
        };
        let target = self.declaration_target(name);
        self.refuse_if_constant(name, target);
        let prologue = self.record_type(target, Type::Any, name.span);
        let body = prologue.into_iter().chain(self.loop_body(body).0).collect();
        StmtKind::For { variable: target.variable, items, body }
    }

    /// The block, and whether a `breaky` leaves it.
    fn loop_body(&mut self, body: &'a ast::Block) -> (Block, bool) {
        self.frame.loops.push(false);
        let (body, _) = self.block(body);
        (body, self.frame.loops.pop() == Some(true))
    }

    pub(super) fn adrift(&mut self, body: &'a ast::Block) {
        let was_adrift = std::mem::replace(&mut self.frame.is_adrift, true);
        self.block(body);
        self.frame.is_adrift = was_adrift;
    }

    pub(super) fn breaky(&mut self, span: Span) -> Option<StmtKind> {
        match self.frame.loops.last_mut() {
            Some(is_left) => {
                *is_left = true;
                Some(StmtKind::Break)
            }
            None if self.frame.craft.is_some() => self.back(None, span),
            None => self.misplaced(span, say::breaky_outside(), say::end_with_exit()),
        }
    }

    pub(super) fn skipit(&mut self, span: Span) -> Option<StmtKind> {
        match self.frame.loops.is_empty() {
            true => self.misplaced(span, say::skipit_outside(), say::what_skipit_does()),
            false => Some(StmtKind::Continue),
        }
    }

    pub(super) fn back(&mut self, value: Option<&'a ast::Expr>, span: Span) -> Option<StmtKind> {
        let given = value.map(|value| (self.expr(value), value.span));
        let Some(craft) = self.frame.craft else {
            return self.misplaced(span, say::back_outside(), say::end_with_exit());
        };
        let ast::Craft { name, result, .. } = self.symbols.crafts[craft].syntax;
        let wanted = types::annotated(result);
        let value = match given {
            Some((given, span)) => {
                let origin = result.as_ref().map(|result| result.span);
                self.fit(given, span, Slot::new(Role::Result, name, wanted, origin))
            }
            None if types::may_fit(Type::Void, wanted) || self.frame.is_adrift => none(span),
            None => {
                let message = say::returns_nothing(&name.text, wanted.a_value());
                self.error(Code::TypeMismatch, span, message, say::give_a_result(wanted.a_value()));
                none(span)
            }
        };
        Some(StmtKind::Return(value))
    }

    /// Reports a statement that cannot stand here, unless a broken header may have allowed it.
    pub(super) fn misplaced(
        &mut self,
        span: Span,
        message: Message,
        help: Message,
    ) -> Option<StmtKind> {
        if !self.frame.is_adrift {
            self.error(Code::Misplaced, span, message, help);
        }
        None
    }
}

pub fn push(out: &mut Block, kind: StmtKind, span: Span) {
    out.push(Stmt { kind, span });
}

fn range(mut bounds: Vec<Expr>, call: Span) -> Items {
    if bounds.len() == 1 {
        bounds.insert(0, int(0, call));
    }
    let mut bounds = bounds.into_iter();
    let [from, to, step] = [(); 3].map(|()| bounds.next().unwrap_or_else(|| int(1, call)));
    Items::Range { from: from.into(), to: to.into(), step: step.into(), call }
}
