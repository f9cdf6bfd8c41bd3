//! Strs: immutable runs of characters, one byte each unless some character needs four.

use std::cmp::Ordering;
use std::{fmt, slice};

use snask_abi::{StrObject, Width};

use super::characters::IMMORTAL_COUNT;
use super::{StrBuilder, hash};
use crate::heap::{self, Counted, IMMORTAL, Pool};
use crate::text::{Chars, TextSink};
use crate::{Result, Value, View, text};

/// It is wide only if it must be, and is the one immortal object if it has at most one character.
#[derive(Clone)]
#[repr(transparent)]
pub struct Str(pub(super) Counted);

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
            _ => Str::concat(chars, Chars::EMPTY),
        }
    }

    #[inline]
    pub fn concat(first: Chars, second: Chars) -> Result<Str> {
        let mut builder = StrBuilder::with_capacity(first.len() + second.len())?;
        builder.put(first)?;
        builder.put(second)?;
        Ok(builder.finish())
    }

    #[inline(always)]
    fn object(&self) -> *mut StrObject {
        self.0.as_ptr()
    }

    /// In characters.
    #[inline(always)]
    pub fn len(&self) -> usize {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).len }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    #[inline(always)]
    pub fn chars(&self) -> Chars<'_> {
        // SAFETY: a str changes only through its one owner, and that is borrowed.
        unsafe { chars_of(self.object()) }
    }

    /// Never 0.
    #[inline(always)]
    pub(super) fn hash(&self) -> u64 {
        // SAFETY: the object is alive, and nothing borrows its hash.
        unsafe {
            if (*self.object()).hash == 0 {
                (*self.object()).hash = hash::of_bytes(self.bytes()).max(1);
            }
            (*self.object()).hash
        }
    }

    #[inline(always)]
    fn width(&self) -> u8 {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).header.form }
    }

    #[inline(always)]
    fn bytes(&self) -> &[u8] {
        let size = self.len() * character_size(self.width());
        // SAFETY: this many bytes of characters follow the object.
        unsafe { slice::from_raw_parts(self.object().add(1).cast(), size) }
    }

    /// This str followed by the text of `value`. With no other owner it grows in place, in
    /// amortised time.
    #[inline]
    pub fn append(self, value: &Value) -> Result<Str> {
        if let View::Str(tail) = value.view() {
            if self.is_empty() {
                return Ok(tail.clone());
            }
            let mut builder = StrBuilder::resume(self, tail.len())?;
            builder.put(tail.chars())?;
            return Ok(builder.finish());
        }
        let mut builder = StrBuilder::resume(self, text::TYPICAL_LEN)?;
        text::write_value(&mut builder, value)?;
        Ok(builder.finish())
    }
}

impl PartialEq for Str {
    #[inline]
    fn eq(&self, other: &Str) -> bool {
        self.object() == other.object()
            || (self.width() == other.width() && same_bytes(self.bytes(), other.bytes()))
    }
}

impl Eq for Str {}

/// Compares short texts as two words that may overlap, which is quicker than a call of `memcmp`.
#[inline(always)]
fn same_bytes(a: &[u8], b: &[u8]) -> bool {
    #[inline(always)]
    fn same_ends<const N: usize>(a: &[u8], b: &[u8]) -> bool {
        a.first_chunk::<N>() == b.first_chunk() && a.last_chunk::<N>() == b.last_chunk()
    }
    a.len() == b.len()
        && match a.len() {
            2..4 => same_ends::<2>(a, b),
            4..8 => same_ends::<4>(a, b),
            8..=16 => same_ends::<8>(a, b),
            _ => a == b,
        }
}

/// By code point.
impl Ord for Str {
    #[inline]
    fn cmp(&self, other: &Str) -> Ordering {
        match (self.chars(), other.chars()) {
            (Chars::Latin1(a), Chars::Latin1(b)) => a.cmp(b),
            (a, b) => a.iter().cmp(b.iter()),
        }
    }
}

impl PartialOrd for Str {
    #[inline]
    fn partial_cmp(&self, other: &Str) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Str {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.chars().to_utf8())
    }
}

#[inline(always)]
pub(super) fn character_size(width: u8) -> usize {
    if width == Width::Latin1 as u8 { 1 } else { size_of::<char>() }
}

/// # Safety
/// The object is alive, and its characters stay as they are while the result is used.
#[inline(always)]
pub(super) unsafe fn chars_of<'a>(object: *mut StrObject) -> Chars<'a> {
    // SAFETY: `len` characters of the object's width follow it.
    unsafe {
        let (start, len) = (object.add(1), (*object).len);
        if (*object).header.form == Width::Latin1 as u8 {
            Chars::Latin1(slice::from_raw_parts(start.cast(), len))
        } else {
            Chars::Wide(slice::from_raw_parts(start.cast(), len))
        }
    }
}

/// # Safety
/// The object is alive.
#[inline(always)]
pub(super) unsafe fn block_size(object: *mut StrObject) -> usize {
    // SAFETY: the caller's promise.
    unsafe { size_of::<StrObject>() + (*object).capacity * character_size((*object).header.form) }
}

/// # Safety
/// Nothing owns the object.
#[inline(always)]
pub(crate) unsafe fn destroy(object: *mut StrObject) {
    // SAFETY: a mortal str fills a plain block of exactly this size.
    unsafe {
        if (*object).header.private[1] & IMMORTAL != 0 {
            (*object).header.count = IMMORTAL_COUNT;
        } else {
            heap::deallocate(Pool::Plain, object.cast(), block_size(object));
        }
    }
}
