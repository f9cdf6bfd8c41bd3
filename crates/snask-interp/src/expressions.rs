//! Evaluating expressions.

use snask_hir::{Builtin, Expr, ExprKind, Link};
use snask_runtime::Value;
use snask_runtime::builtins::callbacks;
use snask_source::Span;

use crate::Outcome;
use crate::machine::{Machine, apply};

impl Machine<'_> {
    pub fn evaluate(&mut self, expr: &Expr) -> Outcome<Value> {
        match &expr.kind {
            ExprKind::Constant(constant) => Ok(self.constant(constant)),
            ExprKind::Read(variable) => self.read(*variable, expr.span),
            ExprKind::IsSet(variable) => Ok(self.slot(*variable).is_some().into()),
            ExprKind::Call(callee, arguments) => self.call(*callee, arguments, expr.span),
            ExprKind::Craft(craft) => self.callback(*craft, expr.span),
            ExprKind::Apply(builtin, operands) => self.operate(*builtin, None, operands, expr.span),
            ExprKind::Chain(first, links) => {
                let first = self.evaluate(first)?;
                links.iter().try_fold(first, |so_far, link| self.follow(so_far, link))
            }
            ExprKind::All(parts) => Ok((!self.any_is(false, parts)?).into()),
            ExprKind::Any(parts) => Ok(self.any_is(true, parts)?.into()),
            ExprKind::Choose(parts) => {
                let [condition, if_true, if_false] = &**parts;
                let chosen = if self.holds(condition)? { if_true } else { if_false };
                self.evaluate(chosen)
            }
        }
    }

    pub fn holds(&mut self, condition: &Expr) -> Outcome<bool> {
        let value = self.evaluate(condition)?;
        if value.as_module().is_none() {
            return Ok(value.is_true());
        }
        Ok(self.apply(Builtin::ToBool, &[value], condition.span)?.is_true())
    }

    /// Stops at the first part that has this truth.
    fn any_is(&mut self, truth: bool, parts: &[Expr]) -> Outcome<bool> {
        for part in parts {
            if self.holds(part)? == truth {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn follow(&mut self, so_far: Value, link: &Link) -> Outcome<Value> {
        match (link.builtin, &link.operands[..]) {
            (Builtin::Add, [right]) => {
                let right = self.evaluate(right)?;
                self.add(so_far, right, link.span)
            }
            (builtin, rest) => self.operate(builtin, Some(so_far), rest, link.span),
        }
    }

    /// Applies a built-in to `first`, if there is one, and to the values of `rest`.
    pub fn operate(
        &mut self,
        builtin: Builtin,
        first: Option<Value>,
        rest: &[Expr],
        span: Span,
    ) -> Outcome<Value> {
        let base = self.operands.len();
        if let Some(first) = first {
            self.operands.push(first);
        }
        self.push_operands(rest)?;
        if callbacks::exist() {
            // A craft that Python calls meanwhile has operands of its own.
            let operands = self.operands.split_off(base);
            return self.apply(builtin, &operands, span);
        }
        let result = apply(builtin, &self.operands[base..], span);
        self.operands.truncate(base);
        result
    }

    pub fn apply(&mut self, builtin: Builtin, operands: &[Value], span: Span) -> Outcome<Value> {
        self.serving(span, || snask_runtime::call(builtin, operands))
    }

    pub fn push_operands(&mut self, exprs: &[Expr]) -> Outcome {
        for expr in exprs {
            let value = self.evaluate(expr)?;
            self.operands.push(value);
        }
        Ok(())
    }
}
