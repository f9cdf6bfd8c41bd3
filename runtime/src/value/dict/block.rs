//! The block of a dict and the buffer of its values: making them, and giving them back.

use std::mem::{self, ManuallyDrop};
use std::ptr;

use snask_abi::{DictBlock, DictObject, Header, Tag};

use super::Dict;
use super::keys::Keys;
use super::values::Values;
use crate::Result;
use crate::heap::{self, Counted, GRAIN, OWNS_BUFFER, OWNS_KEYS, Pool};

/// A tag and a payload.
const BYTES_PER_VALUE: usize = 1 + size_of::<u64>();

impl Dict {
    #[inline]
    pub fn new() -> Result<Dict> {
        Dict::with_capacity(0)
    }

    /// An empty dict with room for this many values.
    #[inline]
    pub fn with_capacity(capacity: usize) -> Result<Dict> {
        let block = DictBlock::for_len(if capacity <= DictBlock::MAX_LEN { capacity } else { 0 });
        let object = heap::allocate(Pool::Containers, block.grains * GRAIN)?.cast::<DictObject>();
        // SAFETY: the block is new, and as large as its plan says.
        let dict = unsafe {
            let header = heap::header(Tag::Dict, block.capacity as u8, block.grains, 0);
            let values = object.as_ptr().byte_add(block.values).cast::<u64>();
            object.write(DictObject { header, keys: ptr::null_mut(), values, capacity: 0 });
            // The last field was one word of tags, and this is the other if there are two.
            values.sub(1).write(0);
            keys_of(object.as_ptr()).write(Keys::none());
            Dict(Counted::adopt(object))
        };
        if block.capacity < capacity {
            dict.resize_values(capacity)?;
        }
        Ok(dict)
    }

    /// A dict that shares the keys of this one.
    ///
    /// # Safety
    /// This dict has never lost a key. The caller writes one owned value for each key before the
    /// new dict is used.
    #[inline]
    pub(super) unsafe fn with_same_keys(&self) -> Result<Dict> {
        // SAFETY: the caller's promise. A table that this dict borrows outlives them both.
        let dict = unsafe { self.with_borrowed_keys(self.len()) }?;
        if self.owns_keys() {
            dict.set_keys(self.keys().clone());
        }
        Ok(dict)
    }

    /// # Safety
    /// As for [`Dict::with_same_keys`]. This dict's keys outlive the new one unchanged, and are no
    /// more than the capacity.
    #[inline]
    pub unsafe fn with_borrowed_keys(&self, capacity: usize) -> Result<Dict> {
        debug_assert!(self.len() == self.end() && self.len() <= capacity);
        let dict = Dict::with_capacity(capacity)?;
        // SAFETY: the new dict does not own its keys, neither the empty ones nor these.
        unsafe { (*dict.object()).keys = (*self.object()).keys };
        Ok(dict)
    }

    #[inline(always)]
    pub(super) fn owns_keys(&self) -> bool {
        // SAFETY: the object is alive.
        unsafe { (*self.object()).header.flags & OWNS_KEYS != 0 }
    }

    /// No borrow of the old keys may be in use.
    #[inline]
    pub(super) fn set_keys(&self, keys: Keys) {
        // SAFETY: the object is alive, and lets go of the old keys only if it owned them.
        unsafe {
            let old = ManuallyDrop::new(keys_of(self.object()).replace(keys));
            let flags = &mut (*self.object()).header.flags;
            if mem::replace(flags, *flags | OWNS_KEYS) & OWNS_KEYS != 0 {
                drop(ManuallyDrop::into_inner(old));
            }
        }
    }

    /// How many values fit.
    #[inline(always)]
    pub(super) fn capacity(&self) -> usize {
        // SAFETY: the object is alive, and the flag tells where its capacity is.
        unsafe {
            let object = &*self.object();
            let is_apart = object.header.flags & OWNS_BUFFER != 0;
            if is_apart { object.capacity } else { object.header.form.into() }
        }
    }

    /// Moves the values to a larger buffer.
    pub(super) fn resize_values(&self, capacity: usize) -> Result<()> {
        let capacity = capacity.next_multiple_of(DictBlock::TAGS_PER_WORD);
        let buffer = heap::allocate(Pool::Plain, capacity.saturating_mul(BYTES_PER_VALUE))?;
        let object = self.object();
        // SAFETY: the buffer has room for the tags and then for the payloads.
        unsafe {
            buffer.write_bytes(0, capacity);
            let values = Values(buffer.add(capacity).cast().as_ptr());
            self.values().copy_to(values, self.end());
            free_buffer(object);
            (*object).header.flags |= OWNS_BUFFER;
            ((*object).values, (*object).capacity) = (values.0, capacity);
        }
        Ok(())
    }
}

#[inline(always)]
pub(super) fn keys_of(object: *mut DictObject) -> *mut Keys {
    object.wrapping_byte_add(mem::offset_of!(DictObject, keys)).cast()
}

/// # Safety
/// The dict is whole, and has its values in its own block.
#[inline(always)]
pub(crate) unsafe fn may_have_children(object: *mut DictObject) -> bool {
    // SAFETY: every dict has one word of tags.
    unsafe {
        usize::from((*object).header.form) > DictBlock::TAGS_PER_WORD
            || Values(object.add(1).cast()).counted_in_word(0) != 0
    }
}

/// # Safety
/// The dict is whole, and stays unchanged meanwhile.
#[inline(always)]
pub(crate) unsafe fn for_each_child(object: *mut DictObject, visit: impl FnMut(Tag, *mut Header)) {
    // SAFETY: there is room for a value at every position before `end`.
    unsafe { Values((*object).values).for_each_object((*keys_of(object)).end(), visit) }
}

#[inline(always)]
unsafe fn free_buffer(object: *mut DictObject) {
    // SAFETY: such a buffer starts with a tag for each value that fits.
    unsafe {
        if (*object).header.flags & OWNS_BUFFER != 0 {
            let DictObject { values, capacity, .. } = *object;
            heap::deallocate(
                Pool::Plain,
                values.byte_sub(capacity).cast(),
                capacity * BYTES_PER_VALUE,
            );
        }
    }
}

/// # Safety
/// The dict is dead, and its values have been released.
#[inline(always)]
pub(crate) unsafe fn destroy(object: *mut DictObject) {
    // SAFETY: the header tells the size of the block, and what else the dict owns.
    unsafe {
        if (*object).header.flags & OWNS_KEYS != 0 {
            keys_of(object).drop_in_place();
        }
        free_buffer(object);
        let size = usize::from((*object).header.grains) * GRAIN;
        heap::deallocate(Pool::Containers, object.cast(), size);
    }
}
