//! Copies the source's tokens to the output, with the comments and line ends between them.

use std::iter::Peekable;
use std::vec;

use snask_source::Span;
use snask_syntax::indentation;
use snask_syntax::token::{Token, TokenKind, tokens};

use crate::spacing::Spacing;

const INDENT: &str = "    ";
const BEFORE_COMMENT: &str = "  ";

/// Where a statement starts, relative to the code before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Start {
    AsWritten,
    NewLine,
}

pub(crate) struct Writer<'t> {
    text: &'t str,
    tokens: Peekable<vec::IntoIter<Token<'t>>>,
    out: String,
    /// The level of the output's last line.
    level: usize,
    /// Line ends that were read and are not yet written.
    line_ends: usize,
    /// The next thing must start a line, and no blank line may come before it.
    is_at_top: bool,
    /// The last thing written is a statement, which a `;` may end.
    takes_semicolon: bool,
}

impl<'t> Writer<'t> {
    pub fn new(text: &'t str) -> Self {
        Writer {
            text,
            tokens: tokens(text, 0).collect::<Vec<_>>().into_iter().peekable(),
            out: String::with_capacity(text.len()),
            level: 0,
            line_ends: 1,
            is_at_top: true,
            takes_semicolon: false,
        }
    }

    pub fn finish(mut self) -> String {
        self.gap(self.text.len(), 0);
        if !self.out.is_empty() {
            self.out.push('\n');
        }
        self.out
    }

    /// Writes a statement or a header, and gives the level of the line that it starts on.
    pub fn code(&mut self, span: Span, level: usize, start: Start, spacing: &Spacing) -> usize {
        self.gap(span.start as usize, level);
        self.line_ends = self.line_ends.max(usize::from(start == Start::NewLine || self.is_at_top));
        let all = std::iter::from_fn(|| self.tokens.next_if(|it| it.start < span.end as usize));
        let all: Vec<_> = all.collect();
        let code: Vec<_> = all.iter().copied().filter(|token| !token.ends_line()).collect();
        self.write(code[0].text, level, " ");
        let first_level = self.level;

        // The level of the line that each open bracket stands on.
        let mut brackets: Vec<usize> = Vec::new();
        let mut position = 0;
        for &token in &all {
            let inner_level = brackets.last().map_or(level, |level| level + 1);
            if token.ends_line() {
                self.trivia(token, inner_level);
                continue;
            }
            if position > 0 {
                let closed =
                    matches!(token.text, ")" | "]" | "}").then(|| brackets.pop()).flatten();
                let space = if spacing.has_space_before(&code, position) { " " } else { "" };
                self.write(token.text, closed.unwrap_or(inner_level), space);
            }
            if matches!(token.text, "(" | "[" | "{") {
                brackets.push(self.level);
            }
            position += 1;
        }
        self.takes_semicolon = true;
        first_level
    }

    /// Writes the `:` that ends a header, if there is one.
    pub fn colon(&mut self) {
        self.out.extend(self.tokens.next_if(|token| token.text == ":").map(|colon| colon.text));
        self.takes_semicolon = false;
    }

    /// Writes the `{` at this offset.
    pub fn opener(&mut self, offset: usize, level: usize) {
        self.gap(offset, level);
        self.line_ends = self.line_ends.min(1);
        self.copy_next(level, " ");
        self.takes_semicolon = false;
    }

    /// Makes the next statement start a line.
    pub fn begin_body(&mut self) {
        self.is_at_top = true;
    }

    pub fn closer_beside(&mut self, closer: Span) {
        self.gap(closer.start as usize, self.level);
        self.copy_next(self.level, if self.out.ends_with('{') { "" } else { " " });
    }

    /// Comments before the closer belong to the body.
    pub fn closer_below(&mut self, closer: Span, body_level: usize, level: usize) {
        self.gap(closer.start as usize, body_level);
        self.line_ends = 1;
        self.copy_next(level, "");
    }

    /// Writes a line that the source does not have.
    pub fn add_line(&mut self, line: &str, level: usize) {
        let following = std::mem::replace(&mut self.line_ends, 1);
        self.write(line, level, "");
        self.line_ends = following;
    }

    /// Writes the comments that the author indented past `columns` at the end of a body.
    pub fn comments_deeper_than(&mut self, columns: usize, level: usize) {
        let (text, mut is_on_own_line) = (self.text, self.line_ends > 0);
        while let Some(token) = self.tokens.next_if(|token| match token.kind {
            TokenKind::Comment if is_on_own_line => {
                let line_start = text[..token.start].rfind('\n').map_or(0, |end| end + 1);
                indentation(&text[line_start..]) > columns
            }
            _ => token.ends_line() || token.text == ";",
        }) {
            self.trivia(token, level);
            is_on_own_line = self.line_ends > 0;
        }
    }

    /// Passes over what lies between statements, up to an offset.
    fn gap(&mut self, end: usize, level: usize) {
        while let Some(token) = self.tokens.next_if(|token| token.start < end) {
            self.trivia(token, level);
        }
    }

    fn trivia(&mut self, token: Token, level: usize) {
        match token.kind {
            TokenKind::LineEnd => self.line_ends += 1,
            TokenKind::Comment if self.line_ends == 0 => {
                self.out.extend([BEFORE_COMMENT, token.text.trim_end()]);
            }
            TokenKind::Comment => self.write(token.text.trim_end(), level, ""),
            _ if std::mem::take(&mut self.takes_semicolon) && self.line_ends == 0 => {
                self.out.push_str(token.text);
            }
            _ => {}
        }
    }

    fn copy_next(&mut self, level: usize, space: &str) {
        let token = self.tokens.next().expect("the tree has a token here");
        self.write(token.text, level, space);
        self.takes_semicolon = true;
    }

    /// Writes at `level` on a new line if one is due, and otherwise after `space`.
    fn write(&mut self, text: &str, level: usize, space: &str) {
        if self.line_ends == 0 {
            self.out.push_str(space);
        } else {
            if !self.out.is_empty() {
                let has_blank_line = self.line_ends > 1 && !self.is_at_top;
                self.out.push_str(if has_blank_line { "\n\n" } else { "\n" });
            }
            self.out.extend(std::iter::repeat_n(INDENT, level));
            self.level = level;
        }
        self.out.push_str(text);
        (self.line_ends, self.is_at_top) = (0, false);
    }
}
