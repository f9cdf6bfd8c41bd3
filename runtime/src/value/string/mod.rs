//! Strs: immutable runs of characters, one byte each unless some character needs four.

mod builder;
mod characters;
mod chars;
mod parts;
mod search;
pub(super) mod short;
mod sink;
mod split;

use std::cmp::Ordering;
use std::{fmt, slice};

use snask_abi::{StrObject, Width};

pub use self::builder::StrBuilder;
use self::characters::IMMORTAL_COUNT;
pub use self::characters::latin1_table;
pub use self::chars::{Chars, is_space};
pub(crate) use self::search::Matches;
use self::short::{HEAD, Short};
pub use self::sink::TextSink;
use super::hash;
use crate::heap::{self, Counted, IMMORTAL, Pool};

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

    /// Its text, if that is short and narrow.
    #[inline(always)]
    pub(crate) fn short(&self) -> Option<Short> {
        let is_short = self.len() <= HEAD && self.width() == Width::Latin1 as u8;
        is_short.then(|| Short { bits: self.head(), len: self.len() })
    }

    /// Its first bytes, with zeros past its end.
    #[inline(always)]
    pub(super) fn head(&self) -> u128 {
        // SAFETY: every str has these bytes written.
        u128::from_le_bytes(unsafe { self.object().add(1).cast::<[u8; HEAD]>().read() })
    }

    /// The hash, worked out once. It is never 0, which stands for one that is not known yet.
    #[inline(always)]
    pub(super) fn hash(&self) -> u64 {
        // SAFETY: the object is alive, and nothing borrows its hash.
        let cached = unsafe { &mut (*self.object()).hash };
        if *cached == 0 {
            *cached = self.short().map_or_else(|| hash::of_bytes(self.bytes()), hash::of_short) | 1;
        }
        *cached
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
        self.object() == other.object()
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
