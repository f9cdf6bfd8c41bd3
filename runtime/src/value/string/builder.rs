//! A str in the making. It ensures that a str is wide only if it must be, and that one of a single
//! character is the shared one.

use std::mem::{ManuallyDrop, MaybeUninit};
use std::ptr::NonNull;
use std::slice;

use snask_abi::{MAX_LEN, StrObject, Width};

use super::short::{HEAD, Short};
use super::{Str, block, character_size, chars_of};
use crate::heap::{self, Counted, IMMORTAL};
use crate::value::{Chars, TextSink, write_value};
use crate::{Result, Value};

/// Text is added through [`TextSink`]. It starts narrow, and widens at the first wide character.
pub struct StrBuilder(NonNull<StrObject>);

impl StrBuilder {
    #[inline(always)]
    pub fn with_capacity(len: usize) -> Result<StrBuilder> {
        StrBuilder::with_width(len, Width::Latin1)
    }

    /// With room for `len` characters, of the width that this text needs.
    #[inline(always)]
    pub(super) fn starting_with(text: Chars, len: usize) -> Result<StrBuilder> {
        let width = if text.fits_latin1() { Width::Latin1 } else { Width::Wide };
        let mut builder = StrBuilder::with_width(len, width)?;
        builder.put(text)?;
        Ok(builder)
    }

    #[inline(always)]
    fn with_width(len: usize, width: Width) -> Result<StrBuilder> {
        block::allocate(len, width as u8).map(StrBuilder)
    }

    /// A builder that appends to the str in its own block. If the str has another owner, it is
    /// given back instead.
    #[inline(always)]
    pub(super) fn take_over(text: Str) -> Result<StrBuilder, Str> {
        let object = text.0.as_ptr::<StrObject>();
        // SAFETY: the object is alive, and it is changed only if `text` was its one owner.
        unsafe {
            if (*object).header.count != 1 || (*object).header.flags & IMMORTAL != 0 {
                return Err(text);
            }
            Ok(StrBuilder(NonNull::new_unchecked(text.0.into_ptr())))
        }
    }

    /// Adds the text with one 16-byte store, and gives whether it could: the builder must be
    /// narrow, and have that much room.
    #[inline(always)]
    fn put_head(&mut self, text: Short) -> bool {
        let len = self.len();
        let has_room = self.is_narrow() && self.room() - len >= HEAD;
        if has_room {
            // SAFETY: there is room.
            unsafe {
                self.0.add(1).byte_add(len).cast().write(text.bits.to_le_bytes());
                self.0.as_mut().len_and_hash = block::len_word(len + text.len);
            }
        }
        has_room
    }

    /// Adds the text of the value.
    #[inline(always)]
    pub(in crate::value) fn put_value(&mut self, value: &Value) -> Result<()> {
        let is_put = value.short_text().is_some_and(|text| self.put_head(text));
        if is_put { Ok(()) } else { write_value(self, value) }
    }

    /// Finishes with this text in place of the builder's own, which must be narrow and no longer.
    #[inline(always)]
    pub(super) fn finish_as(mut self, text: Short) -> Str {
        debug_assert!(self.is_narrow() && self.len() <= text.len);
        // SAFETY: every str has room for a head.
        unsafe {
            self.0.add(1).cast().write(text.bits.to_le_bytes());
            self.0.as_mut().len_and_hash = block::len_word(text.len);
        }
        self.finish()
    }

    #[inline(always)]
    fn object(&self) -> &StrObject {
        // SAFETY: the builder is the only owner of its object.
        unsafe { self.0.as_ref() }
    }

    /// What it holds so far.
    #[inline(always)]
    pub fn chars(&self) -> Chars<'_> {
        // SAFETY: the builder, which is borrowed, is the only owner of its object.
        unsafe { chars_of(self.0.as_ptr()) }
    }

    #[inline(always)]
    fn len(&self) -> usize {
        block::len_of(self.object())
    }

    /// In bytes.
    #[inline(always)]
    fn room(&self) -> usize {
        // SAFETY: the object is alive.
        unsafe { block::room(self.0.as_ptr()) }
    }

    /// In characters.
    fn capacity(&self) -> usize {
        self.room() / character_size(self.object().header.form)
    }

    #[inline(always)]
    fn is_narrow(&self) -> bool {
        self.object().header.form == Width::Latin1 as u8
    }

    /// Lengthens the text by `more` characters of type `T`, which the caller must write there.
    #[inline(always)]
    fn extend<T>(&mut self, more: usize) -> Result<*mut T> {
        debug_assert_eq!(size_of::<T>(), character_size(self.object().header.form));
        let len = self.len();
        if more > self.room() / size_of::<T>() - len {
            self.grow(len + more)?;
        }
        // SAFETY: the block now has room for them.
        unsafe {
            self.0.as_mut().len_and_hash = block::len_word(len + more);
            Ok(self.0.as_ptr().add(1).cast::<T>().add(len))
        }
    }

    #[inline(never)]
    fn grow(&mut self, needed: usize) -> Result<()> {
        let doubled = (self.capacity() * 2).min(MAX_LEN / 2);
        // SAFETY: nothing else points to the block, so it may move.
        self.0 = unsafe { block::enlarge(self.0.as_ptr(), needed.max(doubled)) }?;
        Ok(())
    }

    #[inline(never)]
    fn put_mixed(&mut self, chars: Chars) -> Result<()> {
        if self.is_narrow() && !chars.fits_latin1() {
            let mut wide = StrBuilder::with_width(self.capacity(), Width::Wide)?;
            wide.put_mixed(self.chars())?;
            *self = wide;
        }
        match chars {
            Chars::Latin1(bytes) if self.is_narrow() => self.put_each(bytes, |byte| byte),
            Chars::Latin1(bytes) => self.put_each(bytes, char::from),
            Chars::Wide(wide) if self.is_narrow() => self.put_each(wide, |narrow| narrow as u8),
            Chars::Wide(wide) => self.put_each(wide, |character| character),
        }
    }

    /// Adds a character, of the builder's width, for each item.
    #[inline(always)]
    pub(super) fn put_each<S: Copy, T>(
        &mut self,
        items: &[S],
        convert: impl Fn(S) -> T,
    ) -> Result<()> {
        // SAFETY: there is room for them, in a block that nothing else can borrow from.
        let room: &mut [MaybeUninit<T>] =
            unsafe { slice::from_raw_parts_mut(self.extend(items.len())?, items.len()) };
        room.iter_mut().zip(items).for_each(|(place, &item)| _ = place.write(convert(item)));
        Ok(())
    }

    /// Fills the room for `len` characters with copies of the text so far, which is not empty.
    pub(super) fn repeat_to(&mut self, len: usize) {
        let (filled, size) = (self.len(), character_size(self.object().header.form));
        assert!(0 < filled && filled <= len && len <= self.capacity());
        // SAFETY: the block has room for them.
        unsafe {
            heap::repeat(self.0.as_ptr().add(1).cast(), filled * size, len * size);
            self.0.as_mut().len_and_hash = block::len_word(len);
        }
    }

    #[inline(always)]
    pub fn finish(self) -> Str {
        if self.len() < 2 {
            return self.finish_as_immortal();
        }
        // SAFETY: the object is a whole str, with a count of 1.
        Str(unsafe { Counted::adopt(ManuallyDrop::new(self).0) })
    }

    #[inline(never)]
    fn finish_as_immortal(self) -> Str {
        self.chars().get(0).map_or_else(Str::empty, Str::from_char)
    }
}

impl TextSink for StrBuilder {
    #[inline(always)]
    fn put(&mut self, chars: Chars) -> Result<()> {
        match chars {
            Chars::Latin1(bytes) if self.is_narrow() => {
                let end = self.extend(bytes.len())?;
                // SAFETY: there is room, in a block that nothing else can borrow from.
                unsafe { heap::copy(bytes.as_ptr(), end, bytes.len()) };
                Ok(())
            }
            _ => self.put_mixed(chars),
        }
    }
}

impl Drop for StrBuilder {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the builder is the only owner of its object.
        unsafe { block::destroy(self.0.as_ptr()) }
    }
}
