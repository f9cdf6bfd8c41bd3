//! The block of a str.
//!
//! A small str has its size in its header, which makes a word of up to 16 letters 32 bytes in all. A
//! large one has it in a word before the header, its *prefix*.

use std::ptr::NonNull;

use snask_abi::{MAX_LEN, StrObject, Tag, Width};

use super::character_size;
use super::characters::IMMORTAL_COUNT;
use super::short::HEAD;
use crate::heap::{self, GRAIN, IMMORTAL, Pool};
use crate::{Error, Result};

/// A str with more room than this is large. The heap's largest small block holds no more.
const MAX_SMALL_ROOM: usize = 496;
const LARGE_OVERHEAD: usize = size_of::<usize>() + size_of::<StrObject>();

/// The second word of a str whose hash is not known.
#[inline(always)]
pub(super) const fn len_word(len: usize) -> u64 {
    (len as u64) << StrObject::HASH_BITS
}

#[inline(always)]
pub(super) fn len_of(object: &StrObject) -> usize {
    (object.len_and_hash >> StrObject::HASH_BITS) as usize
}

/// The bytes that a block for `len` characters has for them.
#[inline(always)]
fn room_for(len: usize, width: u8) -> Result<usize> {
    if len > MAX_LEN - GRAIN {
        return Err(Error::too_long());
    }
    Ok(heap::grains((len * character_size(width)).max(HEAD)) * GRAIN)
}

/// An empty str with room for `len` characters.
#[inline(always)]
pub(super) fn allocate(len: usize, width: u8) -> Result<NonNull<StrObject>> {
    let room = room_for(len, width)?;
    // SAFETY: the block is new, and has room for what is written.
    unsafe {
        let (object, grains) = if room <= MAX_SMALL_ROOM {
            (heap::allocate(Pool::Plain, size_of::<StrObject>() + room)?.cast(), room / GRAIN)
        } else {
            (after_prefix(heap::allocate(Pool::Plain, LARGE_OVERHEAD + room)?, room), 0)
        };
        object
            .write(StrObject { header: heap::header(Tag::Str, width, grains, 0), len_and_hash: 0 });
        object.add(1).cast().write([0_u8; HEAD]);
        Ok(object)
    }
}

/// A narrow str with this head, if a free block is at hand. It makes no calls.
#[inline(always)]
pub(super) fn pop_short(bits: u128, len: usize) -> Option<NonNull<StrObject>> {
    let object = heap::pop(Pool::Plain, size_of::<StrObject>() + HEAD)?.cast();
    let header = heap::header(Tag::Str, Width::Latin1 as u8, HEAD / GRAIN, 0);
    // SAFETY: the block is new, and has room for a head.
    unsafe {
        object.write(StrObject { header, len_and_hash: len_word(len) });
        object.add(1).cast().write(bits.to_le_bytes());
    }
    Some(object)
}

/// Writes the prefix of a large block, and gives the place of its str.
unsafe fn after_prefix(block: NonNull<u8>, room: usize) -> NonNull<StrObject> {
    let prefix = block.cast::<usize>();
    // SAFETY: the caller's block starts with room for a prefix.
    unsafe {
        prefix.write(room);
        prefix.add(1).cast()
    }
}

/// Moves a str to a block with room for `len` characters. If that fails, the str is as it was.
///
/// # Safety
/// The str is mortal, no longer than `len`, and reached only through the result from now on.
pub(super) unsafe fn enlarge(object: *mut StrObject, len: usize) -> Result<NonNull<StrObject>> {
    // SAFETY: the caller's promise.
    unsafe {
        let width = (*object).header.form;
        if let Some(prefix) = prefix(object) {
            let (old, new) = (*prefix, room_for(len, width)?);
            let block =
                heap::reallocate(prefix.cast(), LARGE_OVERHEAD + old, LARGE_OVERHEAD + new)?;
            return Ok(after_prefix(block, new));
        }
        let mut moved = allocate(len, width)?;
        let bytes = len_of(&*object) * character_size(width);
        heap::copy(object.add(1).cast(), moved.add(1).as_ptr().cast(), bytes);
        moved.as_mut().len_and_hash = (*object).len_and_hash;
        destroy_small(object);
        Ok(moved)
    }
}

/// # Safety
/// The object is alive.
#[inline(always)]
unsafe fn prefix(object: *mut StrObject) -> Option<*mut usize> {
    // SAFETY: the header tells whether there is one.
    unsafe { ((*object).header.grains == 0).then(|| object.cast::<usize>().sub(1)) }
}

/// How many bytes the characters may fill.
///
/// # Safety
/// The object is alive.
#[inline(always)]
pub(super) unsafe fn room(object: *mut StrObject) -> usize {
    // SAFETY: the caller's promise.
    unsafe { prefix(object).map_or(usize::from((*object).header.grains) * GRAIN, |it| *it) }
}

/// # Safety
/// Nothing owns the object, and it has no prefix.
#[inline(always)]
pub(crate) unsafe fn destroy_small(object: *mut StrObject) {
    // SAFETY: such a str fills a plain block of exactly this size.
    unsafe {
        let size = size_of::<StrObject>() + usize::from((*object).header.grains) * GRAIN;
        heap::deallocate(Pool::Plain, object.cast(), size);
    }
}

/// # Safety
/// Nothing owns the object.
pub(crate) unsafe fn destroy(object: *mut StrObject) {
    // SAFETY: the block of a large str starts at its prefix.
    unsafe {
        match prefix(object) {
            None => destroy_small(object),
            Some(_) if (*object).header.flags & IMMORTAL != 0 => {
                (*object).header.count = IMMORTAL_COUNT
            }
            Some(start) => heap::deallocate(Pool::Plain, start.cast(), LARGE_OVERHEAD + *start),
        }
    }
}
