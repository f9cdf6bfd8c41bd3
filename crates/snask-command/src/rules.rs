//! Finds the one error that is reported before the run.

use snask_source::catalog::command as say;
use snask_source::{Code, Diagnostic};

use crate::names::Names;
use crate::outline::{Entry, Outline, Position};
use crate::syntax::Command;

/// Errors within a line come before those of the blocks, wherever they stand.
pub fn check(outline: &Outline, names: &Names) -> Result<(), Box<Diagnostic>> {
    let error = (outline.iter().find_map(|(position, entry)| in_line(position, entry, names)))
        .or_else(|| outline.entries.iter().find_map(|entry| in_blocks(entry, outline)));
    error.map_or(Ok(()), |error| Err(error.into()))
}

fn in_line(position: Position, entry: &Entry, names: &Names) -> Option<Diagnostic> {
    let (code, message) = match &entry.command {
        Command::Faulty(error) => return Some(Diagnostic::clone(error)),
        Command::Get { variable, .. }
            if !names.is_declared(entry.scope, variable)
                || !names.is_set_before(variable, position) =>
        {
            (Code::UnknownName, say::get_undeclared())
        }
        Command::Function(name) if names.function(name) != Some(position) => {
            (Code::Duplicate, say::duplicate_function())
        }
        _ => return None,
    };
    Some(Diagnostic::error(code, entry.span, message))
}

fn in_blocks(entry: &Entry, outline: &Outline) -> Option<Diagnostic> {
    let previous = entry.previous.map(|previous| &outline.entries[previous].command);
    let continues = matches!(previous, Some(Command::If(_) | Command::Elif(_) | Command::While(_)));
    let (code, message) = match &entry.command {
        Command::Function(_) if entry.scope.is_some() => (Code::Misplaced, say::nested_function()),
        Command::Elif(_) | Command::Else if !continues => (Code::Misplaced, say::no_if()),
        command if command.is_header() && entry.body.is_empty() => (Code::Syntax, say::no_body()),
        _ => return None,
    };
    Some(Diagnostic::error(code, entry.span, message))
}
