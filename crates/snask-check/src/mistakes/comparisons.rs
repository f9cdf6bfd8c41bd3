//! Comparing with a value that the other side never has: `typeis(v) is "string"`.

use snask_hir::{Builtin, Type, Types};
use snask_source::catalog::{mistakes as say, spellings, values};
use snask_source::{Code, Diagnostic, Message};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Link, Literal};

use super::survey::{NUMBERS, Origin, Survey, literal_of, number_of, only, text_of};
use super::walk::Usage;
use super::{Findings, warning};
use crate::{suggest, types};

/// The left side of a comparison, and its operator with the right side.
pub fn comparison(expr: &Expr) -> Option<(&Expr, &Link)> {
    use BinaryOp::{Add, Divide, Multiply, Remainder, Subtract};
    let ExprKind::Binary(left, links) = &expr.kind else { return None };
    let is_arithmetic = matches!(links[0].op, Add | Subtract | Multiply | Divide | Remainder);
    (!is_arithmetic).then(|| (&**left, &links[0]))
}

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    if let Some((left, link)) = comparison(expr)
        && matches!(link.op, BinaryOp::Equal | BinaryOp::NotEqual)
    {
        let (subject, value) = match literal_of(left) {
            Some(_) => (&link.operand, left),
            None => (left, &link.operand),
        };
        let is_tested = matches!(usage, Usage::Condition | Usage::Clause);
        let mismatch = || is_tested.then(|| other_type(subject, value, survey))?;
        found.all.extend(
            (type_name(subject, value, survey).or_else(|| other_case(subject, value, survey)))
                .or_else(|| remainder(subject, value, survey))
                .or_else(|| other_absence(subject, value, survey))
                .or_else(mismatch),
        );
    } else if let Some((builtin, [text, part])) = survey.builtin_call(expr)
        && matches!(builtin, Builtin::Contains | Builtin::StartsWith | Builtin::EndsWith)
    {
        found.all.extend(other_case(text, part, survey));
        if let ExprKind::List(choices) = &text.kind {
            found.all.extend(choices.iter().find_map(|choice| type_name(part, choice, survey)));
        }
    }
}

/// The built-in that the subject always comes from, and the first argument of each such call.
fn calls_behind<'a>(subject: &'a Expr, survey: &Survey<'a>) -> Option<(Builtin, Vec<&'a Expr>)> {
    let calls = survey.origins(subject).into_iter().map(|origin| {
        let Origin::Value(value) = origin else { return None };
        let (builtin, arguments) = survey.builtin_call(value)?;
        Some((builtin, arguments.first()?))
    });
    let (builtins, arguments): (Vec<_>, Vec<_>) = calls.collect::<Option<_>>()?;
    builtins.iter().all(|it| *it == builtins[0]).then(|| (builtins[0], arguments))
}

fn never_given(
    source: &str,
    value: &Expr,
    meant: Result<String, Message>,
    survey: &Survey,
) -> Diagnostic {
    let message = say::never_gives(source, survey.quote(value.span));
    with_meant(value, message, meant)
}

/// `meant` is the value that is meant, or else the help.
fn with_meant(value: &Expr, message: Message, meant: Result<String, Message>) -> Diagnostic {
    let warning = |help| warning(Code::ImpossibleComparison, value.span, message, help);
    match meant {
        Ok(meant) => warning(say::it_gives(&meant)).with_edit(value.span, meant),
        Err(help) => warning(help),
    }
}

/// The name of the type that `typeis` gives, for a word that is meant as one.
pub fn meant_type(word: &str) -> Option<&'static str> {
    let names = Type::ALL.map(Type::name).into_iter().skip(1);
    let exact = names.clone().find(|&name| name == word);
    (exact.or_else(|| spellings::type_name(word))).or_else(|| suggest::nearest(word, names))
}

fn type_name<'a>(subject: &'a Expr, value: &'a Expr, survey: &Survey<'a>) -> Option<Diagnostic> {
    let word = match literal_of(value)? {
        Literal::Str(text) if types::named(text).is_none_or(|ty| ty == Type::Any) => text,
        Literal::None => "none",
        _ => return None,
    };
    calls_behind(subject, survey).filter(|(builtin, _)| *builtin == Builtin::TypeOf)?;
    let one_of = |types: &[Type]| {
        let names = types.iter().map(|ty| values::verbatim(format!("`\"{}\"`", ty.name())));
        say::it_gives_one_of(names.reduce(values::or).unwrap_or_else(values::nothing))
    };
    let meant = match meant_type(word) {
        _ if suggest::plain(word).starts_with("num") => Err(one_of(&[Type::Int, Type::Float])),
        Some(name) => Ok(format!("\"{name}\"")),
        None => Err(one_of(&Type::ALL[1..])),
    };
    Some(never_given("typeis", value, meant, survey))
}

/// `tolower(r) is "S"`.
fn other_case<'a>(subject: &'a Expr, value: &'a Expr, survey: &Survey<'a>) -> Option<Diagnostic> {
    // An escape such as `\n` would not survive a change of case.
    let typed = text_of(value).filter(|_| !survey.text(value.span).contains('\\'))?;
    let (mut builtin, mut arguments) = calls_behind(subject, survey)?;
    if let (Builtin::Trim, &[trimmed]) = (builtin, &arguments[..]) {
        (builtin, arguments) = calls_behind(trimmed, survey)?;
    }
    let given = match builtin.name().as_str() {
        _ if arguments.iter().any(|it| literal_of(it).is_some()) => return None,
        "tolower" => typed.to_lowercase(),
        "toupper" => typed.to_uppercase(),
        "plain" if typed.chars().all(|it| it < '\u{250}') => suggest::plain(typed),
        _ => return None,
    };
    (given != typed)
        .then(|| never_given(&builtin.name(), value, Ok(format!("\"{given}\"")), survey))
}

/// `finds(s, "a") is -1` and `indexof(s, "a") is none`: each has its own way to say "not there".
fn other_absence<'a>(
    subject: &'a Expr,
    value: &'a Expr,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let (builtin, meant) = match (number_of(value), literal_of(value)) {
        (Some(-1.0), _) => (Builtin::Contains, "false"),
        (_, Some(Literal::None)) => (Builtin::IndexOf, "-1"),
        _ => return None,
    };
    (calls_behind(subject, survey)?.0 == builtin)
        .then(|| never_given(&builtin.name(), value, Ok(meant.into()), survey))
}

/// `n % 2 is 2`.
fn remainder<'a>(subject: &'a Expr, value: &'a Expr, survey: &Survey<'a>) -> Option<Diagnostic> {
    let ExprKind::Binary(_, links) = &subject.kind else { return None };
    let last = links.last().filter(|link| link.op == BinaryOp::Remainder)?;
    let (divisor, wanted) = (number_of(&last.operand)?, number_of(value)?);
    let help = say::it_gives_less(survey.quote(last.operand.span));
    (divisor > 0.0 && !(0.0..divisor).contains(&wanted))
        .then(|| never_given(survey.quote(subject.span), value, Err(help), survey))
}

/// `opcao is "1"` after `grabnum opcao`, and `finds(xs, x) is "true"`.
fn other_type<'a>(subject: &'a Expr, value: &'a Expr, survey: &Survey<'a>) -> Option<Diagnostic> {
    let text = text_of(value)?;
    // A variable or parameter that is only given literals may be a setting, tested for its kind.
    let is_computed = |origin: &Origin<'a>| match *origin {
        Origin::Value(value) => survey.builtin_call(value).is_some(),
        Origin::Grab(..) | Origin::Other(_) => true,
    };
    let types = survey.types(subject);
    if !types.is_within(NUMBERS.or(Types::of(Type::Bool)))
        || !survey.origins(subject).iter().all(is_computed)
        || survey.variable_in(subject).is_some_and(|it| survey.facts(it).is_parameter())
    {
        return None;
    }
    let lowered = text.to_lowercase();
    let is_plain = |it: char| it.is_ascii_digit();
    let (kind, meant) = match only(types, Type::Bool) {
        true => (Type::Bool.a_value(), matches!(&*lowered, "true" | "false")),
        false => (say::a_number(), !text.is_empty() && text.chars().all(is_plain)),
    };
    let message = say::never_equal(survey.quote(subject.span), kind, survey.quote(value.span));
    Some(with_meant(value, message, meant.then_some(lowered).ok_or_else(say::same_type_help)))
}
