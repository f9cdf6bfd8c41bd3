//! Running statements and loops.

use std::ops::ControlFlow;

use snask_hir::{Builtin, Expr, Items, Stmt, StmtKind, Variable};
use snask_runtime::Value;
use snask_source::Span;

use crate::Outcome;
use crate::machine::{Machine, apply};

/// Where a run goes after a statement.
pub enum Flow {
    Next,
    Break,
    Continue,
    Return(Value),
}

/// A `for` statement, apart from its items.
struct Each<'a> {
    variable: Variable,
    body: &'a [Stmt],
    span: Span,
}

impl Machine<'_> {
    pub fn run_block(&mut self, block: &[Stmt]) -> Outcome<Flow> {
        for stmt in block {
            match self.run_statement(stmt)? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    fn run_statement(&mut self, stmt: &Stmt) -> Outcome<Flow> {
        match &stmt.kind {
            StmtKind::Declare(variable, value) => {
                *self.slot(*variable) = Some(self.evaluate_for(*variable, value)?);
            }
            StmtKind::Assign { variable, name, value } => {
                let value = self.evaluate_for(*variable, value)?;
                match self.slot(*variable) {
                    Some(old) => *old = value,
                    None => return Err(self.unset(*variable, *name)),
                }
            }
            StmtKind::Unset(variable) => *self.slot(*variable) = None,
            StmtKind::Eval(expr) => drop(self.evaluate(expr)?),
            StmtKind::If { arms, otherwise } => {
                for (condition, body) in arms {
                    if self.holds(condition)? {
                        return self.run_block(body);
                    }
                }
                return self.run_block(otherwise);
            }
            StmtKind::While { condition, body } => {
                while self.holds(condition)? {
                    if let ControlFlow::Break(flow) = self.run_round(body, stmt.span)? {
                        return Ok(flow);
                    }
                }
            }
            StmtKind::For { variable, items, body } => {
                let each = Each { variable: *variable, body, span: stmt.span };
                return match items {
                    Items::Of(items) => self.for_items(&each, items),
                    Items::Range { from, to, step, call } => {
                        self.for_range(&each, [from, to, step], *call)
                    }
                };
            }
            StmtKind::Try { body, variable, handler } => {
                return self.run_try(body, *variable, handler);
            }
            StmtKind::Break => return Ok(Flow::Break),
            StmtKind::Continue => return Ok(Flow::Continue),
            StmtKind::Return(value) => return self.evaluate(value).map(Flow::Return),
        }
        Ok(Flow::Next)
    }

    /// Runs a loop's body once. If that ends the loop, says where the run goes after it.
    fn run_round(&mut self, body: &[Stmt], span: Span) -> Outcome<ControlFlow<Flow>> {
        self.stop_if_interrupted(span)?;
        Ok(match self.run_block(body)? {
            Flow::Next | Flow::Continue => ControlFlow::Continue(()),
            Flow::Break => ControlFlow::Break(Flow::Next),
            Flow::Return(value) => ControlFlow::Break(Flow::Return(value)),
        })
    }

    #[inline(never)]
    fn for_items(&mut self, each: &Each, items: &Expr) -> Outcome<Flow> {
        let items = self.evaluate(items)?;
        let items = self.apply(Builtin::Iterate, &[items], each.span)?;
        let ask = |builtin, operands: &[Value]| apply(builtin, operands, each.span);
        let size = ask(Builtin::LoopSize, std::slice::from_ref(&items))?;
        let mut state = [items, Value::from(0), size];
        loop {
            state[1] = self.apply(Builtin::LoopSeek, &state, each.span)?;
            let cursor = state[1].as_int().expect("a cursor is an int");
            if Some(cursor) >= ask(Builtin::LoopEnd, &state[..1])?.as_int() {
                return Ok(Flow::Next);
            }
            *self.slot(each.variable) = Some(ask(Builtin::LoopItem, &state[..2])?);
            if let ControlFlow::Break(flow) = self.run_round(each.body, each.span)? {
                return Ok(flow);
            }
            state[1] = Value::from(cursor + 1);
        }
    }

    #[inline(never)]
    fn for_range(
        &mut self,
        each: &Each,
        [from, to, step]: [&Expr; 3],
        call: Span,
    ) -> Outcome<Flow> {
        let (from, to, step) = (self.evaluate(from)?, self.evaluate(to)?, self.evaluate(step)?);
        let ask = |builtin, operands: &[Value]| apply(builtin, operands, call);
        let mut item = ask(Builtin::RangeBound, &[from])?;
        let to = ask(Builtin::RangeBound, &[to])?;
        let step = ask(Builtin::RangeStep, &[step])?;
        let rises = ask(Builtin::Greater, &[step.clone(), Value::from(0)])?.is_true();
        let is_before = if rises { Builtin::Less } else { Builtin::Greater };
        while ask(is_before, &[item.clone(), to.clone()])?.is_true() {
            *self.slot(each.variable) = Some(item.clone());
            if let ControlFlow::Break(flow) = self.run_round(each.body, each.span)? {
                return Ok(flow);
            }
            item = ask(Builtin::Add, &[item, step.clone()])?;
        }
        Ok(Flow::Next)
    }
}
