//! Lowering statements.

use snask_hir::{Builtin, Expr, ExprKind, Stmt, StmtKind, Variable};

use super::Lowering;
use crate::{Const, Op, Terminator, Value};

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) {
        block.iter().for_each(|stmt| self.stmt(stmt));
    }

    fn stmt(&mut self, stmt: &Stmt) {
        self.locate(stmt.span);
        if self.marks_statements {
            self.code.effect(Op::Mark, &[]);
        }
        match &stmt.kind {
            StmtKind::Declare(variable, value) => {
                let value = self.replacement(*variable, value).unwrap_or_else(|| self.expr(value));
                self.store(*variable, value);
            }
            StmtKind::Assign { variable, name, value } => {
                let value = self.replacement(*variable, value).unwrap_or_else(|| {
                    let value = self.expr(value);
                    self.read(*variable, *name);
                    value
                });
                self.store(*variable, value);
            }
            StmtKind::Unset(variable) => {
                let unset = self.code.constant(Const::Unset);
                self.store(*variable, unset);
            }
            StmtKind::Eval(expr) => _ = self.expr(expr),
            StmtKind::If { arms, otherwise } => self.conditional(arms, otherwise),
            StmtKind::While { condition, body } => self.while_loop(condition, body),
            StmtKind::For { variable, items, body } => {
                self.for_loop(*variable, items, body, stmt.span)
            }
            StmtKind::Break => self.leave(Terminator::Jump(self.innermost_loop().after.into())),
            StmtKind::Continue => {
                self.leave(Terminator::Jump(self.innermost_loop().next_round.into()))
            }
            StmtKind::Return(value) => {
                let value = self.expr(value);
                self.leave(Terminator::Return(value));
            }
        }
    }

    fn innermost_loop(&self) -> super::LoopTargets {
        *self.loops.last().expect("front ends reject a jump outside a loop")
    }

    /// Ends the current block. What follows is unreachable.
    fn leave(&mut self, end: Terminator) {
        self.code.end(end);
        self.code.block = self.code.new_block();
    }

    fn conditional(&mut self, arms: &[(Expr, Vec<Stmt>)], otherwise: &[Stmt]) {
        let after = self.code.new_block();
        for (condition, body) in arms {
            let (then, next) = (self.code.new_block(), self.code.new_block());
            self.branch_on(condition, then, next);
            self.code.block = then;
            self.block(body);
            self.jump_then(after, next);
        }
        self.block(otherwise);
        self.jump_then(after, after);
    }

    /// Lowers `g + a + b …` on its way into the global `g`, if that is what `value` is. All the
    /// operands that could see `g` are evaluated first; then `g` lets go of its value, so that a
    /// str is left with one owner and grows in place.
    fn replacement(&mut self, variable: Variable, value: &Expr) -> Option<Value> {
        let Variable::Global(global) = variable else { return None };
        let (first, terms) = match &value.kind {
            ExprKind::Apply(Builtin::Fit, operands) => {
                let mut args = vec![self.replacement(variable, &operands[0])?];
                args.extend(self.exprs(&operands[1..]));
                return Some(self.apply(Builtin::Fit, &args, value.span));
            }
            ExprKind::Apply(Builtin::Add, operands) => {
                (&operands[0], vec![(&operands[1], value.span)])
            }
            ExprKind::Chain(first, links)
                if links.iter().all(|link| link.builtin == Builtin::Add) =>
            {
                (&**first, links.iter().map(|link| (&link.operands[0], link.span)).collect())
            }
            _ => return None,
        };
        if !matches!(first.kind, ExprKind::Read(read) if read == variable) || terms.is_empty() {
            return None;
        }
        let last_to_see = terms.iter().rposition(|(term, _)| may_see(term, variable));
        let mut sum = self.expr(first);
        for (index, &(term, span)) in terms.iter().enumerate() {
            let term = self.expr(term);
            if index == last_to_see.unwrap_or(0) {
                // A craft may have unset it.
                self.read(variable, first.span);
                self.code.effect(Op::ClearGlobal(global), &[]);
            }
            sum = self.apply(Builtin::Add, &[sum, term], span);
        }
        Some(sum)
    }
}

fn may_see(expr: &Expr, variable: Variable) -> bool {
    let mut sees = false;
    expr.walk(&mut |part| {
        sees |= match part.kind {
            ExprKind::Read(other) | ExprKind::IsSet(other) => other == variable,
            ExprKind::Call(..) => true,
            _ => false,
        }
    });
    sees
}
