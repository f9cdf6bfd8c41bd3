//! Makes `set s = s + x` take time in the length of `x` alone, as the language promises.
//!
//! A str with one owner grows in place, so the variable lets go of it at the last moment.

use snask_hir::{Builtin, Expr, ExprKind, Link, Variable};
use snask_runtime::Value;
use snask_source::Span;

use crate::machine::{Machine, apply};
use crate::{Failure, Outcome};

impl Machine<'_> {
    /// The value of `expr`, which is about to replace that of `variable`.
    pub fn evaluate_for(&mut self, variable: Variable, expr: &Expr) -> Outcome<Value> {
        let holds_str = self.slot(variable).as_ref().and_then(Value::as_str).is_some();
        if !holds_str {
            return self.evaluate(expr);
        }
        let reads_it = |expr: &Expr| matches!(expr.kind, ExprKind::Read(read) if read == variable);
        let adds = |link: &Link| link.builtin == Builtin::Add;
        match &expr.kind {
            ExprKind::Apply(Builtin::Fit, operands) => {
                let value = self.evaluate_for(variable, &operands[0])?;
                self.operate(Builtin::Fit, Some(value), &operands[1..], expr.span)
            }
            ExprKind::Apply(Builtin::Add, operands) if reads_it(&operands[0]) => {
                let head = self.evaluate(&operands[0])?;
                let tail = self.evaluate(&operands[1])?;
                self.let_go(variable);
                add(head, tail, expr.span)
            }
            ExprKind::Chain(first, links) if reads_it(first) && links.iter().all(adds) => {
                // A later term may still read the variable, so the terms are joined apart first.
                let head = self.evaluate(first)?;
                let tail = links.iter().try_fold(Value::from(""), |tail, link| {
                    add(tail, self.evaluate(&link.operands[0])?, link.span)
                })?;
                self.let_go(variable);
                add(head, tail, links.first().map_or(expr.span, |link| link.span))
            }
            _ => self.evaluate(expr),
        }
    }

    /// Releases the variable's value. If a craft has unset it meanwhile, it stays unset.
    fn let_go(&mut self, variable: Variable) {
        if let Some(value) = self.slot(variable) {
            *value = Value::NONE;
        }
    }
}

/// `left + right`, in place if `left` is a str that nothing else owns.
pub fn add(left: Value, right: Value, span: Span) -> Outcome<Value> {
    match left.into_str() {
        Ok(text) => text.append(&right).map(Value::from).map_err(|error| Failure::at(span, error)),
        Err(left) => apply(Builtin::Add, &[left, right], span),
    }
}
