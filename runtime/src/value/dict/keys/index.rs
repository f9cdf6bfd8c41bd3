//! The index that finds the position of a dict's key.
//!
//! It has a power of two of slots, at least half of them empty. Each key has a 31-bit code, whose
//! low bits choose its slot. The slot holds the position plus 1 in those bits and the rest of the
//! code above them, so a search seldom reads a key that is not the one.

const EMPTY: u32 = 0;
/// The slot of a removed key. No other has this bit.
const VACATED: u32 = 1 << 31;

/// How keys get their codes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Coding {
    /// Every key is a small int, which is its own code, and no two want one slot. A search reads
    /// no key and one slot, and neighbouring keys lie side by side, as in a list.
    Direct,
    /// A code is part of a hash, and a key whose slot is taken goes in the next free one.
    Hashed,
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

    /// Its slot among this many, what the slot keeps of it, and the mask that parts the two.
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
        // With another code, this is past all the keys.
        let position = ((content ^ rest) as usize).wrapping_sub(1);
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
