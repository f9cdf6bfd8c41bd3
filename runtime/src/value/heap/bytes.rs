//! Copying and filling blocks.

use std::ptr;

use crate::{Result, platform};

/// The most that [`repeat`] copies at once. More would make fewer calls, and fall out of the
/// processor's first cache.
const LONGEST_PATTERN: usize = 16 << 10;

/// Copies a few bytes as two pieces that may overlap, which is quicker than a call of `memcpy`.
///
/// # Safety
/// As for [`ptr::copy_nonoverlapping`].
#[inline(always)]
pub(crate) unsafe fn copy(from: *const u8, to: *mut u8, len: usize) {
    // SAFETY: each piece lies within the first `len` bytes of both places.
    unsafe {
        let piece = |at, size| ptr::copy_nonoverlapping(from.add(at), to.add(at), size);
        let ends = |size| [0, len - size].into_iter().for_each(|at| piece(at, size));
        if len > 64 {
            piece(0, len);
        } else if len > 32 {
            ends(32);
        } else if len >= 16 {
            ends(16);
        } else if len >= 8 {
            ends(8);
        } else if len >= 4 {
            ends(4);
        } else if len > 0 {
            [0, len / 2, len - 1].into_iter().for_each(|at| piece(at, 1));
        }
    }
}

/// Appends bytes, most often a few. Lack of memory is `too-large`.
#[inline(always)]
pub(crate) fn extend(vector: &mut Vec<u8>, bytes: &[u8]) -> Result<()> {
    super::reserve(vector, bytes.len())?;
    // SAFETY: there is room for them after the old ones.
    unsafe {
        copy(bytes.as_ptr(), vector.as_mut_ptr().add(vector.len()), bytes.len());
        vector.set_len(vector.len() + bytes.len());
    }
    Ok(())
}

/// Fills a block with copies of the bytes that it starts with.
///
/// # Safety
/// The block has `total` bytes, of which the first `filled`, at least one, are written.
pub(crate) unsafe fn repeat(start: *mut u8, mut filled: usize, total: usize) {
    platform::prepare_to_fill(start, total);
    // SAFETY: the block has `total` bytes, and a whole number of copies fills it.
    unsafe {
        if filled == 1 {
            return start.write_bytes(*start, total);
        }
        if filled == size_of::<u64>() && total <= LONGEST_PATTERN {
            let word = start.cast::<[u8; 8]>();
            return (1..total / filled).for_each(|index| word.add(index).write(*word));
        }
    }
    // The source of each copy doubles, until it would no longer stay in the cache.
    let mut pattern = filled;
    while filled < total {
        let bytes = pattern.min(total - filled);
        // SAFETY: written bytes are copied to the unwritten ones after them.
        unsafe { ptr::copy_nonoverlapping(start, start.add(filled), bytes) };
        filled += bytes;
        pattern = if filled <= LONGEST_PATTERN { filled } else { pattern };
    }
}
