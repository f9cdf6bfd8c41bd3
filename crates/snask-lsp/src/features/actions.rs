//! Quick fixes: a diagnostic's own edits, and the comment that silences a warning.

use serde_json::{Value, json};
use snask_source::catalog::editing;
use snask_source::{Code, Diagnostic, Edit, Message, Span, edited};

use super::{Query, diagnostics};
use crate::analysis::{Analysis, MAIN};

/// The longest corrected line that a menu shows.
const MAX_TITLE_BYTES: usize = 80;

/// Those of the diagnostics on the lines that the editor asks about.
pub(super) fn quick_fixes(query: &Query) -> Option<Vec<Value>> {
    let ((analysis, _), asked) = (query.snask()?, query.params.range?);
    let mut actions = Vec::new();
    for diagnostic in &analysis.diagnostics {
        let Some(span) = diagnostic.span.filter(|span| span.file == MAIN) else { continue };
        let range = analysis.range(span);
        if range.end.line < asked.start.line || asked.end.line < range.start.line {
            continue;
        }
        let action = |(title, edits): (Message, Vec<Edit>), is_preferred: bool| {
            let edits = edits
                .iter()
                .map(|it| json!({"range": analysis.range(it.span), "newText": it.text}));
            json!({
                "title": title.text(query.lang),
                "kind": "quickfix",
                "isPreferred": is_preferred,
                "diagnostics": [diagnostics::shown(diagnostic, analysis, query.lang)],
                "edit": {"changes": {&query.params.text_document.uri: edits.collect::<Value>()}},
            })
        };
        actions.extend(fix(diagnostic, analysis).map(|it| action(it, true)));
        let code = diagnostic.code.filter(|code| code.is_warning());
        actions.extend(code.map(|code| action(silence(code, span, analysis, query), false)));
    }
    Some(actions)
}

fn fix(diagnostic: &Diagnostic, analysis: &Analysis) -> Option<(Message, Vec<Edit>)> {
    let changed = diagnostic.fix.first()?.span.to(diagnostic.fix.last()?.span);
    let lines = line(changed.before(), analysis).to(line(changed.after(), analysis));
    let corrected = edited(analysis.text(), lines.range(), &diagnostic.fix);
    let title = match corrected.trim() {
        line if (1..=MAX_TITLE_BYTES).contains(&line.len()) && !line.contains('\n') => {
            editing::change_to(line)
        }
        _ => diagnostic.help.as_ref().unwrap_or(&diagnostic.message).clone(),
    };
    Some((title, diagnostic.fix.clone()))
}

fn silence(code: Code, at: Span, analysis: &Analysis, query: &Query) -> (Message, Vec<Edit>) {
    let text = format!("  {}", editing::allow_comment(code.name()).text(query.lang));
    (editing::silence(code.name()), vec![Edit { span: line(at, analysis).after(), text }])
}

/// The line on which the span starts.
fn line(span: Span, analysis: &Analysis) -> Span {
    let file = &analysis.sources[MAIN];
    let range = file.line_range(file.line_and_column(span.start).0);
    Span { start: range.start as u32, end: range.end as u32, ..span }
}
