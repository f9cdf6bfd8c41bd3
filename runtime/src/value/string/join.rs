//! Joining the texts of a list's elements.

use super::short::{HEAD, Short};
use crate::value::{Chars, Elements, TYPICAL_LEN, TextSink};
use crate::{List, Result, Str, StrBuilder};

/// A text up to this long is put together on the stack, and then gets a block of its exact size. More
/// would take longer to clear.
const MAX_DRAFT: usize = 112;

/// Takes each piece with one 16-byte store.
struct Draft {
    bytes: [u8; MAX_DRAFT + HEAD],
    len: usize,
}

impl Draft {
    #[inline(always)]
    fn put(&mut self, piece: Short) -> Option<()> {
        *self.bytes.get_mut(self.len..)?.first_chunk_mut()? = piece.bits.to_le_bytes();
        self.len += piece.len;
        Some(())
    }

    /// `None` if a piece is not short, or there is no room.
    #[inline(always)]
    fn join(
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
}

impl List {
    /// The texts of the elements, with the separator between them. No craft may change the list
    /// meanwhile.
    pub(crate) fn join(&self, separator: &Str) -> Result<Str> {
        let mut draft = Draft { bytes: [0; _], len: 0 };
        let is_drafted = self.len() <= MAX_DRAFT
            && separator.short().and_then(|separator| self.draft(&mut draft, separator)).is_some();
        if !is_drafted {
            return self.join_long(separator.chars());
        }
        match Short::from_start(&draft.bytes, draft.len) {
            Some(short) => Str::from_short(short),
            None => Str::from_chars(Chars::Latin1(&draft.bytes[..draft.len])),
        }
    }

    #[inline(always)]
    fn draft(&self, draft: &mut Draft, separator: Short) -> Option<()> {
        let digit = |&int: &i64| Some(Short { bits: (b'0' + int as u8).into(), len: 1 });
        // SAFETY: making text changes no list.
        match unsafe { self.view() } {
            Elements::Ints(ints) if ints.iter().all(|int| (0..10).contains(int)) => {
                draft.join(ints.iter().map(digit), separator)
            }
            Elements::Ints(ints) => {
                draft.join(ints.iter().map(|&it| Short::from_int(it)), separator)
            }
            Elements::Characters(all) => draft.join(all.iter().map(Str::short), separator),
            Elements::Objects(all) => {
                draft.join(all.iter().map(|it| it.as_str()?.short()), separator)
            }
            Elements::Values(all) => draft.join(all.iter().map(|it| it.short_text()), separator),
            Elements::Bools(_) | Elements::Floats(_) => None,
        }
    }

    #[inline(never)]
    fn join_long(&self, separator: Chars) -> Result<Str> {
        // SAFETY: making text changes no list.
        let elements = || (0..).map_while(|index| unsafe { self.peek(index) });
        let separators = separator.len().saturating_mul(self.len().saturating_sub(1));
        let lens = elements().map(|it| it.as_str().map_or(TYPICAL_LEN / 2, Str::len));
        let mut joined = StrBuilder::with_capacity(lens.fold(separators, usize::saturating_add))?;
        for (index, element) in elements().enumerate() {
            if index > 0 && !separator.is_empty() {
                joined.put(separator)?;
            }
            joined.put_value(&element)?;
        }
        Ok(joined.finish())
    }
}
