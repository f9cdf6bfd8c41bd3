//! Reading a string and its escapes.

use snask_source::catalog::json as say;

use super::cursor::{Cursor, Unit};
use super::escape;
use crate::value::Chars;
use crate::{Result, Str, heap};

/// A string as it was read. Most have no escape, and need not be copied yet.
pub(super) enum Quoted<'a, U> {
    Plain(&'a [U]),
    Unescaped(Str),
}

impl<'a, U: Unit> Cursor<'a, U> {
    /// Starts at the opening quote.
    #[inline(always)]
    pub(super) fn string(&mut self, scratch: &mut Vec<char>) -> Result<Quoted<'a, U>> {
        let opening = self.at;
        self.at += 1;
        let plain = self.plain_run();
        if self.eat(b'"') {
            return Ok(Quoted::Plain(plain));
        }
        self.unescape(opening, plain, scratch).map(Quoted::Unescaped)
    }

    /// Steps over the characters that stand for themselves.
    #[inline(always)]
    fn plain_run(&mut self) -> &'a [U] {
        let rest = &self.text[self.at..];
        let ends_run = |&unit: &U| matches!(unit.into(), '"' | '\\' | '\0'..' ');
        let len = rest.iter().position(ends_run).unwrap_or(rest.len());
        self.at += len;
        &rest[..len]
    }

    /// Gathers the characters first, so that the str is made once, at its size and width.
    #[inline(never)]
    fn unescape(&mut self, opening: usize, mut plain: &'a [U], out: &mut Vec<char>) -> Result<Str> {
        out.clear();
        loop {
            heap::reserve(out, plain.len() + 1)?;
            out.extend(plain.iter().map(|&unit| unit.into()));
            if !self.eat(b'\\') {
                break;
            }
            out.push(self.escaped()?);
            plain = self.plain_run();
        }
        if self.eat(b'"') {
            return Str::from_chars(Chars::Wide(out));
        }
        Err(match self.text.get(self.at) {
            Some(&control) => {
                self.fault(self.at, say::raw_control(String::from_iter(escape(control.into()))))
            }
            None => self.fault(opening, say::unclosed_string()),
        })
    }

    /// Starts after the backslash.
    fn escaped(&mut self) -> Result<char> {
        let character = match self.peek() {
            b'u' => return self.code_point(),
            same @ (b'"' | b'\\' | b'/') => same.into(),
            b'n' => '\n',
            b'r' => '\r',
            b't' => '\t',
            b'b' => '\x08',
            b'f' => '\x0c',
            _ => return Err(self.expected(say::an_escape())),
        };
        self.at += 1;
        Ok(character)
    }

    fn code_point(&mut self) -> Result<char> {
        let backslash = self.at - 1;
        self.at += 1;
        let first = self.code_unit()?;
        if let Some(character) = char::from_u32(first.into()) {
            return Ok(character);
        }
        let second = if self.eat_word("\\u") { self.code_unit()? } else { 0 };
        let pair = char::decode_utf16([first, second]).next().and_then(Result::ok);
        pair.ok_or_else(|| self.fault(backslash, say::lone_surrogate()))
    }

    fn code_unit(&mut self) -> Result<u16> {
        (0..4).try_fold(0, |unit, _| {
            let digit = char::from(self.peek()).to_digit(16);
            let digit = digit.ok_or_else(|| self.expected(say::a_hex_digit()))?;
            self.at += 1;
            Ok(unit << 4 | digit as u16)
        })
    }
}
