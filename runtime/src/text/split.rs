//! Cutting a str into a list of parts.

use snask_abi::Storage;

use super::{Chars, Matches, is_space};
use crate::{List, Result, Str};

/// Narrow text is searched this many characters at a time.
const BLOCK: usize = u64::BITS as usize;
/// The room that a list starts with where counting its parts would cost a second search.
const TYPICAL_PARTS: usize = 4;

/// What lies between the separators, which are not empty.
pub(crate) fn parts(text: &Str, separator: Chars) -> Result<List> {
    if let (Chars::Latin1(bytes), Chars::Latin1(&[separator])) = (text.chars(), separator) {
        let blocks = marks(bytes, move |byte| byte == separator);
        let count = blocks.clone().map(|block| block.count_ones() as usize).sum::<usize>() + 1;
        return cut::<true>(text, places(blocks), 1, count);
    }
    cut::<true>(text, Matches::new(text.chars(), separator)?, separator.len(), TYPICAL_PARTS)
}

/// What lies between runs of white space.
pub(crate) fn words(text: &Str) -> Result<List> {
    match text.chars() {
        Chars::Latin1(bytes) => {
            let blocks = marks(bytes, is_narrow_space);
            let ends = |block: u64| (block & !(block << 1)).count_ones() as usize;
            let about = blocks.clone().map(ends).sum::<usize>() + 1;
            cut::<false>(text, places(blocks), 1, about)
        }
        Chars::Wide(characters) => {
            let spaces = (0..characters.len()).filter(|&at| is_space(characters[at]));
            cut::<false>(text, spaces, 1, TYPICAL_PARTS)
        }
    }
}

/// [`is_space`] without branches, so that it tests many bytes at once.
#[inline(always)]
fn is_narrow_space(byte: u8) -> bool {
    (byte.wrapping_sub(b'\t') < 5) | (byte.wrapping_sub(0x1C) < 5) | (byte == 0x85) | (byte == 0xA0)
}

/// The parts around the gaps of this width that start at these places.
#[inline(always)]
fn cut<const KEEPS_EMPTY: bool>(
    text: &Str,
    mut gaps: impl Iterator<Item = usize>,
    width: usize,
    expected: usize,
) -> Result<List> {
    let parts = List::with_capacity(Storage::Values, expected)?;
    let mut start = 0;
    while start <= text.len() {
        let end = gaps.next().unwrap_or(text.len());
        if KEEPS_EMPTY || start < end {
            parts.push(text.slice(start..end)?.into())?;
        }
        start = end + width;
    }
    Ok(parts)
}

/// For each block of the bytes, a bit for each one that passes the test.
#[inline(always)]
fn marks(bytes: &[u8], is_it: impl Fn(u8) -> bool + Copy) -> impl Iterator<Item = u64> + Clone {
    bytes.chunks(BLOCK).map(move |block| {
        let mut whole = [0; BLOCK];
        whole[..block.len()].copy_from_slice(block);
        whole.iter_mut().for_each(|byte| *byte = is_it(*byte).into());
        // The product gathers the low bits of eight bytes in its top byte.
        let gather =
            |bytes: &[u8; 8]| u64::from_le_bytes(*bytes).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let bits =
            whole.as_chunks().0.iter().rev().fold(0, |bits, bytes| bits << 8 | gather(bytes));
        bits & u64::MAX >> (BLOCK - block.len())
    })
}

/// The positions of the bits that are set.
#[inline(always)]
fn places(mut blocks: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    let (mut bits, mut end) = (0, 0);
    std::iter::from_fn(move || {
        while bits == 0 {
            (bits, end) = (blocks.next()?, end + BLOCK);
        }
        let place = end - BLOCK + bits.trailing_zeros() as usize;
        bits &= bits - 1;
        Some(place)
    })
}
