//! Lowering loops.

use snask_hir::{Builtin, Constant, Expr, ExprKind, Items, Stmt, Variable};
use snask_source::Span;

use super::{LoopTargets, Lowering};
use crate::{Block, Op, Slot, Tags, Value};

impl Lowering<'_> {
    pub(super) fn while_loop(&mut self, condition: &Expr, body: &[Stmt]) {
        let test = |this: &mut Self, round, after| this.branch_on(condition, round, after);
        self.rotated_loop(test, |_| {}, body, |_| {});
    }

    pub(super) fn for_loop(
        &mut self,
        variable: Variable,
        items: &Items,
        body: &[Stmt],
        span: Span,
    ) {
        match items {
            Items::Of(items) => self.items_loop(variable, items, body, span),
            Items::Range { from, to, step, call } => {
                self.range_loop(variable, [from, to, step], body, *call);
            }
        }
    }

    fn items_loop(&mut self, variable: Variable, items: &Expr, body: &[Stmt], span: Span) {
        let items = self.expr(items);
        let items = self.iterate(items, span);
        let size = self.apply(Builtin::LoopSize, &[items], span);
        let (zero, one) = (self.code.int(0), self.code.int(1));
        let cursor = self.counter(zero);
        let test = |this: &mut Self, round, after| {
            let from = this.get(cursor);
            let found = this.apply(Builtin::LoopSeek, &[items, from, size], span);
            this.code.effect(Op::Set(cursor), &[found]);
            let end = this.apply(Builtin::LoopEnd, &[items], span);
            let more = this.apply(Builtin::Less, &[found, end], span);
            this.code.branch(more, round, after);
        };
        let begin = |this: &mut Self| {
            let position = this.get(cursor);
            let item = this.apply(Builtin::LoopItem, &[items, position], span);
            this.store(variable, item);
        };
        self.rotated_loop(test, begin, body, |this| this.advance(cursor, one, span));
    }

    fn range_loop(&mut self, variable: Variable, bounds: [&Expr; 3], body: &[Stmt], span: Span) {
        let [from, to, step] = bounds.map(|bound| self.expr(bound));
        let [from, to] = [from, to].map(|bound| self.apply(Builtin::RangeBound, &[bound], span));
        let step = self.apply(Builtin::RangeStep, &[step], span);
        let known_test = match bounds[2].kind {
            ExprKind::Constant(Constant::Int(1..)) => Some(Builtin::Less),
            ExprKind::Constant(Constant::Int(..=-1)) => Some(Builtin::Greater),
            _ => None,
        };
        let counter = self.counter(from);
        let test = |this: &mut Self, round, after| {
            let current = this.get(counter);
            let compare = |this: &mut Self, builtin| {
                let more = this.apply(builtin, &[current, to], span);
                this.code.branch(more, round, after);
            };
            if let Some(builtin) = known_test {
                return compare(this, builtin);
            }
            let (zero, up, down) = (this.code.int(0), this.code.new_block(), this.code.new_block());
            let rises = this.apply(Builtin::Greater, &[step, zero], span);
            this.code.branch(rises, up, down);
            for (block, builtin) in [(up, Builtin::Less), (down, Builtin::Greater)] {
                this.code.block = block;
                compare(this, builtin);
            }
        };
        let begin = |this: &mut Self| {
            let current = this.get(counter);
            this.store(variable, current);
        };
        self.rotated_loop(test, begin, body, |this| this.advance(counter, step, span));
    }

    /// `test` ends the current block with a branch to the next round or out of the loop.
    fn rotated_loop(
        &mut self,
        test: impl Fn(&mut Self, Block, Block),
        begin: impl FnOnce(&mut Self),
        body: &[Stmt],
        advance: impl FnOnce(&mut Self),
    ) {
        let [round, next_round, after] = [(); 3].map(|()| self.code.new_block());
        test(self, round, after);
        self.code.block = round;
        begin(self);
        self.loops.push(LoopTargets { next_round, after });
        self.block(body);
        self.loops.pop();
        self.jump_then(next_round, next_round);
        advance(self);
        test(self, round, after);
        self.code.block = after;
    }

    fn counter(&mut self, start: Value) -> Slot {
        let slot = self.code.function.slots.push(Tags::ANY_INT.into());
        self.code.effect(Op::Set(slot), &[start]);
        slot
    }

    fn get(&mut self, counter: Slot) -> Value {
        self.code.value(Op::Get(counter), &[], Tags::ANY_INT)
    }

    fn advance(&mut self, counter: Slot, step: Value, span: Span) {
        let current = self.get(counter);
        self.locate(span);
        let next = self.code.value(Op::Builtin(Builtin::Add), &[current, step], Tags::ANY_INT);
        self.code.effect(Op::Set(counter), &[next]);
    }
}
