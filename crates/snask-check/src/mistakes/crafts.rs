//! A craft that nothing calls, and a `make` in a craft that was meant to change a global.

use snask_hir::Builtin;
use snask_source::catalog::{check, mistakes as say};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{
    BinaryOp, Craft, Declarer, Expr, ExprKind, Name, Param, Signature, Stmt, StmtKind,
};

use super::survey::{Event, Source, Survey, Write, literal_of, text_of};
use super::{Findings, warning};

/// Besides `main`, the names of the craft that other languages start at by themselves.
const ENTRY_NAMES: [&str; 5] = ["Main", "principal", "inicio", "início", "programa"];

const BLANKS: [&str; 4] = ["\"\"", "0", "0.0", "none"];

/// Warns of the one craft that plainly holds the program. Any other may be there for later.
pub fn never_called<'a>(top_level: &'a [Stmt], survey: &Survey<'a>, found: &mut Findings) {
    let Some(last) = top_level.last().filter(|_| !survey.is_partial) else { return };
    let file = &survey.sources[last.span.file];
    let uses = |craft: &Craft| {
        survey.uses(survey.symbols.own_craft(craft.name.span.file, &craft.name.text)?)
    };
    let uncalled = top_level.iter().filter_map(|stmt| {
        let StmtKind::Craft(craft) = &stmt.kind else { return None };
        let mut calls = uses(craft).into_iter().flat_map(|it| &it.calls);
        calls.all(|(at, _)| craft.body.span.contains(*at)).then_some(craft)
    });
    let uncalled: Vec<_> = uncalled.collect();
    let is_entry = |craft: &Craft| {
        let name = craft.name.text.as_str();
        name == "main" || ENTRY_NAMES.contains(&name) && parameters(craft).is_empty()
    };
    let is_a_formula = |craft| {
        uses(craft).is_some_and(|it| !it.results.is_empty()) && !parameters(craft).is_empty()
    };
    let is_idle = top_level.iter().all(|stmt| match stmt.kind {
        StmtKind::Declare { .. } => !survey.happens(&[Event::CraftCall, Event::Console], stmt.span),
        _ => matches!(stmt.kind, StmtKind::Craft(_) | StmtKind::Use(_)),
    });
    let talks = survey.happens(&[Event::Console], Span { start: 0, end: u32::MAX, ..last.span });
    let craft = match (uncalled.iter().find(|craft| is_entry(craft)), &uncalled[..]) {
        (Some(entry), _) => entry,
        (None, [only]) if is_idle && talks && !is_a_formula(only) => only,
        (None, _) => return,
    };
    let (call, name) = (call_of(craft), &craft.name);
    let warning =
        warning(Code::NeverCalled, name.span, say::never_called(&name.text), say::call_it(&call));
    let end = file.text.trim_end().len() as u32;
    found.push(match call.ends_with("()") {
        true => warning.with_edit(Span { start: end, end, ..last.span }, format!("\n{call}")),
        false => warning,
    });
}

fn parameters(craft: &Craft) -> &[Param] {
    match &craft.signature {
        Signature::Params(params) => params,
        Signature::Bare | Signature::Error(_) => &[],
    }
}

fn call_of(craft: &Craft) -> String {
    let names: Vec<_> = parameters(craft).iter().map(|param| param.name.text.as_str()).collect();
    format!("{}({})", craft.name.text, names.join(", "))
}

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    if let StmtKind::Declare { name, .. } | StmtKind::Grab { name, .. } = &stmt.kind {
        found.all.extend(hidden_global(stmt, name, survey));
    }
}

fn hidden_global<'a>(stmt: &'a Stmt, name: &Name, survey: &Survey<'a>) -> Option<Diagnostic> {
    let local = survey
        .declared(name)
        .filter(|&it| survey.facts(it).first.is_some_and(|first| first.name == name.span))?;
    let (craft, global) = (local.0?, survey.variable(name).filter(|it| it.0.is_none())?);
    let (outer, inner) = (survey.history(global)?, survey.history(local)?);
    let declaration = survey.facts(global).first?.name;
    if survey.facts(global).kept.is_some() || declaration.file != name.span.file {
        return None;
    }
    let body = survey.symbols.crafts[craft].syntax.body.span;
    let is_read_outside = outer.reads.within(body).len() < outer.reads.all().len();
    let is_unread = inner.reads.all().is_empty() && !name.text.starts_with('_');
    let only_value = match outer.writes[..] {
        [Write { source: Source::Value(value), .. }] if literal_of(value).is_some() => Some(value),
        _ => None,
    };
    // As in `make nome = ""`, which waits for a value that nothing else gives it.
    let is_blank = only_value.is_some_and(|it| BLANKS.contains(&survey.text(it.span)));
    let is_meant_for_the_global = match &stmt.kind {
        StmtKind::Declare { value, .. } if outer.reads.any_within(value.span) => {
            is_unread || is_update(value, is_read_outside, survey)
        }
        StmtKind::Declare { value, .. } if !survey.happens(&[Event::Console], value.span) => {
            is_unread
        }
        StmtKind::Declare { .. } => is_unread || is_blank && is_read_outside,
        // A `grab` whose answer nobody reads may just wait for Enter.
        _ => is_read_outside && (is_blank || is_unread && only_value.is_some()),
    };
    let is_returned = survey.uses(craft).is_some_and(|uses| {
        let is_wanted = uses.calls.is_empty() || uses.dropped_results < uses.calls.len();
        is_wanted && uses.results.iter().any(|result| inner.reads.any_within(result.span))
    });
    if !is_meant_for_the_global || is_returned {
        return None;
    }
    let (message, help) = (say::hidden_global(&name.text), say::hidden_global_help(&name.text));
    let warning = warning(Code::HiddenGlobal, name.span, message, help)
        .with_related(declaration, check::declared_here());
    let StmtKind::Declare { declarer, ty, .. } = &stmt.kind else { return Some(warning) };
    let start = stmt.span.before().to(ty.as_ref().map_or(name.span, |ty| ty.span).max(name.span));
    Some(match declarer {
        Declarer::Keep => warning,
        Declarer::Make | Declarer::Pack | Declarer::Box => {
            warning.with_edit(start, format!("set {}", survey.text(name.span)))
        }
    })
}

/// Whether a value that is made from the global reads as its next one. `toupper(nome)` and
/// `"== " + titulo` are more likely copies, for the craft's own use.
fn is_update<'a>(value: &'a Expr, is_read_outside: bool, survey: &Survey<'a>) -> bool {
    match (&value.kind, survey.builtin_call(value)) {
        (ExprKind::Binary(first, _), _) if text_of(first).is_some() => false,
        (ExprKind::Binary(_, links), _) => {
            is_read_outside || matches!(links[0].op, BinaryOp::Add | BinaryOp::Subtract)
        }
        (ExprKind::Not(..) | ExprKind::Negate(..), _) => true,
        (_, Some((Builtin::Min | Builtin::Max, _))) => is_read_outside,
        _ => false,
    }
}
