//! Text that was read from the keyboard and is used as a number: `grab idade`, then `idade + 1`.

use std::ops::Range;

use snask_hir::{Builtin, Type, Types};
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Message, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Link, Stmt, StmtKind, SuffixKind};

use super::readings::{Reading, reading, reading_by};
use super::survey::{NUMBERS, Source, Survey, number_of, only};
use super::words::{self, MEAN, MULTIPLE, NUMBER, SUM, TOTAL, is_in_line_about};
use super::{Findings, warning};
use crate::types;

const TEXT: Types = Types::of(Type::Str);

/// A year after a text makes a label.
const YEARS: Range<f64> = 1900.0..2100.0;

/// How many operands, or writes of a variable, are looked at.
const REACH: usize = 4;

/// How many elements of a literal are looked at.
const MAX_KEYS: usize = 32;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    // `make opcao = 1`, `spin opcao aint 0:`, `grab opcao`: only the first round sees a number.
    if let StmtKind::Spin { condition, body } = &stmt.kind
        && let ExprKind::Binary(subject, links) = &condition.kind
        && links[0].op == BinaryOp::NotEqual
        && number_of(&links[0].operand).is_some()
        && let Some(history) = survey.variable_in(subject).and_then(|it| survey.history(it))
        && let [write] = history.writes_within(body.span)
        && !history.is_written_from_afar
        && let Some(reading) = reading_by(write, survey)
    {
        let message = say::text_is_never_equal(survey.quote(subject.span));
        report(reading, links[0].operator, message, found);
    }
}

pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    match survey.builtin_call(expr) {
        Some((Builtin::Contains, [items, sought])) => {
            sought_among_numbers(items, sought, survey, found)
        }
        Some((builtin, arguments)) if arguments.len() <= REACH => {
            refused(builtin, &Vec::from_iter(arguments), expr.span, survey, found);
        }
        _ => {}
    }
    match &expr.kind {
        ExprKind::Negate(signs, operand) => {
            refused(Builtin::Negate, &[operand], signs[0], survey, found)
        }
        ExprKind::Power(base, powers) => {
            refused(Builtin::Power, &[base, &powers[0].operand], powers[0].operator, survey, found);
        }
        ExprKind::Postfix(head, suffixes) if let SuffixKind::Index(index) = &suffixes[0].kind => {
            refused(Builtin::Index, &[head, index], suffixes[0].span, survey, found);
            sought_among_numbers(head, index, survey, found);
        }
        ExprKind::Binary(first, links) => chain(first, links, survey, found),
        _ => {}
    }
}

fn chain<'a>(first: &'a Expr, links: &'a [Link], survey: &Survey<'a>, found: &mut Findings) {
    let lefts = std::iter::once(first).chain(links.iter().map(|link| &link.operand));
    for (position, (left, link)) in lefts.zip(links).enumerate() {
        let builtin = types::operator(link.op);
        if position == 0 || matches!(link.op, BinaryOp::Subtract | BinaryOp::Divide) {
            refused(builtin, &[left, &link.operand], link.operator, survey, found);
        }
        // In `c * 9 / 5`, the product is still text.
        if position == 1 && link.op == BinaryOp::Divide {
            refused(builtin, &[first, &link.operand], link.operator, survey, found);
        }
        let place = match position {
            0 if links.len() == 1 => InChain::Alone,
            0 => InChain::First,
            _ => InChain::Later,
        };
        misread(left, link, place, survey, found);
    }
}

/// Where an operator stands among those of its level.
#[derive(Clone, Copy, PartialEq, Eq)]
enum InChain {
    Alone,
    First,
    Later,
}

/// `finds([1, 2], opcao)`, and `menu[opcao]` where every key is a number.
fn sought_among_numbers<'a>(
    items: &'a Expr,
    sought: &'a Expr,
    survey: &Survey<'a>,
    found: &mut Findings,
) {
    let Some(read) = reading(sought, survey) else { return };
    let keys: Vec<_> = match survey.only_origin(items).map(|literal| &literal.kind) {
        Some(ExprKind::List(elements)) => elements.iter().take(MAX_KEYS + 1).collect(),
        Some(ExprKind::Dict(entries)) => {
            entries.iter().take(MAX_KEYS + 1).map(|it| &it.0).collect()
        }
        _ => return,
    };
    let history = survey.variable_in(items).and_then(|variable| survey.history(variable));
    if (1..=MAX_KEYS).contains(&keys.len())
        && keys.iter().all(|key| number_of(key).is_some())
        && history.is_none_or(|it| it.changes.all().is_empty() && !it.is_handed_on)
    {
        report(read, sought.span, say::text_is_never_equal(survey.quote(sought.span)), found);
    }
}

/// An operation that fails on the text, and would take a number.
fn refused<'a>(
    builtin: Builtin,
    operands: &[&'a Expr],
    at: Span,
    survey: &Survey<'a>,
    found: &mut Findings,
) {
    let readings: Vec<_> = operands.iter().map(|operand| reading(operand, survey)).collect();
    let are_read: Vec<_> = readings.iter().map(Option::is_some).collect();
    let first = operands.iter().zip(readings).find_map(|(it, reading)| Some((it, reading?)));
    let Some((operand, read)) = first else { return };
    let works_with = |read_as: Types| {
        let types = operands.iter().zip(&are_read).map(|(operand, is_read)| match is_read {
            true => read_as,
            false if starts_as_number(operand, survey) => NUMBERS,
            false => survey.types(operand),
        });
        builtin.result(&types.collect::<Vec<_>>()).is_some()
    };
    if !works_with(TEXT) && works_with(NUMBERS) && !survey.may_be_caught(at) {
        report(read, at, say::text_is_no_number(survey.quote(operand.span)), found);
    }
}

/// An operator that takes the text, and does something else with it.
fn misread<'a>(
    left: &'a Expr,
    link: &'a Link,
    place: InChain,
    survey: &Survey<'a>,
    found: &mut Findings,
) {
    for (text, other, is_left) in [(left, &link.operand, true), (&link.operand, left, false)] {
        let Some(read) = reading(text, survey) else { continue };
        let is_number = survey.is_number(other);
        let other_read = reading(other, survey);
        let is_said = |topic: words::Topic, value, read: &Reading| {
            topic.names(value) || topic.is_in(words::prompt(read.at, survey))
        };
        let is_meant_as_number =
            |value, read| is_said(NUMBER, value, read) && !is_said(words::TEXT, value, read);
        let is_for = |topics| is_in_line_about(link.operator, topics, survey);
        let is_for_a_result = || place != InChain::Later && is_for(&[SUM, TOTAL, MEAN, MULTIPLE]);
        let are_read_numbers = || {
            other_read.as_ref().is_some_and(|it| is_meant_as_number(other, it))
                && is_meant_as_number(text, &read)
        };
        let value = survey.quote(text.span);
        let message = match link.op {
            BinaryOp::Add if is_left || place != InChain::Later => {
                // In `nome + n + ".txt"`, a variable's number is a label.
                let addend = survey.only_origin(other).filter(|_| place == InChain::Alone);
                let is_sum = number_of(addend.unwrap_or(other))
                    .is_some_and(|it| !YEARS.contains(&it))
                    || is_running_total(other, link.operator, survey)
                    || is_number && (is_meant_as_number(text, &read) || is_for_a_result())
                    || other_read.is_some() && is_for(&[SUM, MEAN])
                    || are_read_numbers();
                (is_sum && !is_said(words::TEXT, text, &read)).then(|| say::text_is_joined(value))
            }
            BinaryOp::Multiply
                if is_number && (is_meant_as_number(text, &read) || is_for_a_result()) =>
            {
                Some(say::text_is_repeated(value))
            }
            BinaryOp::Equal | BinaryOp::NotEqual if is_number => {
                Some(say::text_is_never_equal(value))
            }
            BinaryOp::Less
            | BinaryOp::LessOrEqual
            | BinaryOp::Greater
            | BinaryOp::GreaterOrEqual
                if are_read_numbers() =>
            {
                Some(say::text_is_alphabetical(value))
            }
            _ => None,
        };
        if let Some(message) = message {
            return report(read, link.operator, message, found);
        }
    }
}

fn report(Reading { at, help }: Reading, operator: Span, message: Message, found: &mut Findings) {
    if found.is_news(at) {
        let warning = warning(Code::TextAsNumber, operator, message, help);
        found.push(warning.with_related(at, say::read_here()));
    }
}

/// A variable such as `maior`, which starts as a number and may be given the text later.
fn starts_as_number(expr: &Expr, survey: &Survey) -> bool {
    let history = survey.variable_in(expr).and_then(|variable| survey.history(variable));
    let first = history.and_then(|history| history.writes.first());
    first.is_some_and(|it| matches!(it.source, Source::Value(value) if number_of(value).is_some()))
        && survey.variable_in(expr).is_some_and(|it| survey.facts(it).is_assigned)
        && history.is_some_and(|history| history.writes.len() <= REACH)
}

/// The `soma` of `set soma = soma + n`, whose `+` is at `operator`.
fn is_running_total<'a>(expr: &'a Expr, operator: Span, survey: &Survey<'a>) -> bool {
    let history = survey.variable_in(expr).and_then(|variable| survey.history(variable));
    starts_as_number(expr, survey)
        && !only(survey.types(expr), Type::Str)
        && history.is_some_and(|it| it.writes.iter().any(|write| write.at.contains(operator)))
}
