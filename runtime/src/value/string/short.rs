//! Short narrow texts, held in two registers.
//!
//! Most strs are words and keys of varying length, on which a loop or a choice by length costs a
//! mispredicted branch. The first 16 bytes of a str, its *head*, can always be read at once, so
//! here joining, comparing and hashing take the same steps for any length.

use std::cmp::Ordering;

/// Every str has room for this many bytes, and those past its end are 0.
pub(super) const HEAD: usize = size_of::<u128>();
const _: () = assert!(HEAD == snask_abi::ZEROED_HEAD);

/// Up to [`HEAD`] Latin-1 characters.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Short {
    /// The first character is the lowest byte, and those past the last are 0.
    pub(crate) bits: u128,
    pub(crate) len: usize,
}

/// For each length, a mask of the bits that so many characters take.
static MASKS: [u128; HEAD + 1] = {
    let mut masks = [0; HEAD + 1];
    let mut len = 1;
    while len <= HEAD {
        masks[len] = masks[len - 1] << 8 | 0xFF;
        len += 1;
    }
    masks
};

impl Short {
    /// The first `len` of these bytes, if it is that short and a whole head can be read.
    #[inline(always)]
    pub(super) fn from_start(bytes: &[u8], len: usize) -> Option<Short> {
        Some(Short { bits: u128::from_le_bytes(*bytes.first_chunk()?) & MASKS.get(len)?, len })
    }

    /// The same for the last `len`.
    #[inline(always)]
    pub(super) fn from_end(bytes: &[u8], len: usize) -> Option<Short> {
        let head = Short { bits: u128::from_le_bytes(*bytes.last_chunk()?), len: HEAD };
        Some(head.part(HEAD.checked_sub(len)?, len))
    }

    /// The digits of an int from 0 to below 10^8. It is split into two groups of four digits, then
    /// four of two, then eight of one, with all the groups side by side in one word. Multiplying
    /// and shifting stands in for dividing by 100 and by 10.
    #[inline(always)]
    pub(super) fn from_int(int: i64) -> Option<Short> {
        let int = u64::try_from(int).ok().filter(|&int| int < 100_000_000)?;
        let fours = (int / 10_000) | (int % 10_000) << 32;
        let hundreds = (fours * 10_486) >> 20 & 0x7F_0000_007F;
        let twos = hundreds | (fours - 100 * hundreds) << 16;
        let tens = (twos * 103) >> 10 & 0x000F_000F_000F_000F;
        let digits = tens | (twos - 10 * tens) << 8;
        let zeros = (digits | 1 << 56).trailing_zeros() / 8;
        let bits = (digits | u64::from_le_bytes([b'0'; 8])) >> (8 * zeros);
        Some(Short { bits: bits.into(), len: 8 - zeros as usize })
    }

    /// A word of the language, such as `True`.
    pub(super) const fn from_ascii(word: &str) -> Short {
        let mut bytes = [0; HEAD];
        bytes.split_at_mut(word.len()).0.copy_from_slice(word.as_bytes());
        Short { bits: u128::from_le_bytes(bytes), len: word.len() }
    }

    #[inline(always)]
    pub(super) fn concat(self, tail: Short) -> Option<Short> {
        let len = self.len + tail.len;
        // The shift wraps only if `self` is full. Then either the tail is empty or the result is
        // dropped.
        let bits = self.bits | tail.bits.wrapping_shl(8 * self.len as u32);
        (len <= HEAD).then_some(Short { bits, len })
    }

    /// The part must lie within the text.
    #[inline(always)]
    pub(super) fn part(self, start: usize, len: usize) -> Short {
        Short { bits: self.bits.wrapping_shr(8 * start as u32) & MASKS[len], len }
    }

    /// By code point.
    #[inline(always)]
    pub(super) fn order(self, other: Short) -> Ordering {
        (self.bits.swap_bytes(), self.len).cmp(&(other.bits.swap_bytes(), other.len))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_digits_of_an_int_are_right() {
        // Each half of the digits is found apart from the other.
        for int in (0..10_000).flat_map(|half| [half, half * 10_000, half * 10_000 + 9_999]) {
            let short = Short::from_int(int).unwrap();
            let expected = format!("{int:\0<HEAD$}");
            assert_eq!(short.bits.to_le_bytes(), expected.as_bytes());
            assert_eq!(short.len, int.to_string().len());
        }
    }
}
