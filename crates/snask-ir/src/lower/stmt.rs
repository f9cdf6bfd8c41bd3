//! Lowering statements.

use snask_hir::{Expr, Stmt, StmtKind};

use super::Lowering;
use crate::{Const, Terminator};

impl Lowering<'_> {
    pub(super) fn block(&mut self, block: &[Stmt]) {
        block.iter().for_each(|stmt| self.stmt(stmt));
        self.show_variables();
    }

    fn stmt(&mut self, stmt: &Stmt) {
        self.locate(stmt.span);
        self.mark_statement();
        match &stmt.kind {
            StmtKind::Declare(variable, value) => self.assign(*variable, value, None),
            StmtKind::Assign { variable, name, value } => {
                self.assign(*variable, value, Some(*name))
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
            StmtKind::Try { body, variable, handler } => self.attempt(body, *variable, handler),
            StmtKind::Break => self.leave(Terminator::Jump(self.innermost_loop().after.into())),
            StmtKind::Continue => {
                self.leave(Terminator::Jump(self.innermost_loop().next_round.into()))
            }
            StmtKind::Return(value) => {
                let value = self.expr(value);
                self.keep_locals_alive();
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
}
