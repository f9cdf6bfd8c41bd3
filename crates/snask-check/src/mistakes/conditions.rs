//! `and` and `or` as they are spoken: `r is "s" or "S"`, `r aint "s" or r aint "n"`.

use snask_hir::Builtin;
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Literal};

use super::branches::{Interval, range_test};
use super::comparisons::comparison;
use super::survey::{Event, Origin, Survey, literal_of, number_of, text_of};
use super::walk::Usage;
use super::{Findings, warning};

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    found.all.extend(match clauses(expr) {
        Some((joiner, parts)) => lone_value(joiner, parts, survey)
            .or_else(|| wrong_joiner(expr.span, joiner, parts, survey)),
        None => compared_with_a_choice(expr, usage, survey).or_else(|| sought_choice(expr, survey)),
    });
}

fn clauses(expr: &Expr) -> Option<(&'static str, &[Expr])> {
    match &expr.kind {
        ExprKind::And(parts) => Some(("and", parts)),
        ExprKind::Or(parts) => Some(("or", parts)),
        _ => None,
    }
}

/// A value that is written out, and so is no condition.
fn is_lone<'a>(expr: &'a Expr, survey: &Survey<'a>) -> bool {
    // A constant such as `keep DEBUG = 1` is a switch.
    let is_choice = |value| text_of(value).is_some() || number_of(value).is_some_and(|it| it > 1.0);
    number_of(expr).is_some()
        || matches!(literal_of(expr), Some(Literal::Str(_) | Literal::None))
        || is_choice(survey.constant(expr))
}

/// A test of something against one value, which can be repeated with another.
struct Model<'a> {
    whole: Span,
    value: Span,
    op: Option<BinaryOp>,
    survey: &'a Survey<'a>,
}

impl<'s> Model<'s> {
    fn of(test: &'s Expr, survey: &'s Survey<'s>) -> Option<Self> {
        let (subject, op, value) = match (comparison(test), survey.builtin_call(test)) {
            (Some((left, link)), _) if is_lone(left, survey) => {
                (&link.operand, Some(link.op), left)
            }
            (Some((left, link)), _) => (left, Some(link.op), &link.operand),
            (None, Some((_, [subject, value]))) if text_of(value).is_some() => {
                (subject, None, value)
            }
            _ => return None,
        };
        let model = Model { whole: test.span, value: value.span, op, survey };
        literal_of(subject).is_none().then_some(model)
    }

    fn with(&self, value: &Expr) -> String {
        let parts = [self.whole.before().to(self.value.before()), value.span];
        let rest = self.value.after().to(self.whole);
        parts.into_iter().chain([rest]).map(|span| self.survey.text(span)).collect()
    }

    /// One thing is never equal to two values, and always differs from one of them.
    fn joiner(&self, typed: &'static str) -> &'static str {
        match self.op {
            Some(BinaryOp::Equal) => "or",
            Some(BinaryOp::NotEqual) => "and",
            _ => typed,
        }
    }
}

/// `r is "s" or "S"`.
fn lone_value<'a>(
    joiner: &'static str,
    parts: &'a [Expr],
    survey: &'a Survey<'a>,
) -> Option<Diagnostic> {
    let third = || is_third_number(parts, survey).then_some(1);
    let first = parts.iter().position(|part| is_lone(part, survey)).or_else(third)?;
    let neighbour = if first > 0 { first - 1 } else { 1 };
    let model = Model::of(&parts[neighbour], survey)?;
    let (lone, meant) = (&parts[first], model.joiner(joiner));
    let spelling = format!("{} {meant} {}", survey.quote(model.whole), model.with(lone));
    let message = say::lone_value(survey.quote(lone.span));
    let warning =
        warning(Code::LoneValue, lone.span, message, say::repeat_the_comparison(spelling));
    if meant != joiner || !survey.is_pure(model.whole) {
        return Some(warning);
    }
    let others = parts[first + 1..].iter().take_while(|part| is_lone(part, survey));
    let lones = [lone].into_iter().chain(others);
    Some(lones.fold(warning, |warning, lone| warning.with_edit(lone.span, model.with(lone))))
}

/// `a > b and c`, of three numbers that the user typed.
fn is_third_number<'a>(parts: &'a [Expr], survey: &Survey<'a>) -> bool {
    let [test, third] = parts else { return false };
    let Some((first, link)) = comparison(test) else { return false };
    let is_typed = |origin: &Origin<'a>| match *origin {
        Origin::Grab(..) => true,
        Origin::Value(value) => survey.happens(&[Event::Console], value.span),
        Origin::Other(_) => false,
    };
    let numbers = [first, &link.operand, third];
    let [a, b, c] = numbers.map(|it| survey.variable_in(it));
    !matches!(link.op, BinaryOp::Equal | BinaryOp::NotEqual)
        && [a, b, c].iter().all(Option::is_some)
        && ![a, b].contains(&c)
        && numbers.iter().all(|it| survey.is_number(it) && survey.origins(it).iter().all(is_typed))
}

/// `r is ("s" or "S")`.
fn compared_with_a_choice<'a>(
    expr: &'a Expr,
    usage: Usage,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let (subject, link) = comparison(expr)?;
    let (typed, choices) = clauses(&link.operand)?;
    if literal_of(subject).is_some() || !choices.iter().all(|it| is_lone(it, survey)) {
        return None;
    }
    let model = Model { whole: expr.span, value: link.operand.span, op: Some(link.op), survey };
    let start = survey.text(expr.span.before().to(link.operator));
    let tests: Vec<_> =
        choices.iter().map(|it| format!("{start} {}", survey.text(it.span))).collect();
    let spelling = tests.join(&format!(" {} ", model.joiner(typed)));
    let message = say::lone_value(survey.quote(choices[0].span));
    let help = say::repeat_the_comparison(&spelling);
    let warning = warning(Code::LoneValue, link.operand.span, message, help);
    Some(match usage {
        _ if !survey.is_pure(subject.span) => warning,
        Usage::Condition => warning.with_edit(expr.span, spelling),
        _ => warning.with_edit(expr.span, format!("({spelling})")),
    })
}

/// `finds(frase, "a" or "e")`.
fn sought_choice<'a>(call: &'a Expr, survey: &'a Survey<'a>) -> Option<Diagnostic> {
    let (Builtin::Contains | Builtin::StartsWith | Builtin::EndsWith, [_, sought]) =
        survey.builtin_call(call)?
    else {
        return None;
    };
    let (joiner, choices) =
        clauses(sought).filter(|(_, it)| it.iter().all(|it| is_lone(it, survey)))?;
    let model = Model { whole: call.span, value: sought.span, op: None, survey };
    let [first, second] = [&choices[0], &choices[1]].map(|choice| model.with(choice));
    let help = say::repeat_the_comparison(format!("{first} {joiner} {second}"));
    Some(warning(
        Code::LoneValue,
        sought.span,
        say::lone_value(survey.quote(choices[0].span)),
        help,
    ))
}

/// `r aint "s" or r aint "n"` and `x < 0 and x > 10`.
fn wrong_joiner<'a>(
    whole: Span,
    joiner: &'static str,
    parts: &'a [Expr],
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let is_or = joiner == "or";
    let clash = |[first, second]: &'a [Expr; 2]| {
        differing_texts(first, second, is_or, survey).or_else(|| {
            let (subject, one) = range_test(first, is_or, survey)?;
            let (other_subject, other) = range_test(second, is_or, survey)?;
            (subject == other_subject && Interval::is_empty(one.meet(other))).then_some(subject)
        })
    };
    let subject = parts.array_windows().find_map(clash).filter(|_| survey.is_pure(whole))?;
    let (message, meant) = match is_or {
        true => (say::always_true(subject), "and"),
        false => (say::always_false(subject), "or"),
    };
    Some(warning(Code::ImpossibleComparison, whole, message, say::other_joiner(meant, joiner)))
}

/// The subject of `r is "a"` and `r is "b"`, or of their denials.
fn differing_texts<'a>(
    first: &'a Expr,
    second: &'a Expr,
    are_denied: bool,
    survey: &Survey<'a>,
) -> Option<&'a str> {
    let op = if are_denied { BinaryOp::NotEqual } else { BinaryOp::Equal };
    let [first, second] = [first, second].map(|test| {
        let (subject, link) = comparison(test).filter(|(_, link)| link.op == op)?;
        Some((survey.text(subject.span), text_of(&link.operand)?))
    });
    let ((subject, one), (other_subject, other)) = first.zip(second)?;
    (subject == other_subject && one != other).then_some(subject)
}
