//! The index that finds the position of a dict's key.
//!
//! It is a hash table with linear probing, whose number of slots is a power of two, most of
//! them empty. Each key has a 31-bit code, whose low bits choose its slot. In those low bits the
//! slot holds the key's position plus 1, and above them the rest of the code. So a search seldom
//! has to read a key that is not the one wanted.

use snask_abi::KeyTable;

const EMPTY: u32 = 0;
/// Marks the slot of a removed key, which a search goes past. No other slot has this bit.
const VACATED: u32 = 1 << 31;

/// A table up to this capacity has four slots for each key, so that a search seldom needs a second
/// step, whose branch is mispredicted. A larger one misses the cache anyway, and saves memory with two.
const MAX_SPARSE_CAPACITY: usize = 1 << 17;

pub(super) const fn slots_for(capacity: usize) -> usize {
    if capacity <= MAX_SPARSE_CAPACITY { 4 * capacity } else { 2 * capacity }
}

/// Whether a str's code takes its whole hash.
#[inline(always)]
pub(super) fn is_large(slots: &[u32]) -> bool {
    slots.len() > KeyTable::MAX_SLOTS_FOR_KEPT_HASH
}

#[derive(Clone, Copy)]
pub(super) struct Code(u32);

impl Code {
    #[inline(always)]
    pub(super) fn direct(int: i64) -> Option<Code> {
        let code = int.wrapping_add(i64::from(VACATED / 2)) as u64;
        (code < VACATED.into()).then_some(Code(code as u32))
    }

    #[inline(always)]
    pub(super) fn hashed(hash: u64) -> Code {
        Code((hash >> 33) as u32)
    }

    /// Fewer bits of a hash, which serve an index that is not [large](is_large).
    #[inline(always)]
    pub(super) fn kept(bits: u32) -> Code {
        Code(bits)
    }

    /// For an index of this many slots: the slot that the code chooses, the code's remaining high
    /// bits, and the mask of the low bits.
    #[inline(always)]
    fn split(self, slots: usize) -> (usize, u32, usize) {
        let mask = slots.wrapping_sub(1);
        (self.0 as usize & mask, self.0 & !(mask as u32), mask)
    }
}

/// Where a key is.
#[derive(Clone, Copy)]
pub(in crate::value::dict) struct Found {
    slot: usize,
    pub(in crate::value::dict) position: usize,
}

#[inline(always)]
pub(super) fn find_direct(slots: &[u32], code: Code) -> Option<Found> {
    let (slot, rest, mask) = code.split(slots.len());
    let position = ((slots.get(slot)? ^ rest) as usize).wrapping_sub(1);
    (position < mask).then_some(Found { slot, position })
}

/// Gives the first key whose slot fits the code, and which `is_it` accepts.
#[inline(always)]
pub(super) fn find_hashed<K>(
    slots: &[u32],
    keys: &[K],
    code: Code,
    is_it: impl Fn(&K) -> bool,
) -> Option<Found> {
    let (mut slot, rest, mask) = code.split(slots.len());
    loop {
        let content = *slots.get(slot).filter(|&&content| content != EMPTY)?;
        // If the slot's high bits differ from the code's, this position is out of range.
        let position = (content ^ rest).wrapping_sub(1) as usize;
        if keys.get(position).is_some_and(&is_it) {
            return Some(Found { slot, position });
        }
        slot = (slot + 1) & mask;
    }
}

/// Returns whether the slot was free.
#[inline(always)]
pub(super) fn add_direct(slots: &mut [u32], code: Code, position: usize) -> bool {
    let (slot, rest, _) = code.split(slots.len());
    let is_free = matches!(slots[slot], EMPTY | VACATED);
    if is_free {
        slots[slot] = rest | (position as u32 + 1);
    }
    is_free
}

#[inline(always)]
pub(super) fn add_hashed(slots: &mut [u32], code: Code, position: usize) {
    let (mut slot, rest, mask) = code.split(slots.len());
    while !matches!(slots[slot], EMPTY | VACATED) {
        slot = (slot + 1) & mask;
    }
    slots[slot] = rest | (position as u32 + 1);
}

#[inline(always)]
pub(super) fn remove(slots: &mut [u32], found: Found) {
    slots[found.slot] = VACATED;
}

pub(super) fn clear(slots: &mut [u32]) {
    slots.fill(EMPTY);
}
