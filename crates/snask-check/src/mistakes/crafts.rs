//! A craft that nothing calls, and a `make` in a craft that was meant to change a global.

use std::path::Path;

use snask_source::catalog::{check, mistakes as say};
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{BinaryOp, Craft, Declarer, ExprKind, Name, Signature, Stmt, StmtKind};

use super::survey::{Event, Survey};
use super::{Findings, warning};

/// The names of the craft that other languages start at by themselves.
const ENTRY_NAMES: [&str; 6] = ["main", "Main", "principal", "inicio", "início", "programa"];

/// A library's crafts are not called either, so only a file that reads as a program is warned of.
pub fn never_called<'a>(top_level: &'a [Stmt], survey: &Survey<'a>, found: &mut Findings) {
    let Some(last) = top_level.last().filter(|_| !survey.is_partial) else { return };
    let file = &survey.sources[last.span.file];
    let uncalled = top_level.iter().filter_map(|stmt| {
        let StmtKind::Craft(craft) = &stmt.kind else { return None };
        let uses = survey
            .symbols
            .own_craft(stmt.span.file, &craft.name.text)
            .and_then(|id| survey.uses(id));
        let is_called =
            uses.is_some_and(|it| it.calls.iter().any(|(at, _)| !craft.body.span.contains(*at)));
        (!is_called).then_some((craft, uses.is_some_and(|it| !it.results.is_empty())))
    });
    let uncalled: Vec<_> = uncalled.collect();
    let is_idle = top_level.iter().all(|stmt| match stmt.kind {
        StmtKind::Declare { .. } => survey.is_pure(stmt.span),
        _ => matches!(stmt.kind, StmtKind::Craft(_) | StmtKind::Use(_)),
    });
    let talks = survey.happens(&[Event::Console], Span { start: 0, end: u32::MAX, ..last.span });
    let is_library = Path::new(&file.name).parent().is_some_and(|folder| folder.ends_with("libs"));
    let craft = match uncalled.iter().find(|(craft, _)| ENTRY_NAMES.contains(&&*craft.name.text)) {
        _ if is_library => return,
        Some((entry, _)) => entry,
        None if is_idle
            && talks
            && let [(only, false)] = uncalled[..] =>
        {
            only
        }
        None => return,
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

fn call_of(craft: &Craft) -> String {
    let params = match &craft.signature {
        Signature::Params(params) => &params[..],
        Signature::Bare | Signature::Error(_) => &[],
    };
    let names: Vec<_> = params.iter().map(|param| param.name.text.as_str()).collect();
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
    let is_unread = inner.reads.all().is_empty() && !name.text.starts_with('_');
    let is_update = match &stmt.kind {
        StmtKind::Declare { value, .. } if outer.reads.any_within(value.span) => {
            let body = survey.symbols.crafts[craft].syntax.body.span;
            let is_read_outside = outer.reads.within(body).len() < outer.reads.all().len();
            match (&value.kind, survey.builtin_call(value)) {
                (ExprKind::Binary(_, links), _) => {
                    is_read_outside || matches!(links[0].op, BinaryOp::Add | BinaryOp::Subtract)
                }
                (ExprKind::Not(..) | ExprKind::Negate(..), _) => true,
                // `make xs = clone(xs)` and `make n = n` are copies on purpose.
                (_, Some((it, _))) => is_read_outside && !matches!(&*it.name(), "clone" | "slice"),
                (_, None) => false,
            }
        }
        _ => false,
    };
    let results = survey.uses(craft).map_or(&[][..], |uses| &uses.results);
    let is_returned = || results.iter().any(|result| inner.reads.any_within(result.span));
    if !is_unread && (!is_update || is_returned()) {
        return None;
    }
    let (message, help) = (say::hidden_global(&name.text), say::hidden_global_help(&name.text));
    let warning = warning(Code::HiddenGlobal, name.span, message, help)
        .with_related(declaration, check::declared_here());
    match &stmt.kind {
        StmtKind::Declare { declarer: Declarer::Keep, .. } => Some(warning),
        StmtKind::Declare { ty, .. } => {
            let start =
                stmt.span.before().to(ty.as_ref().map_or(name.span, |ty| ty.span).max(name.span));
            Some(warning.with_edit(start, format!("set {}", survey.text(name.span))))
        }
        // A `grab` whose answer nobody wants may just wait for Enter.
        _ => Some(warning).filter(|_| !outer.reads.all().is_empty()),
    }
}
