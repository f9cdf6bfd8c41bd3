//! Text whose values do not get into it: `"Olá, {nome}"`, `"%d anos", idade`, `"{} e {}", a`.

use snask_source::catalog::mistakes as say;
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Stmt, StmtKind};

use super::placeholders::{Hole, HoleKind, holes};
use super::survey::{Callee, Event, Survey, is_quotable, literal_of, text_of};
use super::walk::Usage;
use super::words::BRACES;
use super::{Findings, warning};

/// A template in a variable is read again at each use, so a very long one is left alone.
const MAX_TEMPLATE_BYTES: usize = 512;

pub fn statement<'a>(stmt: &'a Stmt, survey: &Survey<'a>, found: &mut Findings) {
    if let StmtKind::Shoo(values) = &stmt.kind {
        template(values, survey, found);
    }
}

pub fn expression<'a>(expr: &'a Expr, usage: Usage, survey: &Survey<'a>, found: &mut Findings) {
    if let Some(values) = filled_by(expr, survey) {
        return template(values, survey, found);
    }
    if let Some((Callee::Craft(_), arguments)) = survey.call(expr) {
        return arguments.iter().for_each(|it| plain_text(it, false, survey, found));
    }
    match usage {
        Usage::Shown => plain_text(expr, true, survey, found),
        Usage::Stored | Usage::Returned => plain_text(expr, false, survey, found),
        _ => {}
    }
}

/// The arguments of a `put` or a `format`.
pub fn filled_by<'a>(expr: &'a Expr, survey: &Survey<'a>) -> Option<&'a [Expr]> {
    let ExprKind::Call { name, arguments } = &expr.kind else { return None };
    let fills = matches!(name.text.as_str(), "put" | "format");
    (fills && survey.builtin_call(expr).is_some()).then_some(arguments)
}

/// How many values the text takes, if it is always the same text.
pub fn placeholders<'a>(template: &'a Expr, survey: &Survey<'a>) -> Option<usize> {
    let literal = survey.only_origin(template)?;
    text_of(literal).filter(|text| text.len() <= MAX_TEMPLATE_BYTES)?;
    Some(holes(literal.span, survey).iter().filter(|it| it.kind == HoleKind::Own).count())
}

/// The arguments of something that fills its first with the others.
fn template<'a>(arguments: &'a [Expr], survey: &Survey<'a>, found: &mut Findings) {
    let Some((first, values)) = arguments.split_first() else { return };
    if text_of(first).is_some() {
        let mut holes = holes(first.span, survey);
        let spare = values.len().checked_sub(count(&holes, |kind| *kind == HoleKind::Own));
        holes.retain(|hole| match hole.kind {
            HoleKind::Own => true,
            HoleKind::Foreign => spare.is_some_and(|spare| spare > 0),
            HoleKind::Numbered(position) => spare.is_some_and(|it| it > 0 && position <= it),
            HoleKind::Braced(_) | HoleKind::Dollar(_) => !survey.fills_templates,
        });
        if let Some(foreign) = holes.iter().find(|hole| hole.kind != HoleKind::Own) {
            found.is_news(first.span);
            let whole = first.span.to(arguments[arguments.len() - 1].span);
            let are_plain = (arguments.array_windows())
                .all(|[left, right]| survey.between(left.span, right.span).trim() == ",");
            let rewritten = rewrite(first.span, &holes, values, survey).filter(|_| are_plain);
            return found.push(unfilled(first.span, foreign, whole, rewritten, survey));
        }
    }
    if let Some(warning) = foreign_in_a_variable(first, values.len(), survey)
        && warning.span.is_some_and(|hole| found.is_news(hole))
    {
        found.push(warning);
    }
    found.all.extend(too_few_values(first, values.len(), survey));
}

/// `make modelo = "%d anos"`, and then `shoo modelo, idade`.
fn foreign_in_a_variable<'a>(
    template: &'a Expr,
    given: usize,
    survey: &Survey<'a>,
) -> Option<Diagnostic> {
    survey.variable_in(template).filter(|_| given > 0)?;
    placeholders(template, survey).filter(|&own| own == 0)?;
    let literal = survey.only_origin(template)?.span;
    let holes = holes(literal, survey);
    let is_foreign = |kind: &HoleKind| matches!(kind, HoleKind::Foreign | HoleKind::Numbered(_));
    (count(&holes, is_foreign) == given && holes.len() == given)
        .then(|| unfilled(literal, &holes[0], literal, None, survey))
}

fn too_few_values<'a>(template: &'a Expr, given: usize, survey: &Survey<'a>) -> Option<Diagnostic> {
    let wanted = match &template.kind {
        // As in `"Total: {}" + total`.
        ExprKind::Binary(first, links) if given == 0 => {
            let is_joined = links.iter().all(|link| link.op == BinaryOp::Add);
            let values = links.iter().filter(|link| literal_of(&link.operand).is_none()).count();
            let has_words = text_of(first)?.contains(char::is_alphabetic);
            placeholders(first, survey).filter(|&it| is_joined && has_words && it == values)?
        }
        _ if given == 0 && !is_a_forgotten_template(text_of(template)?, template.span, survey) => {
            return None;
        }
        _ => placeholders(template, survey)?,
    };
    let (message, help) = (say::missing_value(wanted, given), say::missing_value_help());
    (wanted > given).then(|| warning(Code::MissingValue, template.span, message, help))
}

/// With no value at all, `{}` may well be meant as it stands. It hardly is if it has a format, or if
/// it stands among words and a variable is left unused.
fn is_a_forgotten_template(text: &str, at: Span, survey: &Survey) -> bool {
    text.contains("{:")
        || text.contains(char::is_alphabetic)
            && !BRACES.is_in(text)
            && survey.has_unread_variable(at)
}

/// A string that nothing fills. Unless it is shown at once, Python or `swap` may yet do that.
fn plain_text(expr: &Expr, is_shown: bool, survey: &Survey, found: &mut Findings) {
    let may_be_filled =
        !is_shown && (survey.replaces_unknown_text || !survey.events(Event::Python).is_empty());
    let Some(text) = text_of(expr).filter(|_| !survey.fills_templates && !may_be_filled) else {
        return;
    };
    let mut holes = holes(expr.span, survey);
    let is_template = holes.iter().any(|hole| hole.kind == HoleKind::Own);
    holes.retain(|hole| match hole.kind {
        HoleKind::Braced(_) => true,
        HoleKind::Dollar(_) => is_shown,
        HoleKind::Own | HoleKind::Foreign | HoleKind::Numbered(_) => false,
    });
    let is_python = text.contains("f\"") || text.contains("f'");
    if let Some(first) = holes.first().filter(|_| !is_python && found.is_news(expr.span)) {
        let rewritten = rewrite(expr.span, &holes, &[], survey).filter(|_| !is_template);
        let call = rewritten.map(|arguments| format!("format({arguments})"));
        found.push(unfilled(expr.span, first, expr.span, call, survey));
    }
}

/// The warning about a hole of the string at `literal`. `rewritten` replaces `whole`.
fn unfilled(
    literal: Span,
    hole: &Hole,
    whole: Span,
    rewritten: Option<String>,
    survey: &Survey,
) -> Diagnostic {
    let [start, end] = [hole.range.start, hole.range.end].map(|at| literal.start + at as u32);
    let place = Span { start, end, ..literal };
    let typed = survey.text(place);
    let (code, message, value) = match &hole.kind {
        HoleKind::Braced(value) => (Code::NameInText, say::name_in_text(typed), value.as_str()),
        HoleKind::Dollar(name) => {
            (Code::ForeignPlaceholder, say::foreign_placeholder(typed), &**name)
        }
        HoleKind::Own | HoleKind::Foreign | HoleKind::Numbered(_) => {
            (Code::ForeignPlaceholder, say::foreign_placeholder(typed), "x")
        }
    };
    let short = format!("\"… {} …\", {value}", hole.placeholder);
    let shown = rewritten.as_ref().filter(|it| is_quotable(it)).unwrap_or(&short);
    let warning = warning(code, place, message, say::values_follow(shown));
    rewritten.into_iter().fold(warning, |warning, text| warning.with_edit(whole, text))
}

/// The string with Snask's placeholder in each hole, then the values in the order of the holes.
fn rewrite(literal: Span, holes: &[Hole], values: &[Expr], survey: &Survey) -> Option<String> {
    let source = survey.text(literal);
    let values: Vec<_> = values.iter().map(|value| survey.text(value.span)).collect();
    let numbers = holes.iter().filter_map(|hole| match hole.kind {
        HoleKind::Numbered(position) => Some(position),
        _ => None,
    });
    // Some count from 1.
    let base = numbers.clone().min().unwrap_or(0).min(1);
    let mut unused = values.iter().skip(numbers.max().map_or(0, |last| last + 1 - base));
    let (mut text, mut arguments, mut copied) = (String::new(), Vec::new(), 0);
    for hole in holes {
        arguments.push(match &hole.kind {
            HoleKind::Own | HoleKind::Foreign => unused.next()?,
            HoleKind::Numbered(position) => values.get(position - base)?,
            HoleKind::Braced(value) | HoleKind::Dollar(value) => value.as_str(),
        });
        text.extend([&source[copied..hole.range.start], &hole.placeholder]);
        copied = hole.range.end;
    }
    text += &source[copied..];
    if count(holes, |kind| *kind == HoleKind::Foreign) > 0 {
        text = text.replace("%%", "%");
    }
    Some(arguments.iter().chain(unused).fold(text, |text, argument| text + ", " + argument))
}

fn count(holes: &[Hole], is_counted: impl Fn(&HoleKind) -> bool) -> usize {
    holes.iter().filter(|hole| is_counted(&hole.kind)).count()
}
