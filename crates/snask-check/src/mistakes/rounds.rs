//! Loops whose rounds do not add up: none runs, only the first does, or only the last counts.

use snask_hir::Builtin;
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{Block, Expr, ExprKind, Stmt, StmtKind};

use super::survey::{Event, Source, Survey, number_of};
use super::{Findings, warning};

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    let body = match &stmt.kind {
        StmtKind::For { items, body, .. } => {
            found.all.extend(empty_range(items, survey).or_else(|| single_round(body, survey)));
            body
        }
        StmtKind::Spin { body, .. } => body,
        _ => return,
    };
    found.all.extend(body.statements.iter().filter_map(|stmt| reset(stmt, body, survey)));
}

/// `range(10, 0)`.
fn empty_range<'a>(items: &'a Expr, survey: &Survey<'a>) -> Option<Diagnostic> {
    let (Builtin::Range, [from, to]) = survey.builtin_call(items)? else { return None };
    let [first, last] = [from, to].map(|bound| survey.quote(bound.span));
    let help = say::empty_range_help(format!("range({first}, {last}, -1)"));
    (number_of(from)? > number_of(to)?).then(|| {
        warning(Code::EmptyRange, items.span, say::empty_range(first, last), help)
            .with_edit(to.span.after(), ", -1")
    })
}

/// The `back` that ends this block, if one does.
fn last_back(block: &Block) -> Option<Span> {
    block.statements.last().filter(|last| matches!(last.kind, StmtKind::Back(_))).map(|it| it.span)
}

/// A search that gives up at the first element, or a sum that is given back too early.
fn single_round(body: &Block, survey: &Survey) -> Option<Diagnostic> {
    // A `back` with nothing of the kind before it takes the first element on purpose.
    let back = match &body.statements[..] {
        [.., Stmt { kind: StmtKind::When { arms, otherwise: Some(otherwise) }, .. }] => {
            last_back(otherwise)
                .filter(|_| arms.iter().all(|arm| last_back(&arm.body).is_some()))?
        }
        [
            ..,
            Stmt {
                kind: StmtKind::When { .. } | StmtKind::Set { .. } | StmtKind::PackAdd { .. },
                ..
            },
            _,
        ] => last_back(body)?,
        _ => return None,
    };
    (!survey.happens(&[Event::Skipit, Event::Breaky], body.span))
        .then(|| warning(Code::SingleRound, back, say::single_round(), say::single_round_help()))
}

/// `make soma = 0` in the loop that adds to it, when only what follows the loop wants the sum.
fn reset(stmt: &Stmt, body: &Block, survey: &Survey) -> Option<Diagnostic> {
    let StmtKind::Declare { name, value, .. } = &stmt.kind else { return None };
    let history = survey.history(survey.declared(name)?)?;
    let step = match (
        history.writes_within(body.span),
        history.additions.within(body.span),
        &value.kind,
    ) {
        ([_], &[addition], ExprKind::List(elements)) if elements.is_empty() => addition,
        ([_, update], [], ExprKind::Literal(_)) if matches!(update.source, Source::Value(_)) => {
            update.at
        }
        _ => return None,
    };
    let is_in_an_inner_loop =
        survey.loops.around(step).next().is_some_and(|it| !it.contains(body.span));
    let reads = history.reads.within(body.span);
    let after = Span { end: u32::MAX, ..body.span.after() };
    let next_write = history.writes_within(after).first().map_or(after.after(), |next| next.at);
    let is_lost = !is_in_an_inner_loop
        && stmt.span < step
        && !reads.is_empty()
        && reads.iter().all(|&read| step.contains(read))
        && history.reads.any_within(after.to(next_write))
        && !survey.happens(&[Event::Breaky, Event::CraftCall], step.after().to(body.span));
    is_lost.then(|| {
        warning(
            Code::ResetInLoop,
            stmt.span,
            say::reset_in_loop(&name.text),
            say::reset_in_loop_help(),
        )
    })
}
