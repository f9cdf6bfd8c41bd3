//! What happens to a broken statement: it is explained once, skipped, and stood in for, so that
//! its names stay declared and its block stays a block.
//!
//! The explanation waits until the whole file is read, since it depends on what the file declares.

mod explain;
mod extent;
mod habits;
mod keywords;
mod mend;
mod names;
mod parts;
mod salvage;

use snask_source::catalog::syntax as say;
use snask_source::{Code, Diagnostic, FileId, Message, Span};

use crate::ast::{File, StmtKind};
use crate::build::Header;
use crate::cursor::Cursor;
use crate::grammar::{Expected, Fault};
use crate::token::{Token, TokenKind, span};
use extent::Extent;
use keywords::Intent;
use names::Names;
use parts::Part;

/// The start of a broken statement, and its fault.
#[derive(Clone, Copy)]
pub(crate) struct Fall<'t> {
    pub cursor: Cursor<'t>,
    pub fault: Fault,
}

pub(crate) struct Recovered {
    pub salvage: Salvage,
    /// Where the statement ends, or a header's `:` or `{` is next.
    pub end: usize,
    /// The text ends inside one of the statement's brackets.
    pub ends_in_brackets: bool,
}

pub(crate) enum Salvage {
    Statement(StmtKind),
    Header(Header),
}

/// A broken statement, as tokens.
struct Broken<'t> {
    file: FileId,
    text: &'t str,
    intent: Option<Intent>,
    extent: Extent<'t>,
    expected: Expected,
    /// What stands where that was expected.
    found: Token<'t>,
    /// How many of the statement's tokens come before it.
    position: usize,
    names: &'t Names<'t>,
    /// Where the statement starts in the file, which `text` is not while a fix is tried out.
    origin: usize,
}

pub(crate) fn recover(file: FileId, text: &str, fall: Fall) -> Recovered {
    let names = Names::default();
    let broken = Broken::new(file, text, fall, &names);
    let Extent { end, has_opener, .. } = broken.extent;
    let mut after = fall.cursor;
    after.advance_to(end);
    let next = after.at_next_code();
    let body_follows = next.place.indent > fall.cursor.place.indent || next.rest().starts_with('{');
    let has_block = broken.intent.map_or(body_follows, Intent::is_header) || has_opener;
    Recovered {
        salvage: broken.salvage(has_block),
        end,
        ends_in_brackets: broken.found.kind == TokenKind::EndOfFile
            && broken.extent.bracket.is_some(),
    }
}

/// The errors of a file's broken statements.
pub(crate) fn explain(file: FileId, text: &str, falls: &[Fall], tree: &File) -> Vec<Diagnostic> {
    let names = if falls.is_empty() { Names::default() } else { Names::of(&tree.statements) };
    let mut errors: Vec<Diagnostic> = Vec::new();
    for &fall in falls {
        let broken = Broken::new(file, text, fall, &names);
        let complaint = broken.suspect_word().map(say::reserved);
        if !complaint.is_some_and(|it| errors.iter().any(|earlier| earlier.message == it)) {
            errors.push(broken.explain_and_mend());
        }
    }
    errors
}

impl<'t> Broken<'t> {
    fn new(
        file: FileId,
        text: &'t str,
        Fall { cursor, fault }: Fall,
        names: &'t Names<'t>,
    ) -> Self {
        let (Fault { mut expected, at }, origin) = (fault, cursor.offset);
        let intent = Intent::of(text, origin);
        let extent = Extent::of(text, origin, at, intent.is_some_and(Intent::is_header));
        // The grammar may have read half of a token that is not Snask's, such as the `<` of `<>`.
        let holder = extent.tokens.iter().find(|token| (token.start..token.end()).contains(&at));
        let mut found = Token::at(text, holder.map_or(at, |holder| holder.start));
        if extent.has_opener && Token::at(text, extent.end).start < found.start {
            // The grammar took the block's `{` for the dict that it needed as a value.
            (expected, found) = (Expected::Value, Token::at(text, extent.end));
        }
        let position = extent.tokens.partition_point(|token| token.start < found.start);
        Broken { file, text, intent, extent, expected, found, position, names, origin }
    }

    fn keyword(&self) -> &'static str {
        self.intent.map_or("", |intent| intent.keyword)
    }

    fn is_variable(&self, position: usize) -> bool {
        self.is(position, TokenKind::Name)
            && self.names.is_variable(self.word(position), self.origin)
    }

    /// The token just before the fault.
    fn previous(&self) -> Option<Token<'t>> {
        self.extent.tokens[..self.position].last().copied()
    }

    /// A reserved word that, taken for a name, would be the whole cause of the error.
    fn suspect_word(&self) -> Option<&'t str> {
        let first = self.previous().filter(|_| self.position == 1);
        let mut suspects = [self.found].into_iter().chain(first);
        suspects.find(|token| token.kind == TokenKind::Reserved).map(|token| token.text)
    }

    fn whole(&self) -> Span {
        let start = self.extent.tokens.first().map_or(self.extent.end, |first| first.start);
        span(self.file, start, self.extent.end)
    }

    fn error_at(&self, part: Part, message: Message) -> Diagnostic {
        Diagnostic::error(Code::Syntax, self.span(part), message)
    }

    fn error(&self, at: Token, message: Message) -> Diagnostic {
        let end = if at.ends_line() { at.start } else { at.end() };
        Diagnostic::error(Code::Syntax, span(self.file, at.start, end), message)
    }
}
