//! Formatting a whole document, and outdenting a line as it is typed.

use serde_json::{Value, json};
use snask_format::typing;
use snask_source::Span;
use snask_syntax::token::Token;

use super::Query;
use crate::analysis::MAIN;

/// The last letters of the words that outdent, and what may follow them. An editor drops an answer
/// that comes after the next key, so each of these is another chance.
pub(super) const TRIGGERS: [&str; 7] = ["\n", "n", "m", "e", "h", ":", " "];

/// One edit of the whole text, or none if it is formatted already. Broken text gets no answer.
pub(super) fn whole(query: &Query) -> Option<Value> {
    let (analysis, _) = query.snask()?;
    let formatted = snask_format::format(MAIN, analysis.text()).ok()?;
    let whole = analysis.range(Span { file: MAIN, start: 0, end: analysis.text().len() as u32 });
    let edit =
        (formatted != analysis.text()).then(|| json!({"range": whole, "newText": formatted}));
    Some(edit.into_iter().collect())
}

pub(super) fn while_typing(query: &Query) -> Option<Vec<Value>> {
    let ((analysis, _), offset) = (query.snask()?, query.offset()?);
    let text = analysis.text();
    let start_of = |at: usize| text[..at].rfind('\n').map_or(0, |line_end| line_end + 1);
    let current = start_of(offset);
    let is_new_line = text[current..offset].trim().is_empty();
    let start = if is_new_line { start_of(current.checked_sub(1)?) } else { current };
    let line = text[start..].split('\n').next()?;
    let word = Token::at(line, 0);
    // The editor itself moves a closing bracket.
    let blanks = typing::alignment(&text[..start], line).filter(|_| word.text.len() > 1)?;
    let moved = [Some(start), Some(current).filter(|_| is_new_line)].into_iter().flatten();
    let edits = moved.filter(|&at| text[at..].starts_with(&line[..word.start])).map(|at| {
        let span = Span { file: MAIN, start: at as u32, end: (at + word.start) as u32 };
        json!({"range": analysis.range(span), "newText": blanks})
    });
    Some(edits.collect())
}
