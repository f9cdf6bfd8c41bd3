//! Making strs from other text: by decoding, joining and cutting.

use std::ops::Range;

use super::short::{HEAD, Short};
use super::{Str, block};
use crate::heap::Counted;
use crate::value::{Chars, TYPICAL_LEN, TextSink, write_value};
use crate::{Result, StrBuilder, Value, View};

impl Str {
    pub fn new(text: &str) -> Result<Str> {
        if text.is_ascii() {
            return Str::from_chars(Chars::Latin1(text.as_bytes()));
        }
        let mut builder = StrBuilder::with_capacity(text.chars().count())?;
        builder.put_str(text)?;
        Ok(builder.finish())
    }

    #[inline]
    pub fn from_chars(chars: Chars) -> Result<Str> {
        match chars.len() {
            0 => Ok(Str::empty()),
            1 => Ok(Str::from_char(chars.at(0))),
            len => Ok(StrBuilder::starting_with(chars, len)?.finish()),
        }
    }

    /// A part, which must lie within the str.
    #[inline(always)]
    pub fn slice(&self, part: Range<usize>) -> Result<Str> {
        self.short_part(part.clone()).map_or_else(|| self.copy_part(part), Str::from_short)
    }

    #[inline(always)]
    pub(super) fn short_part(&self, part: Range<usize>) -> Option<Short> {
        match (self.short(), self.chars()) {
            (Some(short), _) => Some(short.part(part.start, part.len())),
            (None, Chars::Latin1(bytes)) => Short::from_start(&bytes[part.start..], part.len())
                .or_else(|| Short::from_end(&bytes[..part.end], part.len())),
            (None, Chars::Wide(_)) => None,
        }
    }

    #[inline(never)]
    pub(super) fn copy_part(&self, part: Range<usize>) -> Result<Str> {
        if part.len() == self.len() {
            return Ok(self.clone());
        }
        Str::from_chars(self.chars().slice(part))
    }

    /// This str followed by the text of `value`. With no other owner it grows in place, in
    /// amortised time.
    #[inline(always)]
    pub fn append(self, value: &Value) -> Result<Str> {
        match self.short().and_then(|short| short.concat(value.short_text()?)) {
            Some(joined) => self.replace_with_short(joined),
            None => self.append_long(value),
        }
    }

    /// The same for one character.
    #[inline(always)]
    pub(crate) fn append_char(self, character: char) -> Result<Str> {
        let tail = u8::try_from(character).ok().map(|byte| Short { bits: byte.into(), len: 1 });
        match self.short().and_then(|short| short.concat(tail?)) {
            Some(joined) => self.replace_with_short(joined),
            None => self.append_long(&character.into()),
        }
    }

    #[inline(never)]
    fn append_long(self, value: &Value) -> Result<Str> {
        let mut builder = match StrBuilder::take_over(self) {
            Ok(builder) => builder,
            Err(shared) => return shared.copy_and_append(value),
        };
        builder.put_value(value)?;
        Ok(builder.finish())
    }

    #[inline(never)]
    fn copy_and_append(self, value: &Value) -> Result<Str> {
        if self.is_empty() {
            return value.to_text();
        }
        let len = self.len() + value.as_str().map_or(TYPICAL_LEN, Str::len);
        let mut builder = StrBuilder::starting_with(self.chars(), len)?;
        builder.put_value(value)?;
        Ok(builder.finish())
    }

    #[inline(always)]
    pub(super) fn from_short(text: Short) -> Result<Str> {
        match (text.len > 1).then(|| block::pop_short(text.bits, text.len)).flatten() {
            // SAFETY: the object is a whole str, with a count of 1.
            Some(object) => Ok(Str(unsafe { Counted::adopt(object) })),
            None => Str::from_short_slowly(text.bits, text.len),
        }
    }

    #[inline(never)]
    fn from_short_slowly(bits: u128, len: usize) -> Result<Str> {
        match len {
            0 => Ok(Str::empty()),
            1 => Ok(Str::from_char((bits as u8).into())),
            _ => Ok(StrBuilder::with_capacity(HEAD)?.finish_as(Short { bits, len })),
        }
    }

    /// Gives `text`, which starts with this str. It reuses this str's block if nothing else owns
    /// that.
    #[inline(always)]
    fn replace_with_short(self, text: Short) -> Result<Str> {
        match StrBuilder::take_over(self) {
            Ok(builder) => Ok(builder.finish_as(text)),
            Err(shared) => {
                drop(shared);
                Str::from_short(text)
            }
        }
    }

    /// This narrow str with each character replaced.
    #[inline(always)]
    pub(crate) fn map_bytes(&self, replace: impl Fn(u8) -> u8) -> Result<Str> {
        if let Some(short) = self.short() {
            let bits = u128::from_le_bytes(short.bits.to_le_bytes().map(replace));
            return Str::from_short(Short { bits, ..short }.part(0, short.len));
        }
        let Chars::Latin1(bytes) = self.chars() else { unreachable!("the str is narrow") };
        let mut builder = StrBuilder::with_capacity(bytes.len())?;
        builder.put_each(bytes, replace)?;
        Ok(builder.finish())
    }

    pub fn repeat(&self, times: usize) -> Result<Str> {
        let len = self.len().saturating_mul(times);
        if len == 0 {
            return Ok(Str::empty());
        }
        if times == 1 {
            return Ok(self.clone());
        }
        let mut builder = StrBuilder::starting_with(self.chars(), len)?;
        builder.repeat_to(len);
        Ok(builder.finish())
    }
}

impl Value {
    /// The value as text, which for a str is itself.
    #[inline(always)]
    pub fn to_text(&self) -> Result<Str> {
        match self.as_str() {
            Some(text) => Ok(text.clone()),
            None => self.short_text().map_or_else(|| self.long_text(), Str::from_short),
        }
    }

    #[inline(always)]
    pub(super) fn short_text(&self) -> Option<Short> {
        match self.view() {
            View::Str(text) => text.short(),
            View::Int(int) => Short::from_int(int),
            _ => None,
        }
    }

    /// As [`Value::short_text`], for more values.
    #[inline(always)]
    pub(crate) fn short_word(&self) -> Option<Short> {
        match self.view() {
            View::Bool(true) => Some(const { Short::from_ascii("True") }),
            View::Bool(false) => Some(const { Short::from_ascii("False") }),
            View::Int(int @ ..0) => {
                const { Short::from_ascii("-") }.concat(Short::from_int(int.checked_neg()?)?)
            }
            _ => self.short_text(),
        }
    }

    #[inline(never)]
    fn long_text(&self) -> Result<Str> {
        let mut builder = StrBuilder::with_capacity(TYPICAL_LEN)?;
        write_value(&mut builder, self)?;
        Ok(builder.finish())
    }
}
