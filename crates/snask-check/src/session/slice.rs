//! Adds to an entry's project what it can reach of the earlier entries: a program slice, by names.
//!
//! Every word of a statement counts as a name, which errs only on the side of adding too much.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use snask_source::{FileId, SourceMap};
use snask_syntax::ast::{Block, Craft, File, Stmt, StmtKind};
use unicode_normalization::UnicodeNormalization;

use super::memory::{Kept, Memory};
use crate::project::{Project, Unit};

/// The crafts that the entry may call come whole. Of those that only its new crafts name, or that
/// are among `also`, the header is enough.
pub fn add(
    project: &mut Project,
    memory: &Memory,
    entry: FileId,
    also: &[String],
    sources: &SourceMap,
) {
    project.units.retain(|&file, _| file >= entry);
    let new = || {
        project
            .units
            .values()
            .flat_map(|unit| unit.tree.statements.iter().map(move |it| (it, unit)))
    };
    let mut new_crafts: BTreeMap<&str, Vec<(&Stmt, bool)>> = BTreeMap::new();
    let mut pending: Vec<_> = memory.handed.iter().cloned().collect();
    for (statement, unit) in new() {
        match &statement.kind {
            StmtKind::Craft(craft) => {
                new_crafts.entry(&craft.name.text).or_default().push((statement, unit.is_library))
            }
            _ => pending.extend(words(statement, sources)),
        }
    }
    let new_named = |name: &str| new_crafts.get(name).map_or(&[][..], |crafts| crafts);
    let earlier = |name: &str| {
        let is_replaced = new_named(name).iter().any(|&(_, is_in_library)| !is_in_library);
        memory.crafts_named(name).iter().filter(move |it| it.is_in_library || !is_replaced)
    };
    let mut live = FxHashSet::default();
    while let Some(name) = pending.pop() {
        if live.insert(name.clone()) {
            let crafts = earlier(&name)
                .map(|it| &it.statement)
                .chain(new_named(&name).iter().map(|it| it.0));
            pending.extend(crafts.flat_map(|craft| words(craft, sources)));
        }
    }
    let in_new_crafts = new_crafts.values().flatten().flat_map(|(craft, _)| words(craft, sources));
    let mut names: Vec<_> = live.iter().chain(also).cloned().chain(in_new_crafts).collect();
    names.sort_unstable();
    names.dedup();

    let (mut kept, mut globals, mut imports) = (Vec::new(), Vec::new(), Vec::new());
    for (name, meanings) in names.iter().filter_map(|name| Some((name, memory.get(name)?))) {
        globals.extend(meanings.global.clone().map(|global| (name.clone(), global)));
        kept.extend(earlier(name).map(|craft| copy(craft, live.contains(name))));
        for (statement, import) in &meanings.imports {
            if let StmtKind::Use(name) = &statement.statement.kind {
                imports.push((name.span, import.clone()));
            }
            kept.push(copy(statement, true));
        }
    }
    project.earlier_globals = globals;
    project.imports.extend(imports);
    kept.sort_by_key(|it| it.statement.span);
    for Kept { statement, is_in_library } in kept {
        let unit = project.units.entry(statement.span.file).or_insert_with(|| Unit {
            tree: Rc::new(File::default()),
            is_library: is_in_library,
            has_syntax_errors: false,
        });
        Rc::make_mut(&mut unit.tree).statements.push(statement);
    }
}

fn copy(kept: &Kept, is_whole: bool) -> Kept {
    let statement = match &kept.statement.kind {
        StmtKind::Craft(Craft { name, signature, result, body }) if !is_whole => {
            let (name, signature, result) = (name.clone(), signature.clone(), result.clone());
            let body = Block { statements: Vec::new(), ..*body };
            Stmt {
                kind: StmtKind::Craft(Craft { name, signature, result, body }),
                ..kept.statement
            }
        }
        _ => kept.statement.clone(),
    };
    Kept { statement, ..*kept }
}

/// The words of a statement and its blocks, in NFC.
fn words<'s>(statement: &Stmt, sources: &'s SourceMap) -> impl Iterator<Item = String> + use<'s> {
    let span =
        statement.span.to(statement.blocks().next_back().map_or(statement.span, |last| last.span));
    let is_separator = |it: char| it.is_whitespace() || it.is_ascii_punctuation() && it != '_';
    let words = sources[span.file].text[span.range()].split(is_separator);
    words.filter(|word| !word.is_empty()).map(|word| word.nfc().collect())
}
