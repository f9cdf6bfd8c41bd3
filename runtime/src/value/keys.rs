//! The keys of a dict, in order of insertion, and the hash index that finds their positions.
//!
//! One block holds a [`Table`], then the index, then the keys. The index is probed linearly, and
//! has two slots for each key that fits. A slot holds a position plus 1 in the bits under the
//! mask and more of the key's hash above them, so a probe seldom reads a key that is not the one.

use std::ptr::{self, NonNull};

use super::{Value, WideTag, hash};
use crate::heap::{self, Pool};
use crate::{Error, Result};

const EMPTY: u32 = 0;
/// The slot of a removed key. No other has this bit.
const VACATED: u32 = 1 << 31;
const MIN_CAPACITY: usize = 4;
const MAX_CAPACITY: usize = 1 << 30;

#[repr(C)]
pub(super) struct Table {
    /// How many dicts share it. Only a table with one owner changes.
    owners: usize,
    len: usize,
    /// The positions taken, holes included.
    end: usize,
    /// There are only holes before this position.
    first: usize,
    capacity: usize,
    mask: usize,
}

/// The table of every dict that has never had a key, with its one slot. It is never written.
#[repr(C)]
struct NoKeys(Table, [u32; 2]);

static NO_KEYS: NoKeys =
    NoKeys(Table { owners: 0, len: 0, end: 0, first: 0, capacity: 0, mask: 0 }, [EMPTY; 2]);

/// Where a key is.
#[derive(Clone, Copy)]
pub(super) struct Found {
    slot: usize,
    pub(super) position: usize,
}

/// One share of a table.
#[repr(transparent)]
pub(super) struct Keys(NonNull<Table>);

fn block_size(capacity: usize) -> usize {
    size_of::<Table>() + capacity * (2 * size_of::<u32>() + size_of::<Value>())
}

impl Keys {
    #[inline]
    pub(super) fn none() -> Keys {
        Keys(NonNull::from(&NO_KEYS).cast())
    }

    /// An empty table with room for at least `len` keys.
    fn with_capacity(len: usize) -> Result<Keys> {
        if len > MAX_CAPACITY {
            return Err(Error::too_long());
        }
        let capacity = len.next_power_of_two().max(MIN_CAPACITY);
        let keys = Keys(heap::allocate(Pool::Plain, block_size(capacity))?.cast());
        let mask = 2 * capacity - 1;
        // SAFETY: the block is new, and has room for the table and its slots.
        unsafe {
            keys.0.write(Table { owners: 1, len: 0, end: 0, first: 0, capacity, mask });
            ptr::write_bytes(keys.slots(), 0, 2 * capacity);
        }
        Ok(keys)
    }

    /// The same keys without holes, in a table of their own with room for at least `len`.
    pub(super) fn rebuilt(&self, len: usize) -> Result<Keys> {
        let mut rebuilt = Keys::with_capacity(len.max(self.len()))?;
        for key in self.all().iter().filter(|key| key.tag != WideTag::Unset) {
            rebuilt.push(key.clone(), hash::of_key(key)?);
        }
        Ok(rebuilt)
    }

    #[inline(always)]
    fn table(&self) -> &Table {
        // SAFETY: the table is alive, and changes only through `&mut self` or its count of owners.
        unsafe { self.0.as_ref() }
    }

    #[inline(always)]
    fn slots(&self) -> *mut u32 {
        self.0.as_ptr().wrapping_add(1).cast()
    }

    #[inline(always)]
    fn keys(&self) -> *mut Value {
        self.slots().wrapping_add(2 * self.table().capacity).cast()
    }

    /// The keys and the holes between them.
    #[inline(always)]
    fn all(&self) -> &[Value] {
        // SAFETY: every position before `end` has been written.
        unsafe { std::slice::from_raw_parts(self.keys(), self.end()) }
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
    pub(super) fn is_exclusive(&self) -> bool {
        self.table().owners == 1
    }

    #[inline(always)]
    pub(super) fn can_push(&self) -> bool {
        self.is_exclusive() && self.end() < self.table().capacity
    }

    #[inline(always)]
    pub(super) fn get(&self, position: usize) -> Option<&Value> {
        self.all().get(position).filter(|key| key.tag != WideTag::Unset)
    }

    /// The first position from this one on that is not a hole.
    #[inline]
    pub(super) fn seek(&self, position: usize) -> usize {
        let mut position = position.max(self.table().first);
        while self.all().get(position).is_some_and(|key| key.tag == WideTag::Unset) {
            position += 1;
        }
        position
    }

    /// The bits of a hash that a slot keeps.
    #[inline(always)]
    fn fingerprint(&self, hash: u64) -> u32 {
        (hash >> 33) as u32 & !(self.table().mask as u32)
    }

    #[inline(always)]
    pub(super) fn find(&self, hash: u64, is_it: impl Fn(&Value) -> bool) -> Option<Found> {
        let (mask, fingerprint) = (self.table().mask, self.fingerprint(hash));
        let mut slot = hash as usize & mask;
        loop {
            // SAFETY: the slot is under the mask. Half of them are empty, so the loop ends.
            let content = unsafe { *self.slots().add(slot) };
            if content == EMPTY {
                return None;
            }
            let position = ((content ^ fingerprint) as usize).wrapping_sub(1);
            // SAFETY: with the same fingerprint, what is left is the position of a key.
            if position < mask && is_it(unsafe { &*self.keys().add(position) }) {
                return Some(Found { slot, position });
            }
            slot = (slot + 1) & mask;
        }
    }

    /// Adds a key that is not there yet, at `end`.
    #[inline]
    pub(super) fn push(&mut self, key: Value, hash: u64) {
        assert!(self.can_push());
        let (mask, position) = (self.table().mask, self.end());
        let mut slot = hash as usize & mask;
        // SAFETY: the table is not shared and has room, and slots are under the mask.
        unsafe {
            while !matches!(*self.slots().add(slot), EMPTY | VACATED) {
                slot = (slot + 1) & mask;
            }
            *self.slots().add(slot) = self.fingerprint(hash) | (position as u32 + 1);
            self.keys().add(position).write(key);
            self.0.as_mut().end += 1;
            self.0.as_mut().len += 1;
        }
    }

    /// Leaves a hole in place of a key that was just found in this table.
    pub(super) fn remove(&mut self, found: Found) {
        assert!(
            self.is_exclusive() && found.slot <= self.table().mask && found.position < self.end()
        );
        // SAFETY: the table is not shared, and both places are in it.
        unsafe {
            *self.slots().add(found.slot) = VACATED;
            *self.keys().add(found.position) = Value::HOLE;
            self.0.as_mut().len -= 1;
            self.0.as_mut().first = self.seek(0);
        }
    }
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
                1 => {
                    ptr::drop_in_place(ptr::slice_from_raw_parts_mut(self.keys(), self.end()));
                    let size = block_size(self.table().capacity);
                    heap::deallocate(Pool::Plain, self.0.as_ptr().cast(), size);
                }
                _ => (*self.0.as_ptr()).owners -= 1,
            }
        }
    }
}
