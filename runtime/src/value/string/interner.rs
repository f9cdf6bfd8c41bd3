//! Sharing one str among the equal words of a long text.
//!
//! A book or a table repeats a few words over and over. Shared, they take no memory each, stay in the
//! processor's cache, and are found in a dict by their address.

use super::short::Short;
use crate::value::hash;
use crate::{Result, Str};

/// There is one slot for this many characters of text. Fewer would share more words, and make each
/// short text slower to cut.
const TEXT_PER_SLOT: usize = 64;
/// A text with fewer slots than this gets none: it has too few words to gain from them.
const MIN_SLOTS: usize = 32;
/// More would serve texts with more distinct words, and fit the processor's cache less well.
const MAX_SLOTS: usize = 1 << 13;

/// Sharing stops once the misses outnumber the hits, weighed so, by the number of slots. A higher
/// weight would go on through texts that repeat less.
const HIT_WEIGHT: isize = 3;

/// A direct-mapped cache: a word has one possible slot, and replaces what was there.
pub(crate) struct Interner {
    slots: Vec<Option<Str>>,
    /// How many more misses it will bear.
    patience: isize,
}

impl Interner {
    #[inline]
    pub(crate) fn for_text(len: usize) -> Interner {
        if len / TEXT_PER_SLOT < MIN_SLOTS {
            return Interner { slots: Vec::new(), patience: 0 };
        }
        hash::seeds();
        let count = (len / TEXT_PER_SLOT).next_power_of_two().min(MAX_SLOTS);
        Interner { slots: vec![None; count], patience: count as isize }
    }

    /// As [`Str::slice`].
    #[inline(always)]
    pub(crate) fn slice(&mut self, text: &Str, part: std::ops::Range<usize>) -> Result<Str> {
        match text.short_part(part.clone()) {
            Some(short) if self.patience <= 0 => Str::from_short(short),
            Some(short) => self.share(short),
            None => text.copy_part(part),
        }
    }

    fn share(&mut self, word: Short) -> Result<Str> {
        let (hash, mask) = (hash::of_short(word), self.slots.len() - 1);
        match &mut self.slots[hash as usize & mask] {
            Some(known) if known.short() == Some(word) => {
                self.patience += HIT_WEIGHT;
                Ok(known.clone())
            }
            slot => {
                let made = Str::from_short(word)?;
                made.keep_hash(hash);
                self.patience -= 1;
                Ok(slot.insert(made).clone())
            }
        }
    }
}
