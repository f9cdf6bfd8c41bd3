//! Precedence: from a flat run of operands and operators to an expression.

use snask_source::catalog::syntax as say;
use snask_source::{Code, Diagnostic, Span};

use super::{Builder, part};
use crate::MAX_NESTING;
use crate::ast::{BinaryOp, Exponent, Expr, ExprKind, Link, fitted};
use crate::grammar::{Pair, Pairs, Rule};

/// The operands and operators of one expression that are still to be read.
pub(super) struct Run<'t> {
    next: Option<Pair<'t>>,
    rest: Pairs<'t>,
    /// The end of the last one read, in the file.
    end: u32,
    operators_read: usize,
}

impl<'t> Run<'t> {
    fn next_is(&self, rule: Rule) -> bool {
        self.next.as_ref().is_some_and(|next| next.as_rule() == rule)
    }

    fn operator(&self) -> Option<&'t str> {
        self.next.as_ref().filter(|next| next.as_rule() == Rule::infix).map(Pair::as_str)
    }

    /// From `first` to the last thing read, parentheses included.
    pub fn since(&self, first: Span) -> Span {
        Span { end: self.end, ..first }
    }
}

/// The levels of binary operators that make an [`ExprKind::Binary`].
#[derive(Clone, Copy, PartialEq, Eq)]
enum Level {
    Comparison,
    Sum,
    Product,
}

fn binary_op(text: &str) -> Option<(Level, BinaryOp)> {
    Some(match text {
        "+" => (Level::Sum, BinaryOp::Add),
        "-" => (Level::Sum, BinaryOp::Subtract),
        "*" => (Level::Product, BinaryOp::Multiply),
        "/" => (Level::Product, BinaryOp::Divide),
        "%" => (Level::Product, BinaryOp::Remainder),
        "is" | "==" => (Level::Comparison, BinaryOp::Equal),
        "aint" | "!=" => (Level::Comparison, BinaryOp::NotEqual),
        "over" | ">" => (Level::Comparison, BinaryOp::Greater),
        "under" | "<" => (Level::Comparison, BinaryOp::Less),
        "overeq" | ">=" => (Level::Comparison, BinaryOp::GreaterOrEqual),
        "undereq" | "<=" => (Level::Comparison, BinaryOp::LessOrEqual),
        _ => return None,
    })
}

impl Builder<'_> {
    pub(super) fn expression(&mut self, pair: Pair) -> Expr {
        let mut rest = pair.into_inner();
        let run = &mut Run { next: rest.next(), rest, end: 0, operators_read: 0 };
        self.logic(run, "or", ExprKind::Or, |this, run| {
            this.logic(run, "and", ExprKind::And, Self::denial)
        })
    }

    pub(super) fn take<'t>(&self, run: &mut Run<'t>) -> Pair<'t> {
        let taken = std::mem::replace(&mut run.next, run.rest.next());
        let taken = taken.expect("the grammar puts an operand after each operator");
        run.end = self.span(&taken).end;
        run.operators_read += usize::from(taken.as_rule() == Rule::infix);
        taken
    }

    pub(super) fn take_if<'t>(&self, run: &mut Run<'t>, rule: Rule) -> Option<Pair<'t>> {
        run.next_is(rule).then(|| self.take(run))
    }

    fn take_all(&self, run: &mut Run, rule: Rule) -> Vec<Span> {
        std::iter::from_fn(|| self.take_if(run, rule)).map(|pair| self.span(&pair)).collect()
    }

    pub(super) fn next_span(&self, run: &Run) -> Span {
        self.span(run.next.as_ref().expect("the grammar puts an operand after each operator"))
    }

    fn logic(
        &mut self,
        run: &mut Run,
        word: &str,
        node: fn(Vec<Expr>) -> ExprKind,
        operand: fn(&mut Self, &mut Run) -> Expr,
    ) -> Expr {
        let (start, first) = (self.next_span(run), operand(self, run));
        if run.operator() != Some(word) {
            return first;
        }
        let mut operands = vec![first];
        while run.operator() == Some(word) {
            self.take(run);
            operands.push(operand(self, run));
        }
        Expr { kind: node(fitted(operands)), span: run.since(start) }
    }

    fn denial(&mut self, run: &mut Run) -> Expr {
        let (nots, operand) = (self.take_all(run, Rule::not), self.binary(run, Level::Comparison));
        let Some(&first) = nots.first() else { return operand };
        Expr { kind: ExprKind::Not(nots, Box::new(operand)), span: run.since(first) }
    }

    fn binary(&mut self, run: &mut Run, level: Level) -> Expr {
        let operand = |this: &mut Self, run: &mut Run| match level {
            Level::Comparison => this.binary(run, Level::Sum),
            Level::Sum => this.binary(run, Level::Product),
            Level::Product => this.negation(run),
        };
        let (start, first) = (self.next_span(run), operand(self, run));
        let mut links = Vec::new();
        while let Some((_, op)) = run.operator().and_then(binary_op).filter(|op| op.0 == level) {
            let operator = self.span(&self.take(run));
            if op == BinaryOp::Equal && run.next_is(Rule::not) {
                let both = operator.to(self.span(&self.take(run)));
                let error = Diagnostic::error(Code::Syntax, both, say::not_snask("is not"));
                self.diagnostics
                    .push(error.with_help(say::write_instead("aint")).with_edit(both, "aint"));
            }
            links.push(Link { op, operator, operand: operand(self, run) });
        }
        match &links[..] {
            [] => first,
            [_, second, ..] if level == Level::Comparison => {
                self.error(second.operator, say::chained(), say::chained_help())
            }
            _ => Expr {
                kind: ExprKind::Binary(Box::new(first), fitted(links)),
                span: run.since(start),
            },
        }
    }

    fn negation(&mut self, run: &mut Run) -> Expr {
        let (signs, operand) = (self.take_all(run, Rule::minus), self.power(run));
        let Some(&first) = signs.first() else { return operand };
        Expr { kind: ExprKind::Negate(signs, Box::new(operand)), span: run.since(first) }
    }

    fn power(&mut self, run: &mut Run) -> Expr {
        let (start, base) = (self.next_span(run), self.primary(run));
        let mut exponents = Vec::new();
        while run.operator() == Some("**") {
            let operator = self.span(&self.take(run));
            let signs = self.take_all(run, Rule::minus);
            exponents.push(Exponent { operator, signs, operand: self.primary(run) });
        }
        if exponents.is_empty() {
            return base;
        }
        Expr { kind: ExprKind::Power(Box::new(base), fitted(exponents)), span: run.since(start) }
    }

    fn primary(&mut self, run: &mut Run) -> Expr {
        if run.next_is(Rule::not) {
            let not = self.abandon(run);
            self.error(not, say::misplaced_not(), say::misplaced_not_help())
        } else if run.next_is(Rule::packget) {
            self.packget(run)
        } else {
            self.operand(run)
        }
    }

    fn packget(&mut self, run: &mut Run) -> Expr {
        if self.open_packgets == MAX_NESTING {
            let (span, message) = (self.abandon(run), say::brackets_too_deep(MAX_NESTING));
            self.diagnostics.push(Diagnostic::error(Code::TooDeep, span, message));
            return Expr { kind: ExprKind::Error, span };
        }
        let parts = &mut self.take(run).into_inner();
        let operator = self.span(&part(parts));
        let list = Box::new(self.collection(part(parts)));
        let operators_before = run.operators_read;
        self.open_packgets += 1;
        let index = Box::new(self.binary(run, Level::Sum));
        self.open_packgets -= 1;
        let is_blamed_inside = matches!(index.kind, ExprKind::PackGet { .. } | ExprKind::Error);
        if !is_blamed_inside && run.operators_read > operators_before {
            let warning =
                Diagnostic::warning(index.span, say::long_index()).with_code(Code::AmbiguousIndex);
            self.diagnostics.push(warning.with_help(say::long_index_help()));
        }
        Expr { kind: ExprKind::PackGet { operator, list, index }, span: run.since(operator) }
    }

    /// Gives up on the rest of the run, and says where that begins.
    fn abandon(&self, run: &mut Run) -> Span {
        let first = self.next_span(run);
        while run.next.is_some() {
            self.take(run);
        }
        first
    }
}
