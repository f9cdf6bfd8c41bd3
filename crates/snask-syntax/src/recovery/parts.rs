//! The parts of a broken statement, found among its tokens by their brackets alone.

use std::ops::Range;

use snask_source::Span;

use super::Broken;
use crate::token::{Token, TokenKind, span};

/// Positions among a statement's tokens.
pub(super) type Part = Range<usize>;

/// The longest source that a hint quotes.
const MAX_QUOTED: usize = 60;

fn depth_change(token: &Token) -> isize {
    match token.text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

impl<'t> Broken<'t> {
    pub(super) fn len(&self) -> usize {
        self.extent.tokens.len()
    }

    pub(super) fn token(&self, position: usize) -> Option<Token<'t>> {
        self.extent.tokens.get(position).copied()
    }

    /// The text of the token at `position`, which is empty past the end.
    pub(super) fn word(&self, position: usize) -> &'t str {
        self.token(position).map_or("", |token| token.text)
    }

    pub(super) fn is(&self, position: usize, kind: TokenKind) -> bool {
        self.token(position).is_some_and(|token| token.kind == kind)
    }

    /// Whether no blank stands between this token and the one before it.
    pub(super) fn touches(&self, position: usize) -> bool {
        let before = position.checked_sub(1).and_then(|before| self.token(before));
        before.zip(self.token(position)).is_some_and(|(before, it)| before.end() == it.start)
    }

    pub(super) fn span(&self, part: Part) -> Span {
        let start = self.token(part.start).map_or(self.extent.end, |first| first.start);
        let last = self.extent.tokens.get(part).and_then(<[_]>::last);
        span(self.file, start, last.map_or(start, |last| last.end()))
    }

    pub(super) fn source(&self, part: Part) -> &'t str {
        &self.text[self.span(part).range()]
    }

    pub(super) fn quote(&self, part: Part) -> &'t str {
        quotable(self.source(part))
    }

    /// The position of the innermost bracket that is open at the fault.
    pub(super) fn opener(&self) -> Option<usize> {
        let open = self.extent.bracket?;
        Some(self.extent.tokens.partition_point(|token| token.start < open.start))
    }

    /// The position of the bracket that closes the one at `opener`.
    pub(super) fn closer(&self, opener: usize) -> Option<usize> {
        let mut depth = 0;
        (opener..self.len()).find(|&position| {
            depth += depth_change(&self.extent.tokens[position]);
            depth == 0
        })
    }

    /// The first of these tokens that is outside their brackets and is accepted, or else that
    /// closes a bracket around them.
    pub(super) fn find(&self, part: Part, accept: impl Fn(Token) -> bool) -> Option<usize> {
        let mut depth = 0;
        part.into_iter().find(|&position| {
            let token = self.extent.tokens[position];
            let is_outside = depth == 0;
            depth += depth_change(&token);
            depth < 0 || is_outside && accept(token)
        })
    }

    /// As [`Self::find`], from the end. Gives the position just after the token.
    fn find_back(&self, end: usize, accept: impl Fn(Token) -> bool) -> usize {
        let mut depth = 0;
        let found = (0..end).rfind(|&position| {
            let token = self.extent.tokens[position];
            let is_outside = depth == 0;
            depth -= depth_change(&token);
            depth < 0 || is_outside && accept(token)
        });
        found.map_or(0, |position| position + 1)
    }

    /// What stands between the commas.
    pub(super) fn items(&self, mut rest: Part) -> Vec<Part> {
        let mut items = Vec::new();
        while !rest.is_empty() {
            let end = self.find(rest.clone(), |token| token.text == ",").unwrap_or(rest.end);
            items.push(rest.start..end);
            rest.start = end + 1;
        }
        items
    }

    /// The arithmetic that ends just before `end`.
    pub(super) fn value_before(&self, end: usize) -> Part {
        self.find_back(end, ends_arithmetic).max(usize::from(self.intent.is_some())).min(end)..end
    }

    pub(super) fn value_from(&self, start: usize) -> Part {
        let start = start.min(self.len());
        start..self.find(start..self.len(), ends_arithmetic).unwrap_or(self.len())
    }

    /// The name, literal or group, with its calls and indexes, that ends just before `end`.
    pub(super) fn operand_before(&self, end: usize) -> Part {
        let start = self.find_back(end, |token| !token.ends_value() && token.text != ".");
        start.max(self.value_before(end).start)..end
    }

    pub(super) fn operand_from(&self, start: usize) -> Part {
        let mut end = self.closer(start).map_or(self.len(), |last| last + 1);
        while matches!(self.word(end), "(" | "[") && self.is(start, TokenKind::Name) {
            end = self.closer(end).map_or(self.len(), |last| last + 1);
        }
        start.min(end)..end
    }

    /// Whether it is a name, perhaps with indexes after it.
    pub(super) fn is_place(&self, part: Part) -> bool {
        let is_indexed = || {
            self.word(part.start + 1) == "["
                && self.find(part.start + 1..part.end, |it| it.text != "[").is_none()
        };
        !part.is_empty()
            && self.is(part.start, TokenKind::Name)
            && (part.len() == 1 || is_indexed())
    }
}

fn ends_arithmetic(token: Token) -> bool {
    token.kind == TokenKind::Reserved && !token.ends_value()
        || token.kind == TokenKind::Symbol
            && token.text.contains(['=', '<', '>', ',', ':', '&', '|', '!', '?'])
}

/// The text, if it is short enough for a hint.
pub(super) fn quotable(text: &str) -> &str {
    if text.is_empty() || text.len() > MAX_QUOTED || text.contains('\n') { "…" } else { text }
}
