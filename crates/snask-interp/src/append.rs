//! Makes `set s = s + x` take time in the length of `x` alone, as the language promises.
//!
//! A str or a list with one owner grows in place, so the variable lets go of it at the last moment.

use snask_hir::{Builtin, Expr, ExprKind, Link, Type, Variable};
use snask_runtime::Value;
use snask_runtime::builtins::arithmetic::add_to;
use snask_source::Span;

use crate::Outcome;
use crate::machine::Machine;

/// A sum that starts with a variable's value, whose last addition is still to be made.
struct Sum {
    head: Value,
    tail: Value,
    span: Span,
}

impl Machine<'_> {
    /// The value of `expr`, which is about to replace that of `variable`.
    pub fn evaluate_for(&mut self, variable: Variable, expr: &Expr) -> Outcome<Value> {
        let (value, fit) = match &expr.kind {
            ExprKind::Apply(Builtin::Fit, operands) => (&operands[0], Some(&operands[1..])),
            _ => (expr, None),
        };
        let Some(Sum { head, tail, span }) = self.sum_onto(variable, value)? else {
            return self.evaluate(expr);
        };
        let check = |machine: &mut Self, value| match fit {
            Some(details) => machine.operate(Builtin::Fit, Some(value), details, expr.span),
            None => Ok(value),
        };
        // A `catch` or a REPL goes on after an error, and must find the variable whole. So it lets
        // go only if the sum has the type of its head, and that type fits.
        if head.type_of() == tail.type_of() && check(self, head.clone()).is_ok() {
            self.let_go(variable);
        }
        let sum = self.add(head, tail, span)?;
        check(self, sum)
    }

    /// Evaluates the terms of `expr`, if it adds to the str or the list in `variable`.
    fn sum_onto(&mut self, variable: Variable, expr: &Expr) -> Outcome<Option<Sum>> {
        let held = self.slot(variable).as_ref().map(Value::type_of);
        let reads_it = |expr: &Expr| matches!(expr.kind, ExprKind::Read(read) if read == variable);
        let adds = |link: &Link| link.builtin == Builtin::Add;
        let (head, tail, span) = match (held, &expr.kind) {
            (Some(Type::List), ExprKind::Apply(Builtin::Add, terms)) if reads_it(&terms[0]) => {
                (self.evaluate(&terms[0])?, self.evaluate(&terms[1])?, expr.span)
            }
            (Some(Type::Str), ExprKind::Apply(Builtin::Add, terms)) if reads_it(&terms[0]) => {
                let head = self.evaluate(&terms[0])?;
                (head, self.join([(&terms[1], expr.span)])?, expr.span)
            }
            (Some(Type::Str), ExprKind::Chain(first, links))
                if reads_it(first) && links.iter().all(adds) =>
            {
                let head = self.evaluate(first)?;
                let tail = self.join(links.iter().map(|link| (&link.operands[0], link.span)))?;
                (head, tail, links.first().map_or(expr.span, |link| link.span))
            }
            _ => return Ok(None),
        };
        Ok(Some(Sum { head, tail, span }))
    }

    /// The texts of these terms as one str. They are joined apart from the variable, because a
    /// later one may still read it, or fail.
    fn join<'e>(&mut self, terms: impl IntoIterator<Item = (&'e Expr, Span)>) -> Outcome<Value> {
        let mut terms = terms.into_iter();
        terms.try_fold(Value::from(""), |tail, (term, span)| {
            let term = self.evaluate(term)?;
            self.add(tail, term, span)
        })
    }

    /// Releases the variable's value. If a craft has unset it meanwhile, it stays unset.
    fn let_go(&mut self, variable: Variable) {
        if let Some(value) = self.slot(variable) {
            *value = Value::NONE;
        }
    }

    /// `left + right`, in place if `left` is a str or a list that nothing else owns.
    pub fn add(&mut self, left: Value, right: Value, span: Span) -> Outcome<Value> {
        self.serving(span, || add_to(left, &right))
    }
}
