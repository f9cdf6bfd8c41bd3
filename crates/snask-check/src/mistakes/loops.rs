//! A `for` that does not do what it seems to: a `set` of its variable, and a removal from what it is
//! going through.

use snask_hir::{Builtin, Type};
use snask_source::catalog::{check, mistakes as say};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{Block, Expr, Name, Stmt, StmtKind};

use super::survey::{Event, Removal, Source, Survey, name_of, only, root_of};
use super::{Findings, warning};

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    if let StmtKind::For { variable, items, body } = &stmt.kind {
        found.all.extend(variable_set(variable, items, body, survey));
        found.all.extend(removal(variable, items, body, survey));
    }
}

/// Whether a statement in `part` can leave the loop that has this body.
pub fn is_left_in(part: Span, body: &Block, survey: &Survey) -> bool {
    let is_own = |&breaky: &Span| {
        survey.loops.around(breaky).next().is_some_and(|it| it.contains(body.span))
    };
    survey.happens(&[Event::Back, Event::Exit], part)
        || survey.events_within(Event::Breaky, part).iter().any(is_own)
}

/// A last write to the loop's variable that nothing reads.
fn variable_set<'a>(
    name: &Name,
    items: &'a Expr,
    body: &Block,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let variable = survey.declared(name)?;
    let history = survey.history(variable)?;
    let write = history.writes_within(body.span).last()?;
    let inner_loops = survey.loops.around(write.at).take_while(|&it| it != body.span);
    let rest = inner_loops.last().unwrap_or(write.at.after()).to(body.span);
    let after = Span { end: u32::MAX, ..body.span.after() };
    let next_write = history.writes_within(after).first().map_or(after.after(), |next| next.at);
    let may_be_read_afar = variable.0.is_none()
        && (survey.happens(&[Event::CraftCall], rest) || survey.craft_around(name.span).is_some());
    if matches!(write.source, Source::Element(_) | Source::Grab(..))
        || history.reads.any_within(rest)
        || history.reads.any_within(after.to(next_write))
        || may_be_read_afar
    {
        return None;
    }
    let (types, collection) = (survey.types(items), survey.quote(items.span));
    let help = match root_of(items) {
        Some(_) if only(types, Type::Dict) => say::set_by_key(collection, &name.text),
        Some(_) if only(types, Type::Str) => check::build_a_new_str(),
        Some(_) => say::set_by_position(collection, if name.text == "i" { "j" } else { "i" }),
        None => say::count_with_spin(),
    };
    Some(warning(Code::LoopVariableSet, write.at, say::loop_variable_set(&name.text), help))
}

fn removal<'a>(
    name: &Name,
    items: &'a Expr,
    body: &'a Block,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    let (collection, is_by_position) = match survey.builtin_call(items) {
        Some((Builtin::Range, [length] | [_, length])) => match survey.builtin_call(length)? {
            (Builtin::Length, [collection]) => (collection, true),
            _ => return None,
        },
        _ => (items, false),
    };
    let history = survey.history(survey.variable(root_of(collection)?.0)?)?;
    let is_refilled =
        history.additions.any_within(body.span) || !history.writes_within(body.span).is_empty();
    let source = survey.text(collection.span);
    let is_current = |what: &Expr| {
        let typed = survey.text(what.span);
        typed == name.text || typed == format!("{source}[{}]", name.text)
    };
    let mut removals = survey.removals_within(body.span).iter();
    let &Removal { at: call, what, .. } = removals.find(|it| {
        survey.text(it.from.span) == source && (!is_by_position || is_current(it.what))
    })?;
    // Except for the elements of a list, such a loop fails, and a `catch` may expect that.
    let is_silent = !is_by_position && only(survey.types(collection), Type::List);
    if is_refilled
        || is_left_in(call.after().to(body.span), body, survey)
        || !is_silent && survey.may_be_caught(call)
    {
        return None;
    }
    let shown = survey.quote(collection.span);
    let help = say::go_through_a_copy(if is_by_position { "x" } else { &name.text }, shown);
    let warning = warning(Code::RemovalInLoop, call, say::removal_in_loop(shown), help);
    // A position in the copy is not one in the list, so only a removal by value or key is mended.
    let is_by_value = !is_by_position && name_of(what).is_some_and(|it| it.text == name.text);
    Some(if is_by_value {
        warning.with_edit(items.span, format!("clone({source})"))
    } else {
        warning
    })
}
