//! A short narrow text that is put together on the stack, and then gets a block of its exact size.

use super::short::{HEAD, Short};
use crate::value::Chars;
use crate::{Result, Str};

/// Each way to add to it gives `None` if there is no room.
pub(crate) struct Draft {
    bytes: [u8; Draft::ROOM + HEAD],
    len: usize,
}

impl Draft {
    /// More would serve longer texts, and take longer to clear.
    pub(super) const ROOM: usize = 112;

    #[inline(always)]
    pub(crate) fn new() -> Draft {
        Draft { bytes: [0; _], len: 0 }
    }

    /// Takes a piece with one 16-byte store.
    #[inline(always)]
    pub(crate) fn put(&mut self, piece: Short) -> Option<()> {
        *self.bytes.get_mut(self.len..)?.first_chunk_mut()? = piece.bits.to_le_bytes();
        self.len += piece.len;
        Some(())
    }

    #[inline(always)]
    pub(crate) fn put_byte(&mut self, byte: u8) -> Option<()> {
        *self.bytes.get_mut(self.len)? = byte;
        self.len += 1;
        Some(())
    }

    /// Takes up to [`HEAD`] copies of a character.
    #[inline(always)]
    pub(crate) fn put_repeated(&mut self, byte: u8, count: usize) -> Option<()> {
        (count <= HEAD).then_some(())?;
        self.put(Short { bits: u128::from_le_bytes([byte; HEAD]), len: count })
    }

    #[inline(always)]
    pub(super) fn put_each<T>(&mut self, items: &[T], byte_of: impl Fn(&T) -> u8) -> Option<()> {
        let room = self.bytes.get_mut(self.len..self.len + items.len())?;
        room.iter_mut().zip(items).for_each(|(place, item)| *place = byte_of(item));
        self.len += items.len();
        Some(())
    }

    /// Also gives `None` if a piece is not short.
    #[inline(always)]
    pub(super) fn join(
        &mut self,
        pieces: impl Iterator<Item = Option<Short>>,
        separator: Short,
    ) -> Option<()> {
        for piece in pieces {
            self.put(piece?)?;
            if separator.len > 0 {
                self.put(separator)?;
            }
        }
        self.len = self.len.saturating_sub(separator.len);
        Some(())
    }

    #[inline(always)]
    pub(crate) fn chars(&self) -> Chars<'_> {
        Chars::Latin1(&self.bytes[..self.len])
    }

    #[inline(always)]
    pub(crate) fn finish(&self) -> Result<Str> {
        match Short::from_start(&self.bytes, self.len) {
            Some(short) => Str::from_short(short),
            None => Str::from_chars(self.chars()),
        }
    }
}
