//! Text that was read from the keyboard and is used as a number: `grab idade`, then `idade + 1`.

use std::ops::Range;

use snask_hir::{Builtin, Spelling, Type, Types};
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Message, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Link, Stmt, StmtKind, SuffixKind};

use super::survey::{NUMBERS, Origin, Source, Survey, literal_of, name_of, number_of, only};
use super::{Findings, warning};
use crate::{suggest, types};

const TEXT: Types = Types::of(Type::Str);

/// Joining and repeating text are right as often as not, so there the names must decide.
const NUMBER_WORDS: &[&str] = &[
    "n",
    "x",
    "num",
    "numero",
    "number",
    "nota",
    "idade",
    "age",
    "valor",
    "preco",
    "price",
    "salario",
    "peso",
    "altura",
    "quantidade",
    "qtd",
    "total",
    "saldo",
    "lado",
    "raio",
    "pontos",
    "ano",
    "year",
];
const TEXT_WORDS: &[&str] =
    &["nome", "name", "senha", "usuario", "user", "login", "prefixo", "prefix", "texto", "palavra"];
const SUM_WORDS: &[&str] = &["soma", "sum", "media"];
const RESULT_WORDS: &[&str] = &["soma", "sum", "total", "media", "dobro", "double", "triplo"];

/// A year after a text makes a label.
const YEARS: Range<f64> = 1900.0..2100.0;

/// How many operands of a sum, or wrappers such as `snip`, are looked through.
const REACH: usize = 4;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    // `make opcao = 1`, `spin opcao aint 0:`, `grab opcao`: only the first round sees a number.
    if let StmtKind::Spin { condition, body } = &stmt.kind
        && let ExprKind::Binary(subject, links) = &condition.kind
        && links[0].op == BinaryOp::NotEqual
        && number_of(&links[0].operand).is_some()
        && let Some(history) = survey.variable_in(subject).and_then(|it| survey.history(it))
        && let [write] = history.writes_within(body.span)
        && !history.is_written_from_afar
        && let Some(reading) = match write.source {
            Source::Grab(grab, ty) => reading_at(Origin::Grab(grab, ty), survey, 0),
            Source::Value(value) => reading(value, survey, 0),
            Source::Parameter(..) | Source::Element(_) | Source::Other(_) => None,
        }
    {
        let message = say::text_is_never_equal(survey.quote(subject.span));
        report(reading, links[0].operator, message, found);
    }
}

pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    let mut check =
        |builtin, operands: &[&'a Expr], at| refused(builtin, operands, at, survey, found);
    if let Some((builtin, arguments)) = survey.builtin_call(expr) {
        let arguments: Vec<_> = arguments.iter().take(REACH + 1).collect();
        if arguments.len() <= REACH {
            check(builtin, &arguments, expr.span);
        }
    }
    match &expr.kind {
        ExprKind::Negate(signs, operand) => check(Builtin::Negate, &[operand], signs[0]),
        ExprKind::Power(base, powers) => {
            check(Builtin::Power, &[base, &powers[0].operand], powers[0].operator);
        }
        ExprKind::Postfix(head, suffixes) => {
            if let SuffixKind::Index(index) = &suffixes[0].kind {
                check(Builtin::Index, &[head, index], suffixes[0].span);
            }
        }
        ExprKind::Binary(first, links) => {
            let lefts = std::iter::once(&**first).chain(links.iter().map(|link| &link.operand));
            for (position, (left, link)) in lefts.zip(links).enumerate() {
                let is_first = position == 0;
                if is_first || matches!(link.op, BinaryOp::Subtract | BinaryOp::Divide) {
                    refused(
                        types::operator(link.op),
                        &[left, &link.operand],
                        link.operator,
                        survey,
                        found,
                    );
                }
                misread(left, link, is_first, survey, found);
            }
        }
        _ => {}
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
    let readings: Vec<_> = operands.iter().map(|operand| reading(operand, survey, 0)).collect();
    let Some(first) = readings.iter().position(Option::is_some) else { return };
    let works_with = |read: Types| {
        let types = operands.iter().zip(&readings).map(|(operand, reading)| match reading {
            Some(_) => read,
            None if starts_as_number(operand, survey) => NUMBERS,
            None => survey.types(operand),
        });
        builtin.result(&types.collect::<Vec<_>>()).is_some()
    };
    if !works_with(TEXT) && works_with(NUMBERS) && !survey.may_be_caught(at) {
        let message = say::text_is_no_number(survey.quote(operands[first].span));
        readings
            .into_iter()
            .flatten()
            .take(1)
            .for_each(|it| report(it, at, message.clone(), found));
    }
}

/// An operator that takes the text, and does something else with it.
fn misread<'a>(
    left: &'a Expr,
    link: &'a Link,
    is_first: bool,
    survey: &Survey<'a>,
    found: &mut Findings,
) {
    for (text, other, is_left) in [(left, &link.operand, true), (&link.operand, left, false)] {
        let Some(read) = reading(text, survey, 0) else { continue };
        let is_number = survey.is_number(other);
        let is_other_read = reading(other, survey, 0).is_some();
        let is_named = |value| is_named_like(value, NUMBER_WORDS, survey);
        let is_for_a_result = || is_in_line_about(link.operator, RESULT_WORDS, survey);
        let are_read_numbers = || is_other_read && is_named(text) && is_named(other);
        let value = survey.quote(text.span);
        let message = match link.op {
            BinaryOp::Add if is_left || is_first => {
                let is_sum = number_of(other).is_some_and(|it| !YEARS.contains(&it))
                    || is_running_total(other, link.operator, survey)
                    || is_number && is_named(text)
                    || is_number && is_for_a_result()
                    || is_other_read && is_in_line_about(link.operator, SUM_WORDS, survey)
                    || are_read_numbers();
                (is_sum && !is_named_like(text, TEXT_WORDS, survey))
                    .then(|| say::text_is_joined(value))
            }
            BinaryOp::Multiply if is_number && (is_named(text) || is_for_a_result()) => {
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

/// Where some text is read, and how to read a number there.
struct Reading {
    at: Span,
    help: Message,
}

fn report(Reading { at, help }: Reading, operator: Span, message: Message, found: &mut Findings) {
    if found.is_news(at) {
        let warning = warning(Code::TextAsNumber, operator, message, help);
        found.push(warning.with_related(at, say::read_here()));
    }
}

/// The place where the value is read, if it is always text from the keyboard.
fn reading<'a>(expr: &'a Expr, survey: &Survey<'a>, depth: usize) -> Option<Reading> {
    if depth > 1 || literal_of(expr).is_some() {
        return None;
    }
    let mut readings = survey.origins(expr).into_iter().map(|it| reading_at(it, survey, depth));
    let first = readings.next()??;
    readings.all(|reading| reading.is_some()).then_some(first)
}

fn reading_at<'a>(origin: Origin<'a>, survey: &Survey<'a>, depth: usize) -> Option<Reading> {
    let value = match origin {
        Origin::Grab(Stmt { kind: StmtKind::Grab { name, .. }, span }, Type::Str) => {
            return Some(Reading { at: *span, help: say::grab_a_number(&name.text) });
        }
        Origin::Grab(..) | Origin::Other(_) => return None,
        Origin::Value(value) => value,
    };
    if let ExprKind::Binary(first, links) = &value.kind {
        let is_read = |it: &'a Link| {
            it.op == BinaryOp::Add && reading(&it.operand, survey, depth + 1).is_some()
        };
        let is_sum = links.len() < REACH && links.iter().all(is_read);
        return reading(first, survey, depth + 1).filter(|_| is_sum);
    }
    let (builtin, arguments) = survey.builtin_call(value)?;
    match (builtin.spelling(), arguments) {
        (Spelling::Named("ask"), _) => {
            let help = say::convert_the_answer(survey.quote(value.span));
            Some(Reading { at: value.span, help })
        }
        (Spelling::Named("snip" | "tolower" | "toupper"), [text]) => {
            reading(text, survey, depth + 1)
        }
        _ => None,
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

fn is_named_like(expr: &Expr, words: &[&str], survey: &Survey) -> bool {
    name_of(expr).is_some_and(|name| has_word(survey.quote(name.span), words))
}

pub fn is_in_line_about(at: Span, words: &[&str], survey: &Survey) -> bool {
    const MAX_BYTES: usize = 80;
    let before = &survey.sources[at.file].text[..at.start as usize];
    let near = &before[before.floor_char_boundary(before.len().saturating_sub(MAX_BYTES))..];
    has_word(near.rsplit('\n').next().unwrap_or(near), words)
}

fn has_word(text: &str, words: &[&str]) -> bool {
    suggest::plain(text).split(|it: char| !it.is_alphabetic()).any(|word| words.contains(&word))
}
