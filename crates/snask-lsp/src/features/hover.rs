//! What a name is, or how a statement is written.

use serde_json::{Value, json};
use snask_source::{Lang, Span};
use snask_syntax::token::tokens;

use super::{Occurrence, Query, descriptions};
use crate::analysis::MAIN;

pub(super) fn hover(query: &Query) -> Option<Value> {
    let named = query.occurrence().map(|it| name(&it, query.lang));
    let (span, text) = named.or_else(|| other_word(query))?;
    Some(json!({"contents": descriptions::markdown(text), "range": query.snask()?.0.range(span)}))
}

fn name(Occurrence { analysis, span, symbol }: &Occurrence, lang: Lang) -> (Span, String) {
    let declaration = format!("```snask\n{}\n```", symbol.signature);
    let text = match &descriptions::entries(symbol, lang)[..] {
        [] => format!("{declaration}\n{}", descriptions::comment(symbol, analysis)),
        entries => format!("{}\n\n---\n{declaration}", descriptions::of_entries(entries)),
    };
    (*span, text.trim_end().into())
}

/// A statement's word, `math.pi`, or a built-in in a statement that is still broken.
fn other_word(query: &Query) -> Option<(Span, String)> {
    let (text, offset) = (query.snask()?.0.text(), query.offset()?);
    let line_start = text[..offset].rfind('\n').map_or(0, |line_end| line_end + 1);
    let line: Vec<_> = tokens(text, line_start).take_while(|token| token.start <= offset).collect();
    let word = line.last().filter(|word| offset < word.end())?;
    let name = match &line[..] {
        [.., module, dot, _] if dot.text == "." => format!("{}.{}", module.text, word.text),
        [_, .., _] if word.text == "to" => return None,
        _ => word.text.into(),
    };
    let entries: Vec<_> = snask_reference::describe(&name, query.lang).collect();
    (!entries.is_empty()).then(|| (word.span(MAIN), descriptions::of_entries(&entries)))
}
