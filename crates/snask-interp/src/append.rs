//! Makes `set s = s + x` take time in the length of `x` alone, as the language promises.
//!
//! A str or a list with one owner grows in place, so the variable lets go of it at the last moment.

use snask_hir::{Builtin, Expr, ExprKind, Link, Type, Variable};
use snask_runtime::Value;
use snask_runtime::builtins::arithmetic::add_to;
use snask_source::Span;

use crate::machine::Machine;
use crate::{Failure, Outcome};

impl Machine<'_> {
    /// The value of `expr`, which is about to replace that of `variable`.
    pub fn evaluate_for(&mut self, variable: Variable, expr: &Expr) -> Outcome<Value> {
        let held = self.slot(variable).as_ref().map(Value::type_of);
        if !matches!(held, Some(Type::Str | Type::List)) {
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
                // A REPL goes on after an error, so a sum that will fail must leave the variable whole.
                if held == Some(Type::Str) || tail.type_of() == Type::List {
                    self.let_go(variable);
                }
                add(head, tail, expr.span)
            }
            ExprKind::Chain(first, links)
                if held == Some(Type::Str) && reads_it(first) && links.iter().all(adds) =>
            {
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

/// `left + right`, in place if `left` is a str or a list that nothing else owns.
pub fn add(left: Value, right: Value, span: Span) -> Outcome<Value> {
    add_to(left, &right).map_err(|error| Failure::at(span, error))
}
