//! Sort keys: 64-bit words that compare as the values do that they are made from.

use crate::value::Chars;
use crate::{Value, View};

pub(super) const SIGN: u64 = 1 << 63;

/// Which part of an element a key is made from.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Part {
    /// The index of the item, if the element is a list.
    pub(super) column: usize,
    /// The first character that counts, if the element or its item is a str.
    pub(super) offset: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Int,
    Float,
    Str,
}

/// How the keys of one pass were made.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Keyed {
    pub(super) part: Part,
    pub(super) kind: Kind,
    pub(super) in_rows: bool,
}

/// The key of a str holds this many characters, a byte each. Its last byte is the number of
/// characters from the first of these to the end, capped at 8, which means that more follow.
const KEY_CHARACTERS: usize = 7;

impl Keyed {
    /// The part to sort by next among elements that tie on this key, or `None` if they are equal.
    pub(super) fn after(self, key: u64) -> Option<Part> {
        if self.kind == Kind::Str && usize::from(key as u8) > KEY_CHARACTERS {
            return Some(Part { offset: self.part.offset + KEY_CHARACTERS, ..self.part });
        }
        self.in_rows.then_some(Part { column: self.part.column + 1, offset: 0 })
    }
}

#[inline(always)]
pub(super) fn key(value: &Value, offset: usize) -> Option<(u64, Kind)> {
    match value.view() {
        View::Int(int) => Some((int as u64 ^ SIGN, Kind::Int)),
        // Adding 0 gives both zeros one key.
        View::Float(float) if !float.is_nan() => {
            Some((ordered_bits((float + 0.0).to_bits() as i64) as u64 ^ SIGN, Kind::Float))
        }
        View::Str(text) => {
            let characters = match text.short() {
                Some(short) => (short.bits >> (8 * offset)) as u64,
                None => first_characters(text.chars().skip(offset))?,
            };
            let left = (text.len() - offset).min(KEY_CHARACTERS + 1);
            Some(((characters << 8).swap_bytes() << 8 | left as u64, Kind::Str))
        }
        _ => None,
    }
}

/// Keys an int as a float, for a list that mixes the two. An int that may not be exact as a float
/// has no key.
pub(super) fn float_key(value: &Value, _offset: usize) -> Option<(u64, Kind)> {
    key(&value.as_exact_float()?.into(), 0)
}

/// The first characters, packed from the lowest byte up. `None` if one of them does not fit a byte.
fn first_characters(text: Chars) -> Option<u64> {
    let mut first = text.iter().take(KEY_CHARACTERS).rev();
    first.try_fold(0, |bits, character| Some(bits << 8 | u64::from(u8::try_from(character).ok()?)))
}

/// Turns the bits of a float into an int that sorts the same, and back.
pub(super) fn ordered_bits(bits: i64) -> i64 {
    bits ^ (bits >> 63 & i64::MAX)
}
