//! Follows a value back to the `grab` or `ask` that read it as text.

use snask_hir::{Spelling, Type};
use snask_source::catalog::mistakes as say;
use snask_source::{Message, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Link, Stmt, StmtKind};

use super::survey::{Callee, Origin, Source, Survey, Write, literal_of};

/// How many sums, crafts and calls such as `snip` are looked through, one inside another.
const MAX_DEPTH: usize = 2;

/// How many terms after its first a sum may have, and still be looked through.
const MAX_ADDED: usize = 3;

/// Where some text is read, and how to read a number there.
pub struct Reading {
    pub at: Span,
    pub help: Message,
}

/// The place where the value is read, if it is always text from the keyboard.
pub fn reading<'a>(expr: &'a Expr, survey: &Survey<'a>) -> Option<Reading> {
    trace(expr, survey, 0)
}

/// The same for what a write puts in its variable.
pub fn reading_by<'a>(write: &Write<'a>, survey: &Survey<'a>) -> Option<Reading> {
    match write.source {
        Source::Grab(grab, ty) => trace_origin(Origin::Grab(grab, ty), survey, 0),
        Source::Value(value) => reading(value, survey),
        Source::Parameter(..) | Source::Element(_) | Source::Other(_) => None,
    }
}

fn trace<'a>(expr: &'a Expr, survey: &Survey<'a>, depth: usize) -> Option<Reading> {
    if depth > MAX_DEPTH || literal_of(expr).is_some() {
        return None;
    }
    let mut readings = survey.origins(expr).into_iter().map(|it| trace_origin(it, survey, depth));
    let first = readings.next()??;
    readings.all(|reading| reading.is_some()).then_some(first)
}

fn trace_origin<'a>(origin: Origin<'a>, survey: &Survey<'a>, depth: usize) -> Option<Reading> {
    let value = match origin {
        Origin::Grab(Stmt { kind: StmtKind::Grab { name, .. }, span }, Type::Str) => {
            return Some(Reading { at: *span, help: say::grab_a_number(&name.text) });
        }
        Origin::Grab(..) | Origin::Other(_) => return None,
        Origin::Value(value) => value,
    };
    if let ExprKind::Binary(first, links) = &value.kind {
        let is_read = |it: &'a Link| {
            it.op == BinaryOp::Add && trace(&it.operand, survey, depth + 1).is_some()
        };
        let is_sum = links.len() <= MAX_ADDED && links.iter().all(is_read);
        return trace(first, survey, depth + 1).filter(|_| is_sum);
    }
    let (builtin, arguments) = match survey.call(value)? {
        (Callee::Builtin(builtin), arguments) => (builtin, arguments),
        (Callee::Craft(craft), _) => {
            let [result] = survey.uses(craft)?.results[..] else { return None };
            return trace(result, survey, depth + 1);
        }
    };
    match (builtin.spelling(), arguments) {
        (Spelling::Named("ask"), _) => {
            let help = say::convert_the_answer(survey.quote(value.span));
            Some(Reading { at: value.span, help })
        }
        (Spelling::Named("snip" | "tolower" | "toupper"), [text]) => trace(text, survey, depth + 1),
        _ => None,
    }
}
