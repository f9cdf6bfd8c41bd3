//! What a name is, or how a statement is written.

use serde_json::{Value, json};
use snask_check::SymbolKind;
use snask_source::Span;
use snask_source::catalog::syntax;
use snask_syntax::token::{TokenKind, tokens};

use super::{Occurrence, Query};
use crate::analysis::MAIN;

pub(super) fn hover(query: &Query) -> Option<Value> {
    let (span, markdown) = query.occurrence().map(|it| name(&it)).or_else(|| keyword(query))?;
    let range = query.snask()?.0.range(span);
    Some(json!({"contents": {"kind": "markdown", "value": markdown}, "range": range}))
}

fn name(Occurrence { analysis, span, symbol }: &Occurrence) -> (Span, String) {
    let mut markdown = format!("```snask\n{}\n```", symbol.signature);
    // The comment above a parameter's line is about its craft.
    if let Some(definition) = symbol.definition.filter(|_| symbol.kind != SymbolKind::Parameter) {
        let before = &analysis.sources[definition.file].text[..definition.start as usize];
        let lines = before.rsplit('\n').skip(1).map_while(comment_text);
        let mut lines: Vec<_> = lines.collect();
        lines.reverse();
        markdown.extend(lines.iter().flat_map(|line| ["\n", line]));
    }
    (*span, markdown)
}

fn comment_text(line: &str) -> Option<&str> {
    let line = line.trim();
    let text = line.strip_prefix('#').or(line.strip_prefix("//"));
    text.filter(|_| !line.starts_with("#!")).map(str::trim_start)
}

fn keyword(query: &Query) -> Option<(Span, String)> {
    let (text, offset) = (query.snask()?.0.text(), query.offset()?);
    let line_start = text[..offset].rfind('\n').map_or(0, |line_end| line_end + 1);
    let word = tokens(text, line_start).find(|token| token.end() > offset)?;
    let example = (word.kind == TokenKind::Reserved && word.start <= offset && word.text != "to")
        .then(|| snask_syntax::example(word.text))??;
    Some((word.span(MAIN), syntax::for_example(example).text(query.lang).to_owned()))
}
