//! A str in the making. Every str that can be freed comes from here, so this is what ensures that a
//! str is wide only if it must be, and that one of a single character is the shared one.

use std::mem::{ManuallyDrop, MaybeUninit};
use std::ptr::NonNull;
use std::slice;

use snask_abi::{MAX_LEN, StrObject, Tag, Width};

use super::short::{HEAD, Short};
use super::{Str, block_size, character_size, chars_of, destroy};
use crate::heap::{self, Counted, GRAIN, IMMORTAL, Pool};
use crate::value::{Chars, TextSink, write_value};
use crate::{Error, Result, Value};

/// Text is added through [`TextSink`]. It starts narrow, and widens at the first wide character.
pub struct StrBuilder(NonNull<StrObject>);

/// The size of a block for `len` characters, and how many it really has room for.
#[inline(always)]
fn room_for(len: usize, width: u8) -> Result<(usize, usize)> {
    if len > MAX_LEN {
        return Err(Error::too_long());
    }
    let bytes = heap::grains((len * character_size(width)).max(HEAD)) * GRAIN;
    Ok((size_of::<StrObject>() + bytes, bytes / character_size(width)))
}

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
        let (size, capacity) = room_for(len, width as u8)?;
        let object = heap::allocate(Pool::Plain, size)?.cast::<StrObject>();
        let header = heap::header(Tag::Str, width as u8, 0, 0);
        // SAFETY: the block is new, and large enough.
        unsafe {
            object.write(StrObject { header, len: 0, hash: 0, capacity });
            object.add(1).cast().write([0_u8; HEAD]);
        }
        Ok(StrBuilder(object))
    }

    /// A builder that appends to the str in its own block. If the str has another owner, it is
    /// given back instead.
    #[inline(always)]
    pub(super) fn take_over(text: Str) -> Result<StrBuilder, Str> {
        let object = text.0.as_ptr::<StrObject>();
        // SAFETY: the object is alive, and it is changed only if `text` was its one owner.
        unsafe {
            if (*object).header.count != 1 || (*object).header.private[1] & IMMORTAL != 0 {
                return Err(text);
            }
            (*object).hash = 0;
            Ok(StrBuilder(NonNull::new_unchecked(text.0.into_ptr())))
        }
    }

    /// Adds the text with one 16-byte store, and gives whether it could: the builder must be
    /// narrow, and have that much room.
    #[inline(always)]
    fn put_head(&mut self, text: Short) -> bool {
        let len = self.object().len;
        let has_room = self.is_narrow() && self.object().capacity - len >= HEAD;
        if has_room {
            // SAFETY: there is room.
            unsafe {
                self.0.add(1).byte_add(len).cast().write(text.bits.to_le_bytes());
                self.0.as_mut().len = len + text.len;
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
        debug_assert!(self.is_narrow() && self.object().len <= text.len);
        // SAFETY: every str has room for a head.
        unsafe {
            self.0.add(1).cast().write(text.bits.to_le_bytes());
            self.0.as_mut().len = text.len;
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
    fn is_narrow(&self) -> bool {
        self.object().header.form == Width::Latin1 as u8
    }

    /// Lengthens the text by `more` characters of type `T`, which the caller must write there.
    #[inline(always)]
    fn extend<T>(&mut self, more: usize) -> Result<*mut T> {
        debug_assert_eq!(size_of::<T>(), character_size(self.object().header.form));
        let len = self.object().len;
        if more > self.object().capacity - len {
            self.grow(len + more)?;
        }
        // SAFETY: the block now has room for them.
        unsafe {
            self.0.as_mut().len = len + more;
            Ok(self.0.as_ptr().add(1).cast::<T>().add(len))
        }
    }

    #[inline(never)]
    fn grow(&mut self, needed: usize) -> Result<()> {
        let doubled = (self.object().capacity * 2).min(MAX_LEN);
        let (size, capacity) = room_for(needed.max(doubled), self.object().header.form)?;
        let object = self.0.as_ptr();
        // SAFETY: nothing else points to the block, so it may move.
        unsafe {
            self.0 = heap::reallocate(object.cast(), block_size(object), size)?.cast();
            self.0.as_mut().capacity = capacity;
        }
        Ok(())
    }

    #[inline(never)]
    fn put_mixed(&mut self, chars: Chars) -> Result<()> {
        if self.is_narrow() && !chars.fits_latin1() {
            let mut wide = StrBuilder::with_width(self.object().capacity, Width::Wide)?;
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
        let (filled, size) = (self.object().len, character_size(self.object().header.form));
        assert!(0 < filled && filled <= len && len <= self.object().capacity);
        // SAFETY: the block has room for them.
        unsafe {
            heap::repeat(self.0.as_ptr().add(1).cast(), filled * size, len * size);
            self.0.as_mut().len = len;
        }
    }

    #[inline(always)]
    pub fn finish(self) -> Str {
        if self.object().len < 2 {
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
        unsafe { destroy(self.0.as_ptr()) }
    }
}
