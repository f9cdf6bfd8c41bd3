//! Formatting a whole document, and outdenting a line as it is typed.

use serde_json::{Value, json};
use snask_format::typing;
use snask_source::Span;
use snask_syntax::indentation;
use snask_syntax::token::Token;

use super::Query;
use crate::analysis::MAIN;

/// The last letters of the words that outdent, and what may follow them. An editor drops an answer
/// that comes after the next key, so each of these is another chance.
pub(super) const TRIGGERS: [&str; 7] = ["\n", "n", "m", "e", "h", ":", " "];

/// How many lines up a header that was left too deep is looked for.
const REACH: usize = 20;

/// One edit of the whole text, or none if it is formatted already. Broken text gets no answer.
pub(super) fn whole(query: &Query) -> Option<Value> {
    let (analysis, _) = query.snask()?;
    let formatted = snask_format::format(MAIN, analysis.text()).ok()?;
    let whole = analysis.range(Span { file: MAIN, start: 0, end: analysis.text().len() as u32 });
    let edit =
        (formatted != analysis.text()).then(|| json!({"range": whole, "newText": formatted}));
    Some(edit.into_iter().collect())
}

/// Moves the cursor's line or, where an earlier answer came too late, the line before it or its
/// header, with the lines in between.
pub(super) fn while_typing(query: &Query) -> Option<Vec<Value>> {
    let ((analysis, _), offset) = (query.snask()?, query.offset()?);
    let text = analysis.text();
    let line_at = |start: usize| text[start..].split('\n').next().unwrap_or_default();
    let after_line_ends = text[..offset].rmatch_indices('\n').map(|(line_end, _)| line_end + 1);
    let starts: Vec<_> = after_line_ends.chain([0]).take(REACH).collect();
    let depth = indentation(line_at(starts[0]));
    let header = starts.iter().position(|&start| indentation(line_at(start)) < depth);
    let (furthest, old, new) = [0, 1].into_iter().chain(header).find_map(|position| {
        let (start, line) = starts.get(position).map(|&start| (start, line_at(start)))?;
        // The editor itself moves a closing bracket.
        let word = Some(Token::at(line, 0)).filter(|word| word.text.len() > 1)?;
        Some((position, &line[..word.start], typing::alignment(&text[..start], line)?))
    })?;
    let moved = starts[..=furthest].iter().rev().filter(|&&start| line_at(start).starts_with(old));
    let edits = moved.map(|&start| {
        let span = Span { file: MAIN, start: start as u32, end: (start + old.len()) as u32 };
        json!({"range": analysis.range(span), "newText": new})
    });
    Some(edits.collect())
}
