//! The buffer that holds a list's elements: how it grows at either end, and changes its storage.
//!
//! A buffer may have unused places before the first element, so that both ends change in constant
//! time. The list then has the flag `SHIFTED`, and the number of those places is stored in their
//! last bytes.

use std::ptr;

use snask_abi::{ListObject, MAX_LEN, Storage};

use super::write_element;
use crate::heap::{self, OWNS_BUFFER, Pool, SHIFTED};
use crate::{Error, List, Result};

/// The capacity of a list's first buffer. More would grow it less often, and waste more on short
/// lists.
const FIRST_CAPACITY: usize = 8;
/// More would spare long lists a few moves, and take more for a loop that ends early in an error.
const MAX_EXPECTED: usize = 1 << 12;
/// The byte before the first element holds the number of unused places. This value there means that
/// the number is too large, and is in the word before that byte.
const MANY_PLACES: u8 = u8::MAX;

impl List {
    /// Makes room for one more element. The storage must not be `Undecided`.
    #[inline(always)]
    pub fn reserve_one(&self) -> Result<()> {
        if self.len() < self.capacity() { Ok(()) } else { self.grow() }
    }

    /// Makes room for this many more elements, or for some of them. The list at least doubles, so that
    /// many small hints take amortised time.
    pub(crate) fn expect_more(&self, count: usize) -> Result<()> {
        // A loop that builds a list is often followed by one last element.
        let wanted = self.len() + count.min(MAX_EXPECTED) + 1;
        if wanted <= self.capacity() || self.storage() == Storage::Undecided {
            return Ok(());
        }
        self.move_to_buffer(0, wanted.max(2 * self.len()).next_multiple_of(2))
    }

    #[inline(never)]
    fn grow(&self) -> Result<()> {
        let (object, len) = (self.object(), self.len());
        // SAFETY: the elements move down over unused places, which are at least as many.
        unsafe {
            let skipped = skipped_places(object);
            if skipped > len {
                let size = self.storage().element_size();
                let start = self.place(0).sub(skipped * size);
                heap::copy(self.place(0), start, len * size);
                set_start(object, start, 0, skipped + len);
                return Ok(());
            }
        }
        self.move_to_buffer(0, (len * 2).clamp(FIRST_CAPACITY, MAX_LEN).max(len + 1))
    }

    /// Moves the elements to a buffer with `skipped` places before them and `capacity` from there on.
    #[inline(never)]
    pub(super) fn move_to_buffer(&self, skipped: usize, capacity: usize) -> Result<()> {
        assert!(self.storage() != Storage::Undecided && capacity >= self.len());
        if capacity > MAX_LEN {
            return Err(Error::too_long());
        }
        let (object, size) = (self.object(), self.storage().element_size());
        // SAFETY: the flags tell whether the elements start a block of their own.
        unsafe {
            let elements = if (*object).header.flags == OWNS_BUFFER && skipped == 0 {
                heap::reallocate(self.elements(), self.capacity() * size, capacity * size)?
            } else {
                let buffer = heap::allocate(Pool::Plain, (skipped + capacity) * size)?;
                let elements = buffer.add(skipped * size);
                heap::copy(self.elements(), elements.as_ptr(), self.len() * size);
                free_buffer(object);
                elements
            };
            (*object).header.flags = OWNS_BUFFER;
            set_start(object, elements.as_ptr(), skipped, capacity);
        }
        Ok(())
    }

    /// # Safety
    /// The first element has been moved out, and the caller lowers the length.
    #[inline]
    pub(super) unsafe fn give_up_first_place(&self) {
        let object = self.object();
        // SAFETY: the place joins the unused ones before it.
        unsafe { set_start(object, self.place(1), skipped_places(object) + 1, self.capacity() - 1) }
    }

    /// # Safety
    /// The list has several elements. The caller writes the new first one, and raises the length.
    pub(super) unsafe fn open_first_place(&self) -> Result<()> {
        let (object, size) = (self.object(), self.storage().element_size());
        // SAFETY: there is an unused place before the first element by the time it is taken.
        unsafe {
            if skipped_places(object) == 0 {
                self.move_to_buffer(self.len() / 2, self.capacity().min(2 * self.len()))?;
            }
            let skipped = skipped_places(object) - 1;
            set_start(object, self.place(0).sub(size), skipped, self.capacity() + 1);
        }
        Ok(())
    }

    /// Moves to another storage, which every element must fit.
    #[inline]
    pub fn convert(&self, storage: Storage) -> Result<()> {
        if self.storage() == Storage::Undecided {
            // SAFETY: such a list has no elements, and no room for any.
            unsafe { (*self.object()).header.form = storage as u8 };
        }
        if storage == self.storage() { Ok(()) } else { self.rewrite(storage) }
    }

    #[inline(never)]
    fn rewrite(&self, storage: Storage) -> Result<()> {
        assert!(self.iter().all(|element| element.fits(storage)));
        let (object, len) = (self.object(), self.len());
        if storage.element_size() == self.storage().element_size() {
            // SAFETY: elements that fit two storages of one size are the same words in both.
            unsafe { (*object).header.form = storage as u8 };
            return Ok(());
        }
        let buffer = match len {
            0 => object.wrapping_add(1).cast(),
            _ => heap::allocate(Pool::Plain, len * storage.element_size())?.as_ptr(),
        };
        // SAFETY: each element fits the new buffer, and takes its count along.
        unsafe {
            (0..len).for_each(|index| write_element(storage, buffer, index, self.read(index)));
            free_buffer(object);
            (*object).header.form = storage as u8;
            (*object).header.flags = if len > 0 { OWNS_BUFFER } else { 0 };
            set_start(object, buffer, 0, len);
        }
        Ok(())
    }
}

/// # Safety
/// The list's buffer has `skipped` unused places before `elements`, and `capacity` from there on.
#[inline(always)]
unsafe fn set_start(object: *mut ListObject, elements: *mut u8, skipped: usize, capacity: usize) {
    // SAFETY: the number takes one byte, or a word more if there are many places to hold it.
    unsafe {
        ((*object).elements, (*object).capacity) = (elements, capacity);
        if skipped == 0 {
            (*object).header.flags &= !SHIFTED;
            return;
        }
        (*object).header.flags |= SHIFTED;
        *elements.sub(1) = skipped.min(MANY_PLACES.into()) as u8;
        if skipped >= MANY_PLACES.into() {
            ptr::write_unaligned(elements.sub(1).cast::<usize>().sub(1), skipped);
        }
    }
}

#[inline(always)]
unsafe fn skipped_places(object: *mut ListObject) -> usize {
    // SAFETY: it reads what `set_start` wrote.
    unsafe {
        if (*object).header.flags & SHIFTED == 0 {
            return 0;
        }
        let last_byte = (*object).elements.sub(1);
        match *last_byte {
            MANY_PLACES => last_byte.cast::<usize>().sub(1).read_unaligned(),
            few => few.into(),
        }
    }
}

/// Gives back the buffer of a list, if it has one, without releasing the elements.
#[inline(always)]
pub(super) unsafe fn free_buffer(object: *mut ListObject) {
    // SAFETY: the buffer spans the skipped places and the capacity.
    unsafe {
        if (*object).header.flags & OWNS_BUFFER != 0 {
            let size = std::mem::transmute::<u8, Storage>((*object).header.form).element_size();
            let skipped = skipped_places(object);
            let start = (*object).elements.sub(skipped * size);
            heap::deallocate(Pool::Plain, start, (skipped + (*object).capacity) * size);
        }
    }
}
