//! A program's commands in order, and the blocks that their indentation makes.

use std::ops::Range;

use snask_source::{Diagnostic, Span};
use snask_translate::{MAX_NESTING, blocks_too_deep};

use crate::syntax::{Command, Line};

/// The number of a command. Blank lines and comments have none.
pub type Position = usize;

/// The position of a function's header, or `None` for the top level.
pub type Scope = Option<Position>;

pub struct Entry {
    pub command: Command,
    pub span: Span,
    pub scope: Scope,
    /// The header whose block it stands in.
    pub parent: Option<Position>,
    /// The command before it in that block.
    pub previous: Option<Position>,
    /// The positions of its own block, which is empty unless it is a header.
    pub body: Range<Position>,
}

pub struct Outline {
    pub entries: Vec<Entry>,
}

impl Outline {
    pub fn of(lines: impl Iterator<Item = Line>) -> Result<Outline, Box<Diagnostic>> {
        let mut entries: Vec<Entry> = Vec::new();
        let mut headers: Vec<(Position, usize)> = Vec::new();
        for (position, Line { indent, command, span }) in lines.enumerate() {
            let mut previous = position.checked_sub(1);
            while let Some((header, _)) = headers.pop_if(|(_, outer)| indent <= *outer) {
                entries[header].body.end = position;
                previous = Some(header);
            }
            let parent = headers.last().map(|&(header, _)| header);
            let scope = parent.and_then(|header| match entries[header].command {
                Command::Function(_) => Some(header),
                _ => entries[header].scope,
            });
            if command.is_header() {
                if headers.len() == MAX_NESTING {
                    return Err(blocks_too_deep(span).into());
                }
                headers.push((position, indent));
            }
            let previous = previous.filter(|_| previous != parent);
            let body = position + 1..position + 1;
            entries.push(Entry { command, span, scope, parent, previous, body });
        }
        for (header, _) in headers {
            entries[header].body.end = entries.len();
        }
        Ok(Outline { entries })
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Position, &Entry)> {
        self.entries.iter().enumerate()
    }

    /// The positions of a header's block, or of the whole file.
    pub fn block(&self, header: Option<Position>) -> Range<Position> {
        header.map_or(0..self.entries.len(), |header| self.entries[header].body.clone())
    }

    /// The commands that stand directly in a block.
    pub fn children(&self, header: Option<Position>) -> impl Iterator<Item = Position> {
        let block = self.block(header);
        let next = |&position: &Position| Some(self.entries.get(position)?.body.end);
        std::iter::successors(Some(block.start), next).take_while(move |&at| at < block.end)
    }
}

impl Command {
    pub fn is_header(&self) -> bool {
        use Command::*;
        matches!(self, If(_) | Elif(_) | Else | While(_) | Function(_))
    }
}
