//! A decimal comma that is read as the end of one value: `shoo 2 * 3,5`.

use snask_source::catalog::{mistakes as say, syntax};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{Expr, ExprKind, Literal, Signature, Stmt, StmtKind};

use super::survey::{Callee, Survey, literal_of};
use super::{Findings, advice, templates, warning};

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    if let StmtKind::Shoo(values) = &stmt.kind {
        printed(values, survey, found);
    }
}

pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    if let Some(values) = templates::filled_by(expr, survey) {
        return printed(values, survey, found);
    }
    let Some((callee, arguments)) = survey.call(expr) else { return };
    let takes = |count| match callee {
        Callee::Builtin(builtin) => builtin.signatures().iter().any(|it| it.takes(count)),
        Callee::Craft(craft) => {
            let signature = &survey.symbols.crafts[craft].syntax.signature;
            matches!(signature, Signature::Params(params) if params.len() == count)
        }
    };
    let commas = suspects(arguments, survey);
    if let Some(first) = commas.first()
        && !takes(arguments.len())
        && takes(arguments.len() - commas.len())
    {
        let help = syntax::write_instead(&first.number);
        found.push(with_points(advice(Code::WrongArguments, expr.span.before(), help), &commas));
    }
}

fn printed<'a>(values: &'a [Expr], survey: &Survey<'a>, found: &mut Findings) {
    let commas = suspects(values, survey);
    let Some(first) = commas.first() else { return };
    let is_likely = match templates::placeholders(&values[0], survey) {
        Some(wanted) if wanted > 0 => wanted + commas.len() == values.len() - 1,
        _ => !survey.has_tight_commas,
    };
    if is_likely {
        let message = say::comma_separates(survey.quote(first.left), survey.quote(first.right));
        let help = say::comma_separates_help(&first.number);
        found.push(with_points(warning(Code::DecimalComma, first.comma, message, help), &commas));
    }
}

fn with_points(diagnostic: Diagnostic, commas: &[Suspect]) -> Diagnostic {
    commas.iter().fold(diagnostic, |diagnostic, it| diagnostic.with_edit(it.comma, "."))
}

struct Suspect {
    left: Span,
    comma: Span,
    right: Span,
    /// With a point for the comma.
    number: String,
}

/// The commas that touch an int on each side. A run such as `1,2,3` is no number, and gives none.
fn suspects(values: &[Expr], survey: &Survey) -> Vec<Suspect> {
    let mut suspects = Vec::new();
    let mut last_fraction = None;
    for [left, right] in values.array_windows() {
        let (whole, fraction) = (edge(left, Side::Last), edge(right, Side::First));
        let are_ints = [whole, fraction].map(|it| matches!(literal_of(it), Some(Literal::Int(_))));
        if are_ints != [true; 2] || survey.between(whole.span, fraction.span) != "," {
            continue;
        } else if last_fraction.replace(fraction.span) == Some(whole.span) {
            return Vec::new();
        }
        suspects.push(Suspect {
            left: left.span,
            comma: whole.span.after().to(fraction.span.before()),
            right: right.span,
            number: format!("{}.{}", survey.text(whole.span), survey.text(fraction.span)),
        });
    }
    suspects
}

#[derive(Clone, Copy)]
enum Side {
    First,
    Last,
}

/// The first or the last operand of some arithmetic.
fn edge(expr: &Expr, side: Side) -> &Expr {
    match (&expr.kind, side) {
        (ExprKind::Binary(inner, _) | ExprKind::Power(inner, _), Side::First)
        | (ExprKind::Negate(_, inner), Side::Last) => edge(inner, side),
        (ExprKind::Binary(_, links), Side::Last) => edge(&links[links.len() - 1].operand, side),
        (ExprKind::Power(_, powers), Side::Last) => edge(&powers[powers.len() - 1].operand, side),
        _ => expr,
    }
}
