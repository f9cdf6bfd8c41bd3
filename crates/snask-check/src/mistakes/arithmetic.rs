//! Steps that are taken in another order than was meant: `a + b / 2`, `"Soma: " + a + b`, and a swap
//! with no third variable.

use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic, Message, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Link, Stmt, StmtKind};

use super::survey::{Survey, is_quotable, number_of, root_of, text_of};
use super::words::{MEAN, SUM, TOTAL, is_in_line_about};
use super::{Findings, warning};

pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    if let ExprKind::Binary(first, links) = &expr.kind
        && links.iter().all(|link| link.op == BinaryOp::Add)
    {
        found.all.extend(mean(expr, first, links, survey).or_else(|| joined(first, links, survey)));
    }
}

fn mean(sum: &Expr, first: &Expr, links: &[Link], survey: &Survey) -> Option<Diagnostic> {
    let last = links.last()?;
    let ExprKind::Binary(term, divisions) = &last.operand.kind else { return None };
    let [division] = &divisions[..] else { return None };
    let mut terms = links[..links.len() - 1].iter().map(|link| &link.operand).chain([first, term]);
    let is_a_mean = division.op == BinaryOp::Divide
        && number_of(&division.operand) == Some((links.len() + 1) as f64)
        && terms.all(|it| root_of(it).is_some() && !MEAN.names(it) || number_of(it).is_some())
        && survey.between(last.operator, term.span).trim().is_empty()
        && is_in_line_about(sum.span, &[MEAN], survey);
    let message = say::only_last_is_divided(survey.quote(term.span));
    is_a_mean.then(|| parenthesised(sum.span.to(term.span), division.operator, message, survey))
}

fn joined<'a>(first: &Expr, links: &'a [Link], survey: &Survey<'a>) -> Option<Diagnostic> {
    let [left, right] = links else { return None };
    let is_number = |link: &'a Link| survey.is_number(&link.operand);
    let terms = left.operand.span.to(right.operand.span);
    let is_a_sum = text_of(first).is_some()
        && is_number(left)
        && is_number(right)
        && !survey.text(left.operator.to(right.operand.span)).contains('(')
        && is_in_line_about(left.operator, &[SUM, TOTAL], survey);
    is_a_sum.then(|| parenthesised(terms, right.operator, say::joined_not_added(), survey))
}

fn parenthesised(terms: Span, operator: Span, message: Message, survey: &Survey) -> Diagnostic {
    let help = say::write(format!("({})", survey.quote(terms)));
    let warning = warning(Code::MissingParentheses, operator, message, help);
    warning.with_edit(terms.before(), "(").with_edit(terms.after(), ")")
}

pub fn block(statements: &[Stmt], survey: &Survey, found: &mut Findings) {
    let sides = |stmt: &Stmt| {
        let StmtKind::Set { name, indexes, value } = &stmt.kind else { return None };
        let target = name.span.to(indexes.last().map_or(name.span, |last| last.span));
        root_of(value)
            .filter(|_| survey.is_pure(value.span))
            .map(|_| (survey.text(target), survey.text(value.span)))
    };
    for [first, second] in statements.array_windows() {
        // In `set i = xs[i]`, the second statement would name another element.
        if let Some((a, b)) = sides(first)
            && sides(second) == Some((b, a))
            && is_quotable(a)
            && is_quotable(b)
            && !b.contains(&format!("[{a}]"))
        {
            let help =
                say::lost_swap_help(format!("make temp = {a}; set {a} = {b}; set {b} = temp"));
            found.push(warning(Code::LostSwap, second.span, say::lost_swap(a, b), help));
        }
    }
}
