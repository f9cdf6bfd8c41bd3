//! Going to a definition, finding references, and the outline.

use serde_json::{Value, json};
use snask_check::{Symbol, SymbolKind};

use super::Query;
use crate::analysis::MAIN;
use crate::protocol::Location;

pub(super) fn definition(query: &Query) -> Option<Location> {
    let occurrence = query.occurrence()?;
    Some(occurrence.analysis.location(occurrence.symbol.definition?))
}

pub(super) fn references(query: &Query) -> Option<Vec<Location>> {
    let left_out =
        definition(query).filter(|_| query.params.context.include_declaration == Some(false));
    let uses = query.uses(&query.occurrence()?).into_iter();
    let locations = uses.map(|(analysis, span)| analysis.location(span));
    Some(locations.filter(|location| Some(location) != left_out.as_ref()).collect())
}

/// The document's crafts and globals, in order.
pub(super) fn outline(query: &Query) -> Option<Vec<Value>> {
    const FUNCTION: u8 = 12;
    const VARIABLE: u8 = 13;
    const CONSTANT: u8 = 14;
    let (analysis, index) = query.snask()?;
    let entry = |symbol: &Symbol| {
        let span = symbol.definition.filter(|it| it.file == MAIN && symbol.scope.is_none())?;
        let kind = match symbol.kind {
            SymbolKind::Craft => FUNCTION,
            SymbolKind::Constant => CONSTANT,
            SymbolKind::Variable | SymbolKind::Parameter => VARIABLE,
            SymbolKind::Module | SymbolKind::Builtin | SymbolKind::Member => return None,
        };
        Some((
            span,
            json!({"name": symbol.name, "kind": kind, "location": analysis.location(span)}),
        ))
    };
    let mut entries: Vec<_> = index.symbols.iter().filter_map(entry).collect();
    entries.sort_by_key(|(span, _)| *span);
    Some(entries.into_iter().map(|(_, entry)| entry).collect())
}
