//! The keys of a dict, in order of insertion, and the index of their positions.
//!
//! One block holds a [`Table`], then the keys, then the slots of the index.

mod index;
mod search;
mod transitions;

use std::mem::offset_of;
use std::ops::Range;
use std::ptr::{self, NonNull};
use std::slice;

use snask_abi::{Coding, FieldHint, KeyTable};

pub(crate) use self::transitions::forget_transitions;
use crate::heap::{self, Pool};
use crate::value::{Value, WideTag};
use crate::{Error, Result};

/// More would grow a new dict less often, and waste more on small ones.
const MIN_CAPACITY: usize = 4;
/// A table of such a capacity grows fourfold, which indexes each key again a third as often. In a
/// smaller one the unused room would count, since there may be many, and in a larger one too.
const GROWS_FASTER: Range<usize> = 32..1 << 12;
/// The index has two slots for each key then, and a code has 31 bits to choose one.
const MAX_CAPACITY: usize = 1 << 30;

/// A [`KeyTable`], with the fields that only the runtime knows.
#[repr(C)]
pub(super) struct Table {
    owners: usize,
    len: usize,
    end: usize,
    hints: [FieldHint; FieldHint::PER_TABLE],
    /// There are only holes before this position.
    first: u32,
    capacity: u32,
    slot_mask: u32,
    coding: Coding,
    slots: *mut u32,
}

const EMPTY_TABLE: Table = Table {
    owners: 0,
    len: 0,
    end: 0,
    hints: NO_HINTS,
    first: 0,
    capacity: 0,
    slot_mask: 0,
    coding: Coding::Direct,
    slots: ptr::from_ref(&0).cast_mut(),
};

/// The table of every dict that has never had a key.
static NO_KEYS: Unchanging = Unchanging(EMPTY_TABLE);

struct Unchanging(Table);

// SAFETY: neither the table nor its one slot is ever written.
unsafe impl Sync for Unchanging {}

const NO_HINTS: [FieldHint; FieldHint::PER_TABLE] = [FieldHint::NONE; _];

const _: () = assert!(
    size_of::<Table>() == size_of::<KeyTable>()
        && offset_of!(Table, owners) == offset_of!(KeyTable, owners)
        && offset_of!(Table, len) == offset_of!(KeyTable, len)
        && offset_of!(Table, end) == offset_of!(KeyTable, end)
        && offset_of!(Table, hints) == offset_of!(KeyTable, hints)
        && offset_of!(Table, slot_mask) == offset_of!(KeyTable, slot_mask)
        && offset_of!(Table, coding) == offset_of!(KeyTable, coding)
        && offset_of!(Table, slots) == offset_of!(KeyTable, slots)
);

/// A counted pointer to a table, which dicts with the same keys share.
#[repr(transparent)]
pub(super) struct Keys(NonNull<Table>);

fn block_size(capacity: usize) -> usize {
    size_of::<Table>()
        + capacity * size_of::<Value>()
        + index::slots_for(capacity) * size_of::<u32>()
}

fn capacity_for(len: usize) -> Result<usize> {
    if len > MAX_CAPACITY {
        return Err(Error::too_long());
    }
    Ok(len.next_power_of_two().max(MIN_CAPACITY))
}

impl Keys {
    #[inline]
    pub(super) fn none() -> Keys {
        Keys(NonNull::from(&NO_KEYS.0))
    }

    /// The same keys without holes, in a table of their own with room for at least `len`.
    pub(super) fn rebuilt(&self, len: usize) -> Result<Keys> {
        let capacity = capacity_for(len.max(self.len()))?;
        let mut rebuilt = Keys(heap::allocate(Pool::Plain, block_size(capacity))?.cast());
        // SAFETY: the block is new, and has room for the table and the keys.
        unsafe {
            let len = self.len();
            rebuilt.0.write(Table { owners: 1, len, end: len, ..EMPTY_TABLE });
            rebuilt.set_capacity(capacity);
            for (position, (_, key)) in taken(self.all()).enumerate() {
                rebuilt.keys().add(position).write(key.clone());
            }
        }
        rebuilt.index_anew();
        Ok(rebuilt)
    }

    /// Enlarges a table that is not shared.
    pub(super) fn grow(&mut self) -> Result<()> {
        assert!(self.is_exclusive());
        let old = self.capacity();
        let new = capacity_for(if GROWS_FASTER.contains(&old) { 4 * old } else { 2 * old })?;
        // SAFETY: nothing else points to the block, and the keys keep their place in it.
        unsafe {
            let block = self.0.as_ptr().cast();
            self.0 = heap::reallocate(block, block_size(old), block_size(new))?.cast();
            self.set_capacity(new);
        }
        self.index_anew();
        Ok(())
    }

    /// # Safety
    /// The table is not shared, and its block has the size for this capacity.
    unsafe fn set_capacity(&mut self, capacity: usize) {
        let slots = self.keys().wrapping_add(capacity).cast();
        // SAFETY: the caller's promise.
        let table = unsafe { self.0.as_mut() };
        (table.capacity, table.slots) = (capacity as u32, slots);
        table.slot_mask = index::slots_for(capacity) as u32 - 1;
    }

    #[inline(always)]
    fn table(&self) -> &Table {
        // SAFETY: the table is alive, and changes only through `&mut self` or its count of owners.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    fn keys(&self) -> *mut Value {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    /// The keys and the holes between them.
    #[inline(always)]
    fn all(&self) -> &[Value] {
        // SAFETY: every position before `end` has been written.
        unsafe { slice::from_raw_parts(self.keys(), self.end()) }
    }

    #[inline(always)]
    fn slots(&self) -> *mut [u32] {
        ptr::slice_from_raw_parts_mut(self.table().slots, self.table().slot_mask as usize + 1)
    }

    #[inline(always)]
    fn parts(&mut self) -> (&mut Table, &mut [Value], &mut [u32]) {
        assert!(self.is_exclusive());
        let (keys, slots) = (ptr::slice_from_raw_parts_mut(self.keys(), self.end()), self.slots());
        // SAFETY: the table is not shared, and these parts of it lie apart.
        unsafe { (self.0.as_mut(), &mut *keys, &mut *slots) }
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.table().len
    }

    #[inline(always)]
    pub(super) fn end(&self) -> usize {
        self.table().end
    }

    #[inline(always)]
    pub(super) fn capacity(&self) -> usize {
        self.table().capacity as usize
    }

    #[inline(always)]
    pub(super) fn is_exclusive(&self) -> bool {
        self.table().owners == 1
    }

    #[inline(always)]
    pub(super) fn can_push(&self) -> bool {
        self.is_exclusive() && self.end() < self.capacity()
    }

    #[inline(always)]
    pub(super) fn get(&self, position: usize) -> Option<&Value> {
        self.all().get(position).filter(|key| key.tag != WideTag::Unset)
    }

    /// The first position from this one on that is not a hole.
    #[inline]
    pub(super) fn seek(&self, position: usize) -> usize {
        let mut position = position.max(self.table().first as usize);
        while self.all().get(position).is_some_and(|key| key.tag == WideTag::Unset) {
            position += 1;
        }
        position
    }
}

/// The keys and their positions, without the holes.
#[inline(always)]
fn taken(keys: &[Value]) -> impl Iterator<Item = (usize, &Value)> {
    keys.iter().enumerate().filter(|(_, key)| key.tag != WideTag::Unset)
}

impl Clone for Keys {
    #[inline]
    fn clone(&self) -> Keys {
        if self.table().owners != 0 {
            // SAFETY: the table is alive, and is not the static one.
            unsafe { (*self.0.as_ptr()).owners += 1 };
        }
        Keys(self.0)
    }
}

impl Drop for Keys {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the static table is left alone, and another is freed by its last owner.
        unsafe {
            match self.table().owners {
                0 => {}
                1 => destroy(self),
                _ => (*self.0.as_ptr()).owners -= 1,
            }
        }
    }
}

/// # Safety
/// This is the last share of the table, and is not used again.
#[inline(never)]
unsafe fn destroy(keys: &mut Keys) {
    // SAFETY: the caller's promise.
    unsafe {
        ptr::drop_in_place(keys.parts().1);
        heap::deallocate(Pool::Plain, keys.0.as_ptr().cast(), block_size(keys.capacity()));
    }
}
