//! Signature help. The call is found among the tokens, since one that is being typed does not parse.

use serde_json::{Value, json};
use snask_check::{Index, Symbol, SymbolKind};
use snask_reference::parameters;
use snask_syntax::token::{STATEMENT_WORDS, Token, TokenKind, tokens};

use super::{Query, descriptions};
use crate::analysis::MAIN;

/// How many lines above the cursor a call may start.
const REACH: usize = 100;

/// A bracket that is open at the cursor.
struct Open<'t> {
    /// The module, if any, and the name before a `(`.
    callee: Option<(Option<&'t str>, &'t str)>,
    commas: usize,
}

pub(super) fn help(query: &Query) -> Option<Value> {
    let ((analysis, index), offset) = (query.snask()?, query.offset()?);
    let mut outwards = open_brackets(&analysis.text()[..offset]).into_iter().rev();
    let (symbol, argument) =
        outwards.find_map(|open| Some((called(index, open.callee?, offset)?, open.commas)))?;
    let comment = descriptions::comment(symbol, analysis);
    let forms: Vec<(&str, &str)> = match &descriptions::entries(symbol, query.lang)[..] {
        [] => vec![(&symbol.signature, &comment)],
        entries => entries
            .iter()
            .flat_map(|it| it.forms.iter().map(|&form| (form, &*it.meaning)))
            .collect(),
    };
    let active =
        forms.iter().position(|(form, _)| parameter_for(form, argument).is_some()).unwrap_or(0);
    let signatures = forms.iter().map(|&(form, meaning)| {
        json!({
            "label": form,
            "documentation": descriptions::markdown(meaning.into()),
            "parameters": labels(form),
            "activeParameter": parameter_for(form, argument).unwrap_or(argument),
        })
    });
    let signatures: Vec<_> = signatures.collect();
    let parameter = signatures[active]["activeParameter"].clone();
    Some(json!({"signatures": signatures, "activeSignature": active, "activeParameter": parameter}))
}

/// Outermost first.
fn open_brackets(before: &str) -> Vec<Open<'_>> {
    let start = before.rmatch_indices('\n').nth(REACH).map_or(0, |(line_end, _)| line_end);
    let (mut open, mut seen) = (Vec::<Open>::new(), Vec::<Token>::new());
    for token in tokens(before, start) {
        match token.text {
            "(" | "[" | "{" => {
                open.push(Open { callee: callee(&seen).filter(|_| token.text == "("), commas: 0 })
            }
            ")" | "]" | "}" => drop(open.pop()),
            "," => open.last_mut().into_iter().for_each(|innermost| innermost.commas += 1),
            // These may stand in a call. Any other such word shows that a bracket was left open.
            "craft" | "packget" | "boxget" | "to" => {}
            word if STATEMENT_WORDS.contains(&word) => open.clear(),
            _ => {}
        }
        seen.push(token);
    }
    open
}

fn callee<'t>(before: &[Token<'t>]) -> Option<(Option<&'t str>, &'t str)> {
    match before {
        [.., last] if last.kind != TokenKind::Name => None,
        [.., Token { text: "craft", .. }, _] => None,
        [.., module, Token { text: ".", .. }, name] => Some((Some(module.text), name.text)),
        _ => Some((None, before.last()?.text)),
    }
}

/// A craft comes before the built-in that it hides.
fn called<'i>(
    index: &'i Index,
    (module, name): (Option<&str>, &str),
    offset: usize,
) -> Option<&'i Symbol> {
    let is_it = |symbol: &&Symbol| {
        symbol.name == name
            && matches!(symbol.kind, SymbolKind::Craft | SymbolKind::Builtin | SymbolKind::Member)
    };
    match module {
        Some(module) => index.members(module).find(is_it),
        None => index.visible(MAIN, offset as u32).find(is_it),
    }
}

fn parameter_for(form: &str, argument: usize) -> Option<usize> {
    match &parameters(form)[..] {
        [fixed @ .., "…"] => Some(argument.min(fixed.len())),
        all => (argument < all.len()).then_some(argument),
    }
}

/// Where each parameter stands in the form, in UTF-16 units. Its text alone could match elsewhere.
fn labels(form: &str) -> Vec<Value> {
    let width = |text: &str| text.encode_utf16().count();
    let mut start = form.find('(').map_or(0, |opener| width(&form[..=opener]));
    let label = |parameter| {
        let range = [start, start + width(parameter)];
        start = range[1] + ", ".len();
        json!({"label": range})
    };
    parameters(form).into_iter().map(label).collect()
}
