//! Finding the fields of one row after another, without copying them.

use std::ops::Range;

use snask_source::catalog::csv as say;

use super::{QUOTE, Separator, ends_line};
use crate::value::Chars;
use crate::{Error, Result, heap};

pub(super) struct Field {
    /// Where it lies in the text, without the quotes around it.
    pub(super) part: Range<usize>,
    /// Whether it holds doubled quotes, each pair of which stands for one.
    pub(super) has_quotes: bool,
}

pub(super) struct Scanner<'a> {
    text: Chars<'a>,
    next: usize,
    separator: char,
    fields: Vec<Field>,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: Chars<'a>, start: usize, separator: Separator) -> Self {
        Scanner { text, next: start, separator: separator.0, fields: Vec::new() }
    }

    /// The next row that has something in it. A CRLF thus needs no care: it ends a row, and then
    /// an empty one.
    #[inline]
    pub(super) fn row(&mut self) -> Result<Option<&[Field]>> {
        while self.next < self.text.len() {
            self.fields.clear();
            loop {
                let is_quoted = self.text.get(self.next) == Some(QUOTE);
                let field = if is_quoted { self.quoted()? } else { self.bare() };
                heap::reserve(&mut self.fields, 1)?;
                self.fields.push(field);
                self.next += 1;
                if self.text.get(self.next - 1) != Some(self.separator) {
                    break;
                }
            }
            if self.fields.iter().any(|field| !field.part.is_empty()) {
                return Ok(Some(&self.fields));
            }
        }
        Ok(None)
    }

    #[inline(always)]
    fn ends_field(&self, character: char) -> bool {
        character == self.separator || ends_line(character)
    }

    #[inline(always)]
    fn bare(&mut self) -> Field {
        let (start, rest) = (self.next, self.text.skip(self.next));
        self.next += rest.position(|character| self.ends_field(character)).unwrap_or(rest.len());
        Field { part: start..self.next, has_quotes: false }
    }

    fn quoted(&mut self) -> Result<Field> {
        let (opening, mut has_quotes) = (self.next, false);
        loop {
            let Some(len) = self.text.skip(self.next + 1).position(|it| it == QUOTE) else {
                let message = say::unclosed_quote(self.line_at(opening));
                return Err(Error::bad_value(message).with_help(say::how_to_quote()));
            };
            self.next += len + 2;
            match self.text.get(self.next) {
                Some(QUOTE) => has_quotes = true,
                Some(other) if !self.ends_field(other) => return Err(self.stray_text()),
                _ => return Ok(Field { part: opening + 1..self.next - 1, has_quotes }),
            }
        }
    }

    #[cold]
    fn stray_text(&self) -> Error {
        let message = say::text_after_quote(self.line_at(self.next), self.separator.escape_debug());
        Error::bad_value(message).with_help(say::how_to_quote())
    }

    fn line_at(&self, position: usize) -> usize {
        let is_crlf = |at: usize| self.text.at(at) == '\r' && self.text.get(at + 1) == Some('\n');
        1 + (0..position).filter(|&at| ends_line(self.text.at(at)) && !is_crlf(at)).count()
    }
}
