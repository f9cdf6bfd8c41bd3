//! Strs: immutable runs of characters, one byte each unless some character needs four.

pub(super) mod block;
mod builder;
mod characters;
mod chars;
mod draft;
mod interner;
mod join;
mod parts;
mod search;
pub(super) mod short;
mod sink;
mod split;

use std::cmp::Ordering;
use std::{fmt, slice};

use snask_abi::{StrObject, Width};

pub use self::builder::StrBuilder;
pub use self::characters::latin1_table;
pub use self::chars::{Chars, is_space};
pub(crate) use self::draft::Draft;
pub(crate) use self::interner::Interner;
pub(crate) use self::search::Matches;
use self::short::{HEAD, Short};
pub use self::sink::TextSink;
use super::hash;
use crate::heap::Counted;

/// A str. It is wide only if it has a character above U+00FF. One of at most one character is the
/// shared, immortal object for that text.
#[derive(Clone)]
#[repr(transparent)]
pub struct Str(pub(super) Counted);

impl Str {
    #[inline(always)]
    fn object(&self) -> *mut StrObject {
        self.0.as_ptr()
    }

    /// In characters.
    #[inline(always)]
    pub fn len(&self) -> usize {
        // SAFETY: the object is alive.
        block::len_of(unsafe { &*self.object() })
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

    /// Its text, if that is short and narrow.
    #[inline(always)]
    pub(crate) fn short(&self) -> Option<Short> {
        (self.len() <= HEAD && self.is_narrow())
            .then(|| Short { bits: self.head(), len: self.len() })
    }

    #[inline(always)]
    fn is_narrow(&self) -> bool {
        self.width() == Width::Latin1 as u8
    }

    /// Its first bytes, with zeros past its end.
    #[inline(always)]
    pub(super) fn head(&self) -> u128 {
        // SAFETY: every str has these bytes written.
        u128::from_le_bytes(unsafe { self.object().add(1).cast::<[u8; HEAD]>().read() })
    }

    /// Whether the two are one object.
    #[inline(always)]
    pub(crate) fn is_identical(&self, other: &Str) -> bool {
        self.object() == other.object()
    }

    /// Whether the two are one object, or short and equal. Unlike `==`, it makes no call.
    #[inline(always)]
    pub(crate) fn is_plainly(&self, other: &Str) -> bool {
        self.is_identical(other) || other.short().is_some_and(|short| self.short() == Some(short))
    }

    /// Worked out anew each time. The seeds must have been chosen.
    #[inline(always)]
    pub(super) fn full_hash(&self) -> u64 {
        self.short().map_or_else(|| hash::of_bytes(self.bytes()), hash::of_short)
    }

    /// The bits of its hash that a str keeps, unless they have not been needed yet.
    #[inline(always)]
    pub(super) fn known_hash(&self) -> Option<u32> {
        // SAFETY: the object is alive.
        let bits =
            unsafe { (*self.object()).len_and_hash } as u32 & ((1 << StrObject::HASH_BITS) - 1);
        (bits != 0).then_some(bits)
    }

    /// Those bits, which are never all 0.
    #[inline(always)]
    pub(super) fn kept_hash(&self) -> u32 {
        self.known_hash().unwrap_or_else(|| {
            hash::seeds();
            self.keep_hash(self.full_hash())
        })
    }

    /// Takes the full hash, and gives the bits that it keeps.
    #[inline(always)]
    pub(super) fn keep_hash(&self, full: u64) -> u32 {
        let bits = (full >> (u64::BITS - StrObject::HASH_BITS)) | 1 << (StrObject::HASH_BITS - 1);
        // SAFETY: the object is alive, and nothing borrows this word.
        unsafe { (*self.object()).len_and_hash |= bits };
        bits as u32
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
}

impl PartialEq for Str {
    #[inline(always)]
    fn eq(&self, other: &Str) -> bool {
        let start = |text: &Str| (text.len(), text.width(), text.head());
        self.is_identical(other)
            || (start(self) == start(other) && (self.short().is_some() || same_bytes(self, other)))
    }
}

#[inline(never)]
fn same_bytes(a: &Str, b: &Str) -> bool {
    a.bytes() == b.bytes()
}

impl Eq for Str {}

/// By code point.
impl Ord for Str {
    #[inline]
    fn cmp(&self, other: &Str) -> Ordering {
        if let (Some(a), Some(b)) = (self.short(), other.short()) {
            return a.order(b);
        }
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
        let (start, len) = (object.add(1), block::len_of(&*object));
        if (*object).header.form == Width::Latin1 as u8 {
            Chars::Latin1(slice::from_raw_parts(start.cast(), len))
        } else {
            Chars::Wide(slice::from_raw_parts(start.cast(), len))
        }
    }
}
