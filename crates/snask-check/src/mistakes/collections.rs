//! One list or dict that stands in several places of another: `[[0] * 3] * 3`.

use snask_hir::{Type, Types};
use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Stmt, StmtKind};

use super::survey::{Event, History, Survey, name_of, number_of};
use super::{Findings, warning};

const COLLECTIONS: Types = Types::of(Type::List).or(Types::of(Type::Dict));

/// How many elements of a literal are compared with each other.
const MAX_COMPARED: usize = 16;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    let (name, variable, value) = match &stmt.kind {
        StmtKind::Declare { name, value, .. } => (name, survey.declared(name), value),
        StmtKind::Set { name, indexes, value } if indexes.is_empty() => {
            (name, survey.variable(name), value)
        }
        StmtKind::For { body, .. } | StmtKind::Spin { body, .. } | StmtKind::Loopy(body) => {
            let each = body.statements.iter().filter_map(|it| added_each_round(it, survey));
            return found.all.extend(each);
        }
        _ => return,
    };
    let Some(history) = variable.and_then(|variable| survey.history(variable)) else { return };
    if let Some(element) = repeated(value, survey) {
        found.is_news(value.span);
        // Rows that are replaced whole were only there to give the list its length.
        if !history.has_replaced_elements && may_be_changed_inside(history, survey) {
            found.push(repetition(value, element, &name.text, survey));
        }
    } else if let ExprKind::List(elements) = &value.kind
        && history.has_changed_elements
        && (2..=MAX_COMPARED).contains(&elements.len())
        && let Some(row) = name_of(&elements[0])
        && elements.iter().all(|it| name_of(it).is_some_and(|other| other.text == row.text))
        && survey.types(&elements[0]).is_within(COLLECTIONS)
    {
        found.push(warning(
            Code::SharedElement,
            value.span,
            say::shared_element(),
            say::add_a_copy(&row.text),
        ));
    }
}

/// A repetition that goes into no variable, such as the result of a craft.
pub fn expression<'a>(expr: &'a Expr, survey: &Survey<'a>, found: &mut Findings) {
    if let Some(element) = repeated(expr, survey)
        && !survey.events(Event::IndirectChange).is_empty()
        && found.is_news(expr.span)
    {
        found.push(repetition(expr, element, "xs", survey));
    }
}

fn may_be_changed_inside(history: &History, survey: &Survey) -> bool {
    history.has_changed_elements
        || survey.is_partial
        || history.is_handed_on && !survey.events(Event::IndirectChange).is_empty()
}

/// The collection in `[collection] * n`.
fn repeated<'a>(expr: &'a Expr, survey: &Survey<'a>) -> Option<&'a Expr> {
    let ExprKind::Binary(first, links) = &expr.kind else { return None };
    let link = links.first().filter(|link| link.op == BinaryOp::Multiply)?;
    [(&**first, &link.operand), (&link.operand, first)].into_iter().find_map(|(list, times)| {
        let ExprKind::List(elements) = &list.kind else { return None };
        let [element] = &elements[..] else { return None };
        let is_many = number_of(times).is_none_or(|times| times > 1.0);
        (is_many && is_collection(element, survey)).then_some(element)
    })
}

fn is_collection<'a>(expr: &'a Expr, survey: &Survey<'a>) -> bool {
    survey.types(expr).is_within(COLLECTIONS)
        || matches!(&expr.kind, ExprKind::Binary(first, links)
            if matches!(first.kind, ExprKind::List(_)) && links[0].op == BinaryOp::Multiply)
}

fn repetition(whole: &Expr, element: &Expr, list: &str, survey: &Survey) -> Diagnostic {
    let source = survey.quote(element.span);
    let anew = if name_of(element).is_some() { format!("clone({source})") } else { source.into() };
    warning(Code::SharedElement, whole.span, say::shared_element(), say::make_each_anew(list, anew))
}

/// `packadd grid, row` in each round of a loop that never makes another `row`.
fn added_each_round<'a>(stmt: &'a Stmt, survey: &Survey<'a>) -> Option<Diagnostic> {
    let StmtKind::PackAdd { list, value } = &stmt.kind else { return None };
    let round = survey.loops.around(stmt.span).next()?;
    let (row, grid) =
        (survey.history(survey.variable_in(value)?)?, survey.history(survey.variable_in(list)?)?);
    let is_the_same = row.writes_within(round).is_empty()
        && !survey
            .writes_reaching(survey.variable_in(value)?, value.span)?
            .iter()
            .any(|it| it.block == round)
        && grid.writes_within(round).is_empty()
        && !(row.is_written_from_afar && survey.happens(&[Event::CraftCall], round));
    let is_changed =
        row.changes.any_within(round) || grid.has_changed_elements && !grid.has_replaced_elements;
    let name = survey.text(value.span);
    (is_the_same && is_changed && survey.types(value).is_within(COLLECTIONS)).then(|| {
        warning(Code::SharedElement, value.span, say::shared_element(), say::add_a_copy(name))
    })
}
