//! A result that is not there, as in `set xs = order(xs)`, and one that is lost, as in `toupper(s)`.

use snask_hir::{Builtin, Effect, FunctionId, Spelling, Type, Types};
use snask_source::catalog::{arguments, check, mistakes as say};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{Expr, ExprKind, Signature, Stmt, StmtKind};

use super::survey::{Callee, Event, Survey, name_of, root_of};
use super::walk::Usage;
use super::words::CHECK;
use super::{Findings, warning};

/// The built-ins whose result is another form of their first argument.
const TRANSFORMS: [&str; 13] = [
    "toupper",
    "tolower",
    "snip",
    "swap",
    "plain",
    "slice",
    "smooth",
    "straighten",
    "intdiv",
    "toint",
    "tofloat",
    "tostr",
    "fromcomma",
];

/// A craft that is called in more places than this is not searched for calls of itself.
const MAX_CALLS: usize = 64;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    if let StmtKind::Set { name, indexes, value } = &stmt.kind
        && let Some((builtin, [list, ..])) = survey.builtin_call(value)
        && works_in_place(builtin)
        && survey.text(name.span.to(indexes.last().map_or(name.span, |it| it.span)))
            == survey.text(list.span)
        && found.is_news(value.span)
    {
        found.push(
            in_place(builtin, value, list, survey).with_edit(stmt.span, survey.text(value.span)),
        );
    }
}

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    let Some((callee, arguments)) = survey.call(expr) else { return };
    if let (Callee::Builtin(Builtin::Sort), [_, key, ..]) = (callee, arguments)
        && let ExprKind::Craft(name) = &key.kind
        && let Some(Callee::Craft(craft)) = survey.callee(name)
    {
        found.all.extend(never_given(craft, key.span, survey));
    }
    found.all.extend(match (callee, usage, arguments) {
        (_, Usage::Dropped, _) if survey.is_partial => None,
        (Callee::Craft(_), Usage::Dropped, _)
            if arguments.iter().any(|it| !survey.is_pure(it.span)) =>
        {
            None
        }
        (Callee::Builtin(builtin), Usage::Dropped, _) => {
            lost_by_builtin(builtin, expr, arguments, survey)
        }
        (Callee::Craft(craft), Usage::Dropped, _) => lost_by_craft(craft, expr, survey),
        (Callee::Builtin(builtin), _, [list, ..])
            if works_in_place(builtin) && !found.blamed.contains(&expr.span) =>
        {
            // Whoever prints more after the call, such as the list, expects no list from it.
            let rest = &survey.sources[expr.span.file].text[expr.span.end as usize..];
            let is_a_demonstration = usage == Usage::Shown
                && (rest.starts_with(',') || matches!(builtin, Builtin::Insert | Builtin::Remove));
            (!is_a_demonstration).then(|| in_place(builtin, expr, list, survey))
        }
        // `back f()` ends the craft with a call, and `f() is none` asks on purpose.
        (Callee::Builtin(_), ..) | (Callee::Craft(_), Usage::Returned | Usage::Probed, _) => None,
        // As in `tkinter.Button(window, command = click)`.
        (Callee::Craft(craft), Usage::Named, []) => {
            never_given(craft, expr.span, survey).map(|it| {
                let name = &survey.symbols.crafts[craft].syntax.name.text;
                it.with_help(arguments::hand_it_over(name))
                    .with_edit(expr.span, format!("craft {name}"))
            })
        }
        (Callee::Craft(craft), ..) => never_given(craft, expr.span, survey),
    });
}

fn works_in_place(builtin: Builtin) -> bool {
    let is_void = builtin.signatures().iter().all(|it| it.result == Types::of(Type::Void));
    is_void && builtin.effect() == Effect::Mutates
}

fn in_place(builtin: Builtin, call: &Expr, list: &Expr, survey: &Survey) -> Diagnostic {
    let help = say::call_it_alone(survey.quote(call.span), survey.quote(list.span));
    warning(Code::NoResult, call.span, say::works_in_place(builtin.name()), help)
}

fn never_given(craft: FunctionId, call: Span, survey: &Survey) -> Option<Diagnostic> {
    let syntax = survey.symbols.crafts[craft].syntax;
    let name = &syntax.name;
    let may_give = syntax.result.is_some()
        || survey.uses(craft).is_some_and(|uses| !uses.results.is_empty())
        || survey.is_partial && name.span.file != call.file;
    // A craft that only reports an error stands for any value.
    let ends_in_exit =
        syntax.body.statements.last().is_some_and(|it| survey.happens(&[Event::Exit], it.span));
    let takes_nothing =
        !matches!(&syntax.signature, Signature::Params(params) if !params.is_empty());
    let is_meant_to = syntax.body.statements.is_empty()
        || takes_nothing && survey.happens(&[Event::Back, Event::Breaky], syntax.body.span);
    let (message, help) =
        (say::craft_gives_nothing(&name.text), say::craft_gives_nothing_help(&name.text));
    (!may_give && !ends_in_exit && !is_meant_to).then(|| {
        warning(Code::NoResult, call, message, help).with_related(name.span, check::defined_here())
    })
}

fn lost_by_builtin<'a>(
    builtin: Builtin,
    call: &'a Expr,
    arguments: &'a [Expr],
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    // Parsing something is a way to see that it is valid.
    let is_a_test = match builtin.spelling() {
        Spelling::Named("jsonparse" | "csvparse" | "fail") | Spelling::Member("json", _) => true,
        Spelling::Named("toupper" | "tolower" | "snip" | "swap") => false,
        _ => survey.may_be_caught(call.span),
    };
    let is_accepted = builtin.signatures().iter().any(|it| it.takes(arguments.len()));
    if builtin.effect() != Effect::Pure || is_a_test || !is_accepted {
        return None;
    }
    let target = transformed(call, survey).filter(|it| can_be_set(it, survey));
    Some(lost(&builtin.name(), call.span, target, survey))
}

/// The `s` of `toupper(s)` and of `toupper(snip(s))`.
fn transformed<'a>(call: &'a Expr, survey: &Survey<'a>) -> Option<&'a Expr> {
    let (builtin, [first, ..]) = survey.builtin_call(call)? else { return None };
    let name = builtin.name();
    (TRANSFORMS.contains(&&*name) || name.starts_with("math."))
        .then(|| transformed(first, survey).unwrap_or(first))
}

fn lost_by_craft(craft: FunctionId, call: &Expr, survey: &Survey) -> Option<Diagnostic> {
    use Event::{Change, Console, Exit, GlobalWrite, Outside, Pause, Python};
    let (syntax, uses) = (survey.symbols.crafts[craft].syntax, survey.uses(craft)?);
    let body = syntax.body.span;
    let own_calls = || uses.calls.iter().filter(|(at, _)| body.contains(*at)).count();
    let has_no_effect = !survey
        .happens(&[Change, Console, Exit, GlobalWrite, Outside, Pause, Python], body)
        && match survey.events_within(Event::CraftCall, body).len() {
            0 => true,
            calls => uses.calls.len() < MAX_CALLS && calls == own_calls(),
        };
    // A craft may be called just to see whether it fails.
    let is_a_test = survey.may_be_caught(call.span) || CHECK.is_in(&syntax.name.text);
    (has_no_effect && !uses.results.is_empty() && !is_a_test)
        .then(|| lost(&syntax.name.text, call.span, None, survey))
}

fn can_be_set(place: &Expr, survey: &Survey) -> bool {
    let variable = root_of(place).and_then(|(name, _)| survey.variable(name));
    variable.is_some_and(|it| name_of(place).is_none() || survey.facts(it).kept.is_none())
}

fn lost(name: &str, call: Span, target: Option<&Expr>, survey: &Survey) -> Diagnostic {
    let warning = |help| warning(Code::UnusedResult, call, say::unused_result(name), help);
    let Some(target) = target else { return warning(say::use_the_result(survey.quote(call))) };
    let start = format!("set {} = ", survey.text(target.span));
    let before = survey.sources[call.file].text[..call.start as usize].trim_end();
    let keyword = before.strip_suffix("call").map_or(call.start, |it| it.len() as u32);
    let is_own_line = !survey.text(Span { start: keyword, ..call.before() }).contains('\n');
    let replaced = Span { start: if is_own_line { keyword } else { call.start }, ..call.before() };
    warning(say::keep_the_result(format!("{start}{}", survey.quote(call))))
        .with_edit(replaced, start)
}
