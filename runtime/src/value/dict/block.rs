//! The block of a dict and the buffer of its values: making them, and giving them back.

use std::ptr::{self, NonNull};

use snask_abi::{DictObject, MAX_INLINE_BYTES, RawValue, Tag};

use super::Dict;
use super::keys::Keys;

use crate::heap::{self, Counted, GRAIN, OWNS_BUFFER, Pool};
use crate::{Result, Value};

const VALUE_SIZE: usize = size_of::<Value>();

impl Dict {
    #[inline]
    pub fn new() -> Result<Dict> {
        Dict::with_capacity(0)
    }

    /// An empty dict with room for this many values.
    #[inline]
    pub fn with_capacity(capacity: usize) -> Result<Dict> {
        let bytes = capacity.saturating_mul(VALUE_SIZE);
        let inline = if bytes <= MAX_INLINE_BYTES { capacity } else { 0 };
        let size = size_of::<DictObject>() + inline * VALUE_SIZE;
        let object = heap::allocate(Pool::Containers, size)?.cast::<DictObject>();
        // SAFETY: the block is new, with room for the object and `inline` values.
        let dict = unsafe {
            let header = heap::header(Tag::Dict, 0, size / GRAIN, 0);
            let values = object.as_ptr().add(1).cast();
            object.write(DictObject { header, keys: ptr::null_mut(), values, capacity: inline });
            keys_of(object.as_ptr()).write(Keys::none());
            Dict(Counted::adopt(object))
        };
        if inline < capacity {
            dict.resize_values(capacity)?;
        }
        Ok(dict)
    }

    /// A dict that shares the keys of this one, and the place of its values.
    ///
    /// # Safety
    /// This dict has never lost a key. The caller writes one owned value for each key, in order,
    /// before anything else is allocated or the new dict is used.
    #[inline]
    pub unsafe fn with_same_keys(&self) -> Result<(Dict, *mut RawValue)> {
        debug_assert_eq!(self.len(), self.end());
        let dict = Dict::with_capacity(self.len())?;
        // SAFETY: the empty keys that this overwrites need no release.
        unsafe { keys_of(dict.object()).write(self.keys().clone()) };
        let values = dict.values().cast();
        Ok((dict, values))
    }

    /// Moves the values to a larger buffer.
    pub(super) fn resize_values(&self, capacity: usize) -> Result<()> {
        let (object, size) = (self.object(), capacity.saturating_mul(VALUE_SIZE));
        // SAFETY: the flag tells whether the values have a block of their own, of this capacity.
        unsafe {
            let buffer: NonNull<u8> = if (*object).header.private[1] & OWNS_BUFFER != 0 {
                heap::reallocate(self.values().cast(), (*object).capacity * VALUE_SIZE, size)?
            } else {
                let buffer = heap::allocate(Pool::Plain, size)?;
                ptr::copy_nonoverlapping(self.values(), buffer.as_ptr().cast(), self.end());
                buffer
            };
            (*object).header.private[1] |= OWNS_BUFFER;
            (*object).values = buffer.as_ptr().cast();
            (*object).capacity = capacity;
        }
        Ok(())
    }
}

#[inline(always)]
pub(super) fn keys_of(object: *mut DictObject) -> *mut Keys {
    object.wrapping_byte_add(std::mem::offset_of!(DictObject, keys)).cast()
}

/// # Safety
/// The dict is whole, and stays unchanged while the slice is used.
#[inline(always)]
pub(crate) unsafe fn children<'a>(object: *mut DictObject) -> &'a [RawValue] {
    // SAFETY: every position before `end` holds a value or a hole.
    unsafe { std::slice::from_raw_parts((*object).values, (*keys_of(object)).end()) }
}

/// # Safety
/// The dict is dead, and its values have been released.
#[inline(always)]
pub(crate) unsafe fn destroy(object: *mut DictObject) {
    // SAFETY: the header tells the size of the block, and whether there is a second one.
    unsafe {
        keys_of(object).drop_in_place();
        let [grains, flags] = (*object).header.private;
        if flags & OWNS_BUFFER != 0 {
            heap::deallocate(Pool::Plain, (*object).values.cast(), (*object).capacity * VALUE_SIZE);
        }
        heap::deallocate(Pool::Containers, object.cast(), usize::from(grains) * GRAIN);
    }
}
