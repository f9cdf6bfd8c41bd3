//! The words that can come at the cursor.

use std::collections::{BTreeSet, HashSet};

use serde_json::{Value, json};
use snask_check::{Index, Symbol, SymbolKind};
use snask_source::Lang;
use snask_syntax::token::{Token, TokenKind, tokens};

use super::{Query, descriptions};
use crate::analysis::{Analysis, MAIN};

const TYPES: [&str; 9] = ["int", "float", "str", "bool", "list", "dict", "void", "module", "any"];
/// These start a statement, though they may also be names.
const UNRESERVED_WORDS: [&str; 3] = ["try", "catch", "function"];

/// The protocol's numbers for the kinds of item.
#[derive(Clone, Copy)]
enum Kind {
    Function = 3,
    Variable = 6,
    Type = 7,
    Module = 9,
    Keyword = 14,
    Constant = 21,
}

pub(super) fn completion(query: &Query) -> Option<Vec<Value>> {
    let ((analysis, index), offset) = (query.snask()?, query.offset()?);
    let before = &analysis.text()[..offset];
    let line_start = before.rfind('\n').map_or(0, |line_end| line_end + 1);
    let mut line: Vec<_> = tokens(before, line_start).collect();
    // The editor itself narrows the list down to the word being typed.
    let is_word = |token: &Token| matches!(token.kind, TokenKind::Name | TokenKind::Reserved);
    let typed = line.pop_if(|last| last.end() == offset && is_word(last));
    let is_in_literal = line.last().is_some_and(|last| {
        matches!(last.kind, TokenKind::Comment | TokenKind::UnclosedStr | TokenKind::BadNumber)
    });
    let named = |symbol| named(symbol, analysis, query.lang);
    let words: Vec<_> = line.iter().map(|token| token.text).collect();
    Some(match words[..] {
        _ if is_in_literal => Vec::new(),
        [.., module, "."] => index.members(module).map(named).collect(),
        [.., "to", "use"] => modules(index).map(|name| item(name, Kind::Module)).collect(),
        _ if wants_type(&words) => TYPES.map(|name| item(name, Kind::Type)).into(),
        _ => {
            // On an indented line that is still blank, the scope is that of the code above.
            let is_blank = typed.is_none() && offset > line_start;
            let visible = names(index, if is_blank { before.trim_end().len() } else { offset });
            visible.map(named).chain(keywords(query.lang)).collect()
        }
    })
}

fn wants_type(words: &[&str]) -> bool {
    match words {
        [.., "->"] | [.., "convert", _, "to"] | ["craft", .., "(" | ",", _, ":"] => true,
        ["function"] | ["function", _, _, "("] | ["function", _, _, "(", .., ","] => true,
        [.., keyword, _, ":"] => matches!(
            *keyword,
            "make" | "keep" | "pack" | "box" | "zap" | "grab" | "grabnum" | "grabtxt"
        ),
        _ => false,
    }
}

fn modules(index: &Index) -> impl Iterator<Item = &str> {
    let members = index.symbols.iter().filter(|symbol| symbol.kind == SymbolKind::Member);
    let names = members.flat_map(|member| &member.member_of).map(String::as_str);
    names.collect::<BTreeSet<_>>().into_iter()
}

fn names(index: &Index, offset: usize) -> impl Iterator<Item = &Symbol> {
    let mut seen = HashSet::new();
    let is_called =
        |symbol: &Symbol| matches!(symbol.kind, SymbolKind::Craft | SymbolKind::Builtin);
    let visible = index.visible(MAIN, offset as u32);
    visible.filter(move |symbol| seen.insert((&symbol.name, is_called(symbol))))
}

fn keywords(lang: Lang) -> impl Iterator<Item = Value> {
    snask_syntax::reserved_words().chain(UNRESERVED_WORDS).map(move |word| {
        let entries: Vec<_> = snask_reference::describe(word, lang).collect();
        described(item(word, Kind::Keyword), descriptions::of_entries(&entries))
    })
}

fn described(mut item: Value, text: String) -> Value {
    if !text.is_empty() {
        item["documentation"] = descriptions::markdown(text);
    }
    item
}

fn named(symbol: &Symbol, analysis: &Analysis, lang: Lang) -> Value {
    let kind = match symbol.kind {
        SymbolKind::Variable | SymbolKind::Parameter => Kind::Variable,
        SymbolKind::Member if !symbol.signature.contains('(') => Kind::Constant,
        SymbolKind::Constant => Kind::Constant,
        SymbolKind::Craft | SymbolKind::Builtin | SymbolKind::Member => Kind::Function,
        SymbolKind::Module => Kind::Module,
    };
    // An editor shows the detail on one line, so a built-in's other forms go with its description.
    let (detail, text) = match &descriptions::entries(symbol, lang)[..] {
        [] => (symbol.signature.as_str(), descriptions::comment(symbol, analysis)),
        entries => (entries[0].forms[0], descriptions::of_entries(entries)),
    };
    described(json!({"label": symbol.name, "kind": kind as u8, "detail": detail}), text)
}

fn item(label: &str, kind: Kind) -> Value {
    json!({"label": label, "kind": kind as u8})
}
