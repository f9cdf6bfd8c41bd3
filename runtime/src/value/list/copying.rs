//! New lists from the elements of others: copies, slices and sums.

use std::mem::MaybeUninit;
use std::ops::Range;

use snask_abi::{GRAIN, ListObject, MAX_INLINE_BYTES, Storage};

use super::{List, common_storage};
use crate::heap::{self, Counted, Pool};
use crate::{Result, Value};

/// Some elements of a list.
type Part<'a> = (&'a List, Range<usize>);

impl List {
    /// It has the same storage, even if it is empty.
    #[inline(always)]
    pub fn copy(&self) -> Result<List> {
        self.copy_block().map_or_else(|| self.copy_elements(), Ok)
    }

    /// Copies a list that is one block and holds no counts, if a free block is at hand.
    #[inline(always)]
    fn copy_block(&self) -> Option<List> {
        // SAFETY: with no flag set the block is the whole list, and the new one is as large.
        unsafe {
            let original = self.object();
            if (*original).header.flags != 0 || super::block::may_have_children(original) {
                return None;
            }
            let grains = usize::from((*original).header.grains);
            let copy = heap::pop(Pool::Containers, grains * GRAIN)?.cast::<ListObject>();
            let [from, to] = [original, copy.as_ptr()].map(|it| it.cast::<MaybeUninit<u128>>());
            // A volatile read keeps these few steps from becoming a call of `memcpy`.
            (0..grains).for_each(|grain| to.add(grain).write(from.add(grain).read_volatile()));
            (*copy.as_ptr()).header.count = 1;
            (*copy.as_ptr()).elements = copy.add(1).as_ptr().cast();
            Some(List(Counted::adopt(copy)))
        }
    }

    #[inline(never)]
    fn copy_elements(&self) -> Result<List> {
        self.slice(0..self.len())
    }

    /// A copy of a part, which must lie within the list. It has the same storage, even if it is empty.
    #[inline(always)]
    pub fn slice(&self, part: Range<usize>) -> Result<List> {
        assert!(part.start <= part.end && part.end <= self.len());
        // SAFETY: the part lies within the list.
        unsafe { gather(self.storage(), [(self, part)]) }
    }

    #[inline(always)]
    pub fn concat(&self, other: &List) -> Result<List> {
        if self.storage() != other.storage() {
            return self.concat_unlike(other);
        }
        // SAFETY: both lists have this storage.
        unsafe { gather(self.storage(), [self, other].map(|list| (list, 0..list.len()))) }
    }

    #[inline(never)]
    fn concat_unlike(&self, other: &List) -> Result<List> {
        match (self.is_empty(), other.is_empty()) {
            (_, true) => self.copy_elements(),
            (true, _) => other.copy_elements(),
            (false, false) => {
                let storage = common_storage(self.storage(), other.storage());
                let joined = List::with_capacity(storage, self.len() + other.len())?;
                self.iter().chain(other.iter()).try_for_each(|element| joined.push(element))?;
                Ok(joined)
            }
        }
    }

    /// As [`List::concat`]. With no other owner this list grows in place, in amortised time.
    #[inline]
    pub fn append(self, other: &List) -> Result<List> {
        // SAFETY: the object is alive.
        let is_shared = unsafe { (*self.object()).header.count } != 1;
        let (old_len, len) = (self.len(), self.len() + other.len());
        // A short list that is full moves more cheaply into a new block than into a buffer.
        let must_move = len > self.capacity() && len <= MAX_INLINE_BYTES / size_of::<Value>();
        if is_shared
            || must_move
            || self.storage() != other.storage()
            || self.address() == other.address()
        {
            return self.concat(other);
        }
        if len > self.capacity() {
            self.move_to_buffer(0, len.max(2 * old_len))?;
        }
        // SAFETY: the storages are the same, and there is room.
        unsafe {
            copy_part(self.storage(), &(other, 0..other.len()), self.place(old_len));
            self.set_len(len);
        }
        Ok(self)
    }
}

/// # Safety
/// Each part lies within its list, which has this storage.
#[inline(always)]
unsafe fn gather<const N: usize>(storage: Storage, parts: [Part; N]) -> Result<List> {
    // SAFETY: the caller's promise. Each arm is compiled for one storage.
    unsafe {
        match storage {
            Storage::Ints => gather_as(Storage::Ints, parts),
            Storage::Objects => gather_as(Storage::Objects, parts),
            _ => gather_as(storage, parts),
        }
    }
}

#[inline(always)]
unsafe fn gather_as<const N: usize>(storage: Storage, parts: [Part; N]) -> Result<List> {
    // SAFETY: every element is written, and copying allocates nothing.
    unsafe {
        let (list, mut place) = List::unwritten(storage, parts.iter().map(|it| it.1.len()).sum())?;
        for part in &parts {
            copy_part(storage, part, place);
            place = place.add(part.1.len() * storage.element_size());
        }
        Ok(list)
    }
}

/// # Safety
/// The part lies within its list, which has this storage, and `to` has room for it.
#[inline(always)]
unsafe fn copy_part(storage: Storage, (list, range): &Part, to: *mut u8) {
    unsafe fn clone_each<T: Clone>(from: *const T, to: *mut T, len: usize) {
        // SAFETY: there are this many to read, and room for them.
        (0..len).for_each(|index| unsafe { to.add(index).write((*from.add(index)).clone()) });
    }
    // SAFETY: the caller's promise. Each copy of an object gets a count of its own.
    unsafe {
        let from = list.elements::<u8>().add(range.start * storage.element_size());
        match storage {
            Storage::Objects => clone_each::<Counted>(from.cast(), to.cast(), range.len()),
            Storage::Values => clone_each::<Value>(from.cast(), to.cast(), range.len()),
            _ => heap::copy(from, to, range.len() * storage.element_size()),
        }
    }
}
