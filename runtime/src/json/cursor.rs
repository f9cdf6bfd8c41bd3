//! A place in a JSON text, and the errors that point at one.

use std::hash::Hash;

use snask_source::catalog::json as say;
use snask_source::{Code, Message};

use super::escape;
use crate::Error;
use crate::value::Chars;

/// How many characters an error shows on each side of the fault. More would make the place easier
/// to recognise, and the message harder to read.
const CONTEXT: usize = 20;

/// A character of a narrow or of a wide str.
pub(super) trait Unit: Copy + Hash + Into<char> {
    fn chars(units: &[Self]) -> Chars<'_>;

    /// The character as a byte if it is ASCII, and otherwise some byte outside ASCII.
    #[inline(always)]
    fn byte(self) -> u8 {
        u32::from(self.into()).min(0xff) as u8
    }
}

impl Unit for u8 {
    #[inline(always)]
    fn chars(units: &[u8]) -> Chars<'_> {
        Chars::Latin1(units)
    }
}

impl Unit for char {
    #[inline(always)]
    fn chars(units: &[char]) -> Chars<'_> {
        Chars::Wide(units)
    }
}

pub(super) struct Cursor<'a, U> {
    pub(super) text: &'a [U],
    pub(super) at: usize,
}

impl<U: Unit> Cursor<'_, U> {
    /// The next character as a byte. At the end it is 0, which JSON allows nowhere.
    #[inline(always)]
    pub(super) fn peek(&self) -> u8 {
        self.text.get(self.at).map_or(0, |unit| unit.byte())
    }

    /// Skips white space, and peeks.
    #[inline(always)]
    pub(super) fn next_token(&mut self) -> u8 {
        loop {
            match self.peek() {
                b' ' | b'\n' | b'\r' | b'\t' => self.at += 1,
                token => return token,
            }
        }
    }

    /// Steps over the byte if it is next.
    #[inline(always)]
    pub(super) fn eat(&mut self, byte: u8) -> bool {
        // Not `at += usize::from(is_next)`: rustc 1.95 loses that step once the caller branches.
        if self.peek() != byte {
            return false;
        }
        self.at += 1;
        true
    }

    #[inline(always)]
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        let next = self.text.get(self.at..self.at + word.len());
        let is_next = next.is_some_and(|next| next.iter().map(|unit| unit.byte()).eq(word.bytes()));
        self.at += if is_next { word.len() } else { 0 };
        is_next
    }

    #[cold]
    pub(super) fn expected(&self, wanted: Message) -> Error {
        let rest = U::chars(&self.text[self.at..]);
        let word_len = rest.iter().take(CONTEXT).take_while(|it| it.is_alphanumeric()).count();
        if rest.is_empty() {
            return self.fault(self.at, say::ends_early(wanted));
        }
        self.fault(self.at, say::expected(wanted, visible(rest.slice(0..word_len.max(1)))))
    }

    #[cold]
    pub(super) fn fault(&self, at: usize, fault: Message) -> Error {
        located(U::chars(self.text), at, fault)
    }
}

fn located(text: Chars, at: usize, fault: Message) -> Error {
    let before = text.slice(0..at);
    let line = 1 + before.iter().filter(|&character| character == '\n').count();
    let column = 1 + before.iter().rev().take_while(|&character| character != '\n').count();
    let (start, end) = (at.saturating_sub(CONTEXT), text.len().min(at + CONTEXT));
    let more = |is_cut| if is_cut { "…" } else { "" };
    let near = [more(start > 0), &visible(text.slice(start..end)), more(end < text.len())].concat();
    let help = if text.is_empty() { say::text_is_empty() } else { say::text_there(near) };
    Error::new(Code::Json, say::invalid(line, column, fault)).with_help(help)
}

fn visible(text: Chars) -> String {
    let is_hidden =
        |it: char| it.is_control() || it == '\u{feff}' || it.is_whitespace() && it != ' ';
    text.iter()
        .map(|it| if is_hidden(it) { escape(it).collect() } else { it.to_string() })
        .collect()
}
