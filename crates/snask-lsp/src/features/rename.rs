//! Renaming. The renamed program is checked first, to see that every name means what it did.

use std::collections::{BTreeMap, HashMap};

use serde_json::{Value, json};
use snask_check::SymbolKind;
use snask_source::catalog::editing;
use snask_source::{Code, Message, Span};

use super::{Answer, Occurrence, Query};
use crate::analysis::Analysis;
use crate::workspace::Drafts;

fn target<'a>(query: &'a Query) -> Result<Occurrence<'a>, Message> {
    let is_own =
        |it: &Occurrence| it.symbol.definition.is_some() && it.symbol.kind != SymbolKind::Module;
    query.occurrence().filter(is_own).ok_or_else(editing::not_yours_to_rename)
}

pub(super) fn prepare(query: Query) -> Answer {
    target(&query).map(|it| json!(it.analysis.range(it.span)))
}

pub(super) fn rename(query: Query) -> Answer {
    let new_name = &query.params.new_name;
    if !snask_syntax::token::is_name(new_name) {
        return Err(editing::not_a_name(new_name));
    }
    let uses = query.uses(&target(&query)?);
    let mut changes = BTreeMap::<_, Vec<Value>>::new();
    for (analysis, span) in &uses {
        let location = analysis.location(*span);
        let edit = json!({"range": location.range, "newText": new_name});
        changes.entry(location.uri).or_default().push(edit);
    }

    let drafts = renamed(&uses, new_name);
    let mut programs = Vec::new();
    for (uri, analysis) in query.workspace.analyses() {
        if drafts.keys().any(|path| analysis.file_at(path).is_some()) {
            if analysis.diagnostics.iter().any(|it| it.code == Some(Code::Syntax)) {
                return Err(editing::rename_needs_syntax());
            }
            programs.push((uri.clone(), meaning(analysis)));
        }
    }
    for (uri, before) in programs {
        if meaning(&query.workspace.analyse(&uri, &drafts)) != before {
            return Err(editing::rename_clashes(new_name));
        }
    }
    Ok(json!({"changes": changes}))
}

/// The new text of each file, given its uses in order.
fn renamed(uses: &[(&Analysis, Span)], new_name: &str) -> Drafts {
    let mut drafts = Drafts::new();
    for (analysis, span) in uses.iter().rev() {
        let draft = drafts.entry(analysis.path(span.file).clone());
        let text = draft.or_insert_with(|| analysis.sources[span.file].text.clone());
        text.replace_range(span.range(), new_name);
    }
    drafts
}

/// How many errors a program has, and for each name in it the first one that means the same.
fn meaning(analysis: &Analysis) -> (usize, Vec<usize>) {
    let mut firsts = HashMap::new();
    let occurrences = analysis.index.iter().flat_map(|index| &index.occurrences).enumerate();
    let links = occurrences.map(|(place, (_, symbol))| *firsts.entry(symbol).or_insert(place));
    (analysis.diagnostics.iter().filter(|it| it.is_error()).count(), links.collect())
}
