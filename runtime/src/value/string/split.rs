//! Cutting a str into a list of parts.

use snask_abi::Storage;

use super::short::HEAD;
use crate::value::{Chars, Interner, Matches, is_space};
use crate::{List, Result, Str};

/// The room that a list starts with where counting its parts would cost a second search. More would
/// grow it less often, and waste more on few parts.
const TYPICAL_PARTS: usize = 4;

impl Str {
    /// What lies between the separators, which are not empty.
    pub(crate) fn split(&self, separator: Chars) -> Result<List> {
        if let (Chars::Latin1(bytes), Chars::Latin1(&[separator])) = (self.chars(), separator) {
            return self.split_narrow::<true>(bytes, move |byte| byte == separator);
        }
        cut::<true>(self, Matches::new(self.chars(), separator)?, separator.len(), TYPICAL_PARTS)
    }

    /// What lies between runs of white space.
    pub(crate) fn words(&self) -> Result<List> {
        match self.chars() {
            Chars::Latin1(bytes) => self.split_narrow::<false>(bytes, is_narrow_space),
            Chars::Wide(characters) => {
                let spaces = (0..characters.len()).filter(|&at| is_space(characters[at]));
                cut::<false>(self, spaces, 1, TYPICAL_PARTS)
            }
        }
    }

    /// Looks for the gaps a block of bytes at a time, with no branch for each byte.
    #[inline(always)]
    fn split_narrow<const KEEPS_EMPTY: bool>(
        &self,
        bytes: &[u8],
        is_gap: impl Fn(u8) -> bool + Copy,
    ) -> Result<List> {
        let (whole, rest) = bytes.as_chunks();
        let in_rest = match bytes.last_chunk() {
            Some(last) => marks(last, is_gap) >> (HEAD - rest.len()),
            None => marks(&self.head().to_le_bytes(), is_gap) & ((1 << rest.len()) - 1),
        };
        let blocks = whole.iter().map(move |block| marks(block, is_gap)).chain([in_rest]);
        let ends = |gaps: u32| if KEEPS_EMPTY { gaps } else { gaps & !(gaps << 1) };
        let most: usize = blocks.clone().map(|gaps| ends(gaps).count_ones() as usize).sum();
        cut::<KEEPS_EMPTY>(self, places(blocks), 1, most + 1)
    }
}

/// [`is_space`] without branches, so that it tests many bytes at once.
#[inline(always)]
fn is_narrow_space(byte: u8) -> bool {
    (byte.wrapping_sub(b'\t') < 5) | (byte.wrapping_sub(0x1C) < 5) | (byte == 0x85) | (byte == 0xA0)
}

/// Cuts the text at each gap, which starts at one of these places and is `width` characters long.
#[inline(always)]
fn cut<const KEEPS_EMPTY: bool>(
    text: &Str,
    mut gaps: impl Iterator<Item = usize>,
    width: usize,
    expected: usize,
) -> Result<List> {
    let parts = List::with_capacity(Storage::Objects, expected)?;
    let (mut interner, mut start) = (Interner::for_text(text.len()), 0);
    while start <= text.len() {
        let end = gaps.next().unwrap_or(text.len());
        if KEEPS_EMPTY || start < end {
            parts.push(interner.slice(text, start..end)?.into())?;
        }
        start = end + width;
    }
    Ok(parts)
}

/// A bit for each byte that passes the test.
#[inline(always)]
fn marks(block: &[u8; HEAD], is_it: impl Fn(u8) -> bool) -> u32 {
    // The product gathers the low bits of eight bytes in its top byte.
    let gather = |flags: u64| (flags.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u32;
    let flags = u128::from_le_bytes(block.map(|byte| is_it(byte).into()));
    gather(flags as u64) | gather((flags >> 64) as u64) << 8
}

/// The positions of the bits that are set.
#[inline(always)]
fn places(mut blocks: impl Iterator<Item = u32>) -> impl Iterator<Item = usize> {
    let (mut bits, mut end) = (0, 0);
    std::iter::from_fn(move || {
        while bits == 0 {
            (bits, end) = (blocks.next()?, end + HEAD);
        }
        let place = end - HEAD + bits.trailing_zeros() as usize;
        bits &= bits - 1;
        Some(place)
    })
}
