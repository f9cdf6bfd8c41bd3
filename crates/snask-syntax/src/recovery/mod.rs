//! What happens to a broken statement: it is explained once, skipped, and stood in for, so that
//! its names stay declared and its block stays a block.

mod explain;
mod extent;
mod habits;
mod keywords;
mod salvage;

use snask_source::{Code, Diagnostic, FileId, Message, Span};

use crate::ast::StmtKind;
use crate::build::Header;
use crate::cursor::Cursor;
use crate::grammar::{Expected, Fault};
use crate::token::{Token, TokenKind, span};
use extent::Extent;
use keywords::Intent;
pub use keywords::example;

pub(crate) struct Recovered<'t> {
    pub error: Diagnostic,
    pub salvage: Salvage,
    /// A reserved word that, taken for a name, would be the whole cause of the error.
    pub suspect_word: Option<&'t str>,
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
}

/// Recovers from a fault in the statement at the cursor.
pub(crate) fn recover<'t>(
    file: FileId,
    text: &'t str,
    cursor: Cursor,
    fault: Fault,
) -> Recovered<'t> {
    let Fault { mut expected, at } = fault;
    let intent = Intent::of(text, cursor.offset);
    let is_header = intent.is_some_and(Intent::is_header);
    let extent = Extent::of(text, cursor.offset, at, is_header);
    // The grammar may have read half of a token that is not Snask's, such as the `<` of `<>`.
    let holder = extent.tokens.iter().find(|token| (token.start..token.end()).contains(&at));
    let mut found = Token::at(text, holder.map_or(at, |holder| holder.start));
    if extent.has_opener && Token::at(text, extent.end).start < found.start {
        // The grammar took the block's `{` for the dict that it needed as a value.
        (expected, found) = (Expected::Value, Token::at(text, extent.end));
    }
    let position = extent.tokens.partition_point(|token| token.start < found.start);
    let broken = Broken { file, text, intent, extent, expected, found, position };

    let Extent { end, has_opener, .. } = broken.extent;
    let mut after = cursor;
    after.advance_to(end);
    let next = after.at_next_code();
    let body_follows = next.place.indent > cursor.place.indent || next.rest().starts_with('{');
    Recovered {
        error: broken.explain(),
        suspect_word: broken.suspect_word(),
        salvage: broken.salvage(is_header || has_opener || intent.is_none() && body_follows),
        end,
        ends_in_brackets: found.kind == TokenKind::EndOfFile && broken.extent.bracket.is_some(),
    }
}

impl<'t> Broken<'t> {
    fn keyword(&self) -> &'static str {
        self.intent.map_or("", |intent| intent.keyword)
    }

    /// The text of the statement's token at `position`, which is empty past the end.
    fn word(&self, position: usize) -> &'t str {
        self.extent.tokens.get(position).map_or("", |token| token.text)
    }

    /// The token just before the fault.
    fn previous(&self) -> Option<Token<'t>> {
        self.extent.tokens[..self.position].last().copied()
    }

    fn suspect_word(&self) -> Option<&'t str> {
        let first = self.previous().filter(|_| self.position == 1);
        let mut suspects = [self.found].into_iter().chain(first);
        suspects.find(|token| token.kind == TokenKind::Reserved).map(|token| token.text)
    }

    /// The source of these tokens, if it is short enough to quote in a hint.
    fn quote(&self, tokens: &[Token]) -> &'t str {
        let ends = tokens.first().zip(tokens.last());
        let source = ends.map(|(first, last)| &self.text[first.start..last.end()]);
        source.filter(|source| source.len() <= 40 && !source.contains('\n')).unwrap_or("…")
    }

    fn whole(&self) -> Span {
        let start = self.extent.tokens.first().map_or(self.extent.end, |first| first.start);
        span(self.file, start, self.extent.end)
    }

    fn error(&self, at: Token, message: Message) -> Diagnostic {
        let end = if at.ends_line() { at.start } else { at.end() };
        Diagnostic::error(Code::Syntax, span(self.file, at.start, end), message)
    }
}
