//! The values of a dict: a row of payloads, with their tags before it. A value takes 9 bytes.

use std::mem::{ManuallyDrop, transmute};
use std::ptr;

use snask_abi::{DictBlock, Header, RawValue, Tag};

use crate::Value;

const PER_WORD: usize = DictBlock::TAGS_PER_WORD;
const EACH_BYTE: u64 = u64::MAX / 0xFF;

/// The address of the first payload. Every position that a method is given must be within the
/// capacity, and one that is read must have been written.
#[derive(Clone, Copy)]
pub(super) struct Values(pub(super) *mut u64);

impl Values {
    #[inline(always)]
    fn tag(self, position: usize) -> *mut u8 {
        self.0.cast::<u8>().wrapping_sub(position + 1)
    }

    /// The value, with no new owner counted.
    #[inline(always)]
    pub(super) unsafe fn read(self, position: usize) -> ManuallyDrop<Value> {
        // SAFETY: the caller's promise.
        unsafe {
            let raw =
                RawValue { tag: (*self.tag(position)).into(), payload: *self.0.add(position) };
            ManuallyDrop::new(Value::from_raw(raw))
        }
    }

    #[inline(always)]
    pub(super) unsafe fn write(self, position: usize, value: Value) {
        let RawValue { tag, payload } = value.into_raw();
        // SAFETY: the caller's promise.
        unsafe { (*self.tag(position), *self.0.add(position)) = (tag as u8, payload) }
    }

    #[inline(always)]
    pub(super) unsafe fn replace(self, position: usize, value: Value) -> Value {
        // SAFETY: the caller's promise. The count of the old value passes to the result.
        unsafe {
            let old = self.read(position);
            self.write(position, value);
            ManuallyDrop::into_inner(old)
        }
    }

    /// Copies the first `len` values to another row, whose tags are zero, without counting them.
    #[inline(always)]
    pub(super) unsafe fn copy_to(self, other: Values, len: usize) {
        let words = len.div_ceil(PER_WORD);
        // SAFETY: both rows have these payloads, and the whole words of their tags.
        unsafe { ptr::copy_nonoverlapping(self.0.sub(words), other.0.sub(words), words + len) }
    }

    /// The top bit of each byte of this word of tags that stands for an object.
    #[inline(always)]
    pub(super) unsafe fn counted_in_word(self, word: usize) -> u64 {
        // SAFETY: the caller's promise.
        let tags = unsafe { *self.0.sub(word + 1) };
        (tags + EACH_BYTE * (0x80 - Tag::FIRST_COUNTED as u64)) & (EACH_BYTE * 0x80)
    }

    /// Visits the objects among the first `len` values, after which all tags are zero.
    #[inline(always)]
    pub(super) unsafe fn for_each_object(
        self,
        len: usize,
        mut visit: impl FnMut(Tag, *mut Header),
    ) {
        for word in 0..len.div_ceil(PER_WORD) {
            // SAFETY: the caller's promise.
            unsafe {
                // Swapping puts the first position in the lowest byte.
                let mut counted = self.counted_in_word(word).swap_bytes();
                while counted != 0 {
                    let position = word * PER_WORD + counted.trailing_zeros() as usize / 8;
                    counted &= counted - 1;
                    let tag = transmute::<u8, Tag>(*self.tag(position));
                    visit(tag, *self.0.add(position) as *mut Header);
                }
            }
        }
    }
}
