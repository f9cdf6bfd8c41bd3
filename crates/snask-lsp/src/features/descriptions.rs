//! What a name does: the library page's rows for a built-in, and else the comment above it.

use serde_json::{Value, json};
use snask_check::{Symbol, SymbolKind};
use snask_reference::Entry;
use snask_source::Lang;

use crate::analysis::Analysis;

pub(super) fn markdown(text: String) -> Value {
    json!({"kind": "markdown", "value": text})
}

/// None, unless it is built in.
pub(super) fn entries(symbol: &Symbol, lang: Lang) -> Vec<&'static Entry> {
    let name = match (symbol.kind, symbol.member_of.first()) {
        (SymbolKind::Builtin, _) => symbol.name.clone(),
        (SymbolKind::Member, Some(module)) => format!("{module}.{}", symbol.name),
        _ => return Vec::new(),
    };
    snask_reference::describe(&name, lang).collect()
}

/// The forms of each entry as code, with its meaning under them.
pub(super) fn of_entries(entries: &[&Entry]) -> String {
    let each =
        entries.iter().map(|it| format!("```snask\n{}\n```\n{}", it.forms.join("\n"), it.meaning));
    each.collect::<Vec<_>>().join("\n")
}

/// The comment on the lines just above the declaration.
pub(super) fn comment(symbol: &Symbol, analysis: &Analysis) -> String {
    // The comment above a parameter's line is about its craft.
    let Some(definition) = symbol.definition.filter(|_| symbol.kind != SymbolKind::Parameter)
    else {
        return String::new();
    };
    let before = &analysis.sources[definition.file].text[..definition.start as usize];
    let mut lines: Vec<_> = before.rsplit('\n').skip(1).map_while(comment_text).collect();
    lines.reverse();
    lines.join("\n")
}

fn comment_text(line: &str) -> Option<&str> {
    let line = line.trim();
    let text = line.strip_prefix('#').or(line.strip_prefix("//"));
    text.filter(|_| !line.starts_with("#!")).map(str::trim_start)
}
