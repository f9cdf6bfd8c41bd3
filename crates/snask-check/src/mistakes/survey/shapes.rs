//! What an expression is, going by its text alone.

use snask_syntax::ast::{Expr, ExprKind, Literal, Name, SuffixKind};

pub fn name_of(expr: &Expr) -> Option<&Name> {
    if let ExprKind::Name(name) = &expr.kind { Some(name) } else { None }
}

pub fn literal_of(expr: &Expr) -> Option<&Literal> {
    if let ExprKind::Literal(literal) = &expr.kind { Some(literal) } else { None }
}

pub fn text_of(expr: &Expr) -> Option<&str> {
    if let Literal::Str(text) = literal_of(expr)? { Some(text) } else { None }
}

/// The value of a number as typed, perhaps with a sign, if a float holds it exactly.
pub fn number_of(expr: &Expr) -> Option<f64> {
    match &expr.kind {
        ExprKind::Literal(Literal::Int(int)) if *int < 1 << f64::MANTISSA_DIGITS => {
            Some(*int as f64)
        }
        ExprKind::Literal(Literal::Float(float)) => Some(*float),
        ExprKind::Negate(signs, operand) if signs.len() == 1 => Some(-number_of(operand)?),
        _ => None,
    }
}

/// The variable in `xs` or `xs[i][j]`, and how many indexes follow it.
pub fn root_of(place: &Expr) -> Option<(&Name, usize)> {
    match &place.kind {
        ExprKind::Postfix(head, suffixes) => {
            let are_indexes = suffixes.iter().all(|it| matches!(it.kind, SuffixKind::Index(_)));
            Some((name_of(head).filter(|_| are_indexes)?, suffixes.len()))
        }
        _ => Some((name_of(place)?, 0)),
    }
}
