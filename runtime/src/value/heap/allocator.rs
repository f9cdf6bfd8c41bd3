//! Blocks of memory: small ones from a free list per size, large ones from the system.
//!
//! In checking mode no block counts as small, so each comes from `malloc`, where Valgrind sees it.

use std::alloc::{self, Layout};
use std::cell::Cell;
use std::ptr::NonNull;

pub(crate) use snask_abi::GRAIN;

use snask_abi::FREE_LISTS;

use super::chunks::{self, Chunk};
use super::{budget, checking};
use crate::Result;

/// Larger blocks come from `malloc`. A higher limit would make more of them quick, and leave more
/// partly used chunks.
const LARGEST_SMALL: usize = (FREE_LISTS - 1) * GRAIN;

/// Lists and dicts lie in chunks of their own, so that the collector can go through them all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pool {
    Plain,
    /// For lists and dicts. The collector reads these blocks, so each must get its header before
    /// anything else is allocated.
    Containers,
}

/// A [`snask_abi::FreeBlock`].
#[repr(C)]
struct FreeBlock {
    header: u64,
    next: Link,
}

type Link = Cell<Option<NonNull<FreeBlock>>>;

struct Heap {
    free: [[Link; FREE_LISTS]; 2],
    /// The bytes that were on each free list after the last sweep, until that list runs out.
    spare: [[Cell<usize>; FREE_LISTS]; 2],
    /// Blocks up to this size go back to a free list. It is 0 in checking mode.
    small_limit: Cell<usize>,
}

thread_local! {
    // With a constant initialiser and no destructor, an access needs no check that it is
    // initialised.
    static HEAP: Heap = const {
        Heap {
            free: [const { [const { Cell::new(None) }; FREE_LISTS] }; 2],
            spare: [const { [const { Cell::new(0) }; FREE_LISTS] }; 2],
            small_limit: Cell::new(0),
        }
    };
}

/// Unlike `HEAP.with` around a longer closure, this is sure to be inlined.
#[inline(always)]
fn free_list<'a>(pool: Pool, size: usize) -> &'a Link {
    // SAFETY: the heap has no destructor, and the callers keep no borrow beyond their return.
    unsafe { &(*HEAP.with(std::ptr::from_ref)).free[pool as usize][grains(size)] }
}

/// The free lists of lists and dicts. Compiled code finds all the others from these.
pub(crate) fn free_lists_of_containers() -> *const () {
    HEAP.with(|heap| heap.free.as_ptr().wrapping_add(Pool::Containers as usize).cast())
}

/// How many grains hold this many bytes. The size must be small enough not to overflow when rounded
/// up.
#[inline(always)]
#[allow(clippy::manual_div_ceil, reason = "its care for overflow doubles the cost of a block")]
pub(crate) const fn grains(size: usize) -> usize {
    (size + GRAIN - 1) / GRAIN
}

/// A block of `size` bytes, which must not be 0.
#[inline(always)]
pub(crate) fn allocate(pool: Pool, size: usize) -> Result<NonNull<u8>> {
    debug_assert!(size > 0);
    match pop(pool, size) {
        Some(block) => Ok(block),
        None => allocate_slowly(pool, size),
    }
}

/// The fast path of [`allocate`]: a block from the free list, if it has one. It makes no calls.
#[inline(always)]
pub(crate) fn pop(pool: Pool, size: usize) -> Option<NonNull<u8>> {
    if size > LARGEST_SMALL {
        return None;
    }
    let list = free_list(pool, size);
    let block = list.get()?;
    // SAFETY: every block on a free list holds a `FreeBlock`.
    list.set(unsafe { block.as_ref() }.next.get());
    Some(block.cast())
}

/// # Safety
/// The block came from this thread's `allocate(pool, size)`, and is not used again.
#[inline(always)]
pub(crate) unsafe fn deallocate(pool: Pool, block: *mut u8, size: usize) {
    // The first test is implied by the second, but lets the compiler drop a bounds check.
    let is_small = size <= LARGEST_SMALL && size <= HEAP.with(|heap| heap.small_limit.get());
    // SAFETY: the caller gives the block up, and its size tells where it came from.
    unsafe { if is_small { push(pool, block, size) } else { deallocate_large(block, size) } }
}

/// # Safety
/// The block is an unused one, in a chunk of this pool and size.
#[inline(always)]
unsafe fn push(pool: Pool, block: *mut u8, size: usize) {
    let block = block.cast::<FreeBlock>();
    let next = free_list(pool, size).replace(NonNull::new(block));
    // SAFETY: the smallest block has room for a `FreeBlock`.
    unsafe { block.write(FreeBlock { header: 0, next: Cell::new(next) }) }
}

/// Moves a plain block to one of another size. If that fails, the block is as it was.
///
/// # Safety
/// As for [`deallocate`].
pub(crate) unsafe fn reallocate(block: *mut u8, old: usize, new: usize) -> Result<NonNull<u8>> {
    if old.min(new) <= LARGEST_SMALL || checking::is_on() {
        let moved = allocate(Pool::Plain, new)?;
        // SAFETY: these are two blocks, and both have the bytes that are copied.
        unsafe {
            super::copy(block, moved.as_ptr(), old.min(new));
            deallocate(Pool::Plain, block, old);
        }
        return Ok(moved);
    }
    // SAFETY: a large block came from the system with this layout.
    let resize = || NonNull::new(unsafe { alloc::realloc(block, layout(old), new) });
    let moved = budget::acquire(new.saturating_sub(old), resize)?;
    budget::refund(old.saturating_sub(new));
    Ok(moved)
}

fn layout(size: usize) -> Layout {
    Layout::from_size_align(size, GRAIN).expect("the budget admits no block this large")
}

#[cold]
#[inline(never)]
fn allocate_slowly(pool: Pool, size: usize) -> Result<NonNull<u8>> {
    if size <= LARGEST_SMALL && !checking::is_on() {
        return refill(pool, grains(size) * GRAIN);
    }
    // SAFETY: the size is not 0.
    let block = budget::acquire(size, || NonNull::new(unsafe { alloc::alloc(layout(size)) }))?;
    checking::note_allocated(block.as_ptr(), pool);
    Ok(block)
}

/// Allocates from a free list that has run out, by giving it a new chunk.
fn refill(pool: Pool, block_size: usize) -> Result<NonNull<u8>> {
    HEAP.with(|heap| {
        heap.small_limit.set(LARGEST_SMALL);
        budget::count_as_used(heap.spare[pool as usize][block_size / GRAIN].take());
    });
    let chunk = budget::acquire(chunks::CHUNK_SIZE, || chunks::take(pool, block_size))?;
    // SAFETY: the chunk is new, and of this pool and size.
    chunk.blocks().rev().for_each(|block| unsafe { push(pool, block, block_size) });
    Ok(pop(pool, block_size).expect("a chunk has blocks"))
}

#[inline(never)]
unsafe fn deallocate_large(block: *mut u8, size: usize) {
    checking::note_freed(block);
    budget::refund(size);
    // SAFETY: a block that is not small came from the system with this layout.
    unsafe { alloc::dealloc(block, layout(size)) }
}

/// Takes the chunks whose blocks are all free off their lists, so that they can serve any size.
/// Returns the bytes that are left on the lists.
pub(super) fn sweep() -> usize {
    HEAP.with(|heap| {
        for (list, spare) in heap.free.as_flattened().iter().zip(heap.spare.as_flattened()) {
            // SAFETY: it is a free list.
            spare.set(unsafe { sweep_list(list) });
        }
        budget::refund(chunks::retire_unused());
        heap.spare.as_flattened().iter().map(Cell::get).sum()
    })
}

unsafe fn sweep_list(list: &Link) -> usize {
    // SAFETY: every block on a free list holds a `FreeBlock`, and lies in a chunk.
    unsafe {
        let blocks = || std::iter::successors(list.get(), |block| block.as_ref().next.get());
        let chunk = |block: NonNull<FreeBlock>| Chunk::around(block.cast());
        blocks().for_each(|block| chunk(block).count_free_block());
        let (mut last, mut bytes) = (list, 0);
        for block in blocks().filter(|&block| !chunk(block).is_unused()) {
            last.set(Some(block));
            (last, bytes) = (&block.as_ref().next, bytes + chunk(block).block_size());
        }
        last.set(None);
        bytes
    }
}
