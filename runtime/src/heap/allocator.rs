//! Blocks of memory: small ones from a free list per size, large ones from the system.
//!
//! In checking mode no block counts as small, so each comes from `malloc`, where Valgrind sees
//! it, and is listed until it is freed.

use std::alloc::{self, Layout};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::mem::ManuallyDrop;
use std::ptr::{self, NonNull};

use foldhash::fast::FixedState;
use snask_abi::{Header, Tag};

use super::budget;
use crate::Result;

/// Blocks are aligned to this, and small ones are a multiple of it.
pub(crate) const GRAIN: usize = 16;
const LARGEST_SMALL: usize = 512;
const CLASSES: usize = LARGEST_SMALL / GRAIN + 1;
const SMALLEST_CHUNK: usize = 2 << 10;
const LARGEST_CHUNK: usize = 64 << 10;

/// Lists and dicts lie in chunks of their own, so that the collector can go through them all.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pool {
    Plain,
    /// The block must get its [`Header`] before anything else is allocated.
    Containers,
}

#[repr(C)]
struct FreeBlock {
    /// Zero, which read as a [`Header`] has the tag `Unset`.
    header: u64,
    next: *mut FreeBlock,
}

struct Chunk {
    start: *mut u8,
    block_size: usize,
    blocks: usize,
}

/// What only the slow paths need.
struct Ledger {
    started: bool,
    container_chunks: Vec<Chunk>,
    /// The bytes that were on each free list after the last collection.
    spare: [[usize; CLASSES]; 2],
    /// Every live block, in checking mode.
    checked: Option<HashMap<*mut u8, Pool, FixedState>>,
}

struct Heap {
    free: [[Cell<*mut FreeBlock>; CLASSES]; 2],
    /// Blocks up to this size go back to a free list. It is 0 in checking mode.
    small_limit: Cell<usize>,
    ledger: ManuallyDrop<RefCell<Ledger>>,
}

thread_local! {
    // Constant and without a destructor, so that reaching it takes no test.
    static HEAP: Heap = const {
        Heap {
            free: [const { [const { Cell::new(ptr::null_mut()) }; CLASSES] }; 2],
            small_limit: Cell::new(0),
            ledger: ManuallyDrop::new(RefCell::new(Ledger {
                started: false,
                container_chunks: Vec::new(),
                spare: [[0; CLASSES]; 2],
                checked: None,
            })),
        }
    };
}

#[inline(always)]
fn with_free_list<T>(
    pool: Pool,
    size: usize,
    use_it: impl FnOnce(&Cell<*mut FreeBlock>) -> T,
) -> T {
    HEAP.with(|heap| use_it(&heap.free[pool as usize][size.div_ceil(GRAIN)]))
}

fn with_ledger<T>(use_it: impl FnOnce(&mut Ledger) -> T) -> T {
    HEAP.with(|heap| use_it(&mut heap.ledger.borrow_mut()))
}

#[inline(always)]
fn is_small(size: usize) -> bool {
    // The constant spares the bounds check on the free lists.
    size <= LARGEST_SMALL && size <= HEAP.with(|heap| heap.small_limit.get())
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

#[inline(always)]
fn pop(pool: Pool, size: usize) -> Option<NonNull<u8>> {
    if size > LARGEST_SMALL {
        return None;
    }
    with_free_list(pool, size, |list| {
        let block = NonNull::new(list.get())?;
        // SAFETY: every block on a free list holds a `FreeBlock`.
        list.set(unsafe { block.as_ref().next });
        Some(block.cast())
    })
}

/// # Safety
/// The block came from this thread's `allocate(pool, size)`, and is not used again.
#[inline(always)]
pub(crate) unsafe fn deallocate(pool: Pool, block: *mut u8, size: usize) {
    // SAFETY: the caller gives the block up, and its size tells where it came from.
    unsafe { if is_small(size) { push(pool, block, size) } else { deallocate_large(block, size) } }
}

/// # Safety
/// The block is an unused one, in a chunk of this pool and size.
#[inline(always)]
unsafe fn push(pool: Pool, block: *mut u8, size: usize) {
    let block = block.cast::<FreeBlock>();
    with_free_list(pool, size, |list| {
        // SAFETY: the smallest block has room for a `FreeBlock`.
        unsafe { block.write(FreeBlock { header: 0, next: list.replace(block) }) }
    });
}

/// Moves a plain block to one of another size. If that fails, the block is as it was.
///
/// # Safety
/// As for [`deallocate`].
pub(crate) unsafe fn reallocate(block: *mut u8, old: usize, new: usize) -> Result<NonNull<u8>> {
    if old.min(new) <= LARGEST_SMALL || with_ledger(|ledger| ledger.checked.is_some()) {
        let moved = allocate(Pool::Plain, new)?;
        // SAFETY: these are two blocks, and both have the bytes that are copied.
        unsafe {
            ptr::copy_nonoverlapping(block, moved.as_ptr(), old.min(new));
            deallocate(Pool::Plain, block, old);
        }
        return Ok(moved);
    }
    // SAFETY: a large block came from the system with this layout.
    let resize = || unsafe { alloc::realloc(block, layout(old), new) };
    let moved = budget::acquire(new.saturating_sub(old), resize)?;
    budget::refund(old.saturating_sub(new));
    Ok(moved)
}

fn layout(size: usize) -> Layout {
    Layout::from_size_align(size, GRAIN).expect("the budget admits no block this large")
}

fn from_system(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: the size is not 0.
    budget::acquire(size, || unsafe { alloc::alloc(layout(size)) })
}

#[cold]
#[inline(never)]
fn allocate_slowly(pool: Pool, size: usize) -> Result<NonNull<u8>> {
    if !with_ledger(|ledger| ledger.started) {
        start(std::env::var_os("SNASK_CHECK_MEMORY").is_some_and(|setting| setting == "1"));
    }
    if is_small(size) {
        return refill(pool, size.next_multiple_of(GRAIN));
    }
    let block = from_system(size)?;
    with_ledger(|ledger| ledger.checked.as_mut()?.insert(block.as_ptr(), pool));
    Ok(block)
}

fn start(checking: bool) {
    HEAP.with(|heap| heap.small_limit.set(if checking { 0 } else { LARGEST_SMALL }));
    with_ledger(|ledger| {
        ledger.started = true;
        ledger.checked = checking.then(HashMap::default);
    });
}

/// Allocates from a free list that has run out: after a collection if one is due, else a new chunk.
fn refill(pool: Pool, block_size: usize) -> Result<NonNull<u8>> {
    let spare =
        |ledger: &mut Ledger| std::mem::take(&mut ledger.spare[pool as usize][block_size / GRAIN]);
    budget::count_as_used(with_ledger(spare));
    // Chunks start small, so that a short program touches few pages.
    let blocks = (budget::held() / 8).clamp(SMALLEST_CHUNK, LARGEST_CHUNK) / block_size;
    budget::collect_if_due(blocks * block_size);
    if let Some(block) = pop(pool, block_size) {
        return Ok(block);
    }
    let start = from_system(blocks * block_size)?;
    for index in (1..blocks).rev() {
        // SAFETY: the block lies in the new chunk.
        unsafe { push(pool, start.as_ptr().add(index * block_size), block_size) };
    }
    if pool == Pool::Containers {
        let chunk = Chunk { start: start.as_ptr(), block_size, blocks };
        with_ledger(|ledger| ledger.container_chunks.push(chunk));
    }
    Ok(start)
}

#[inline(never)]
unsafe fn deallocate_large(block: *mut u8, size: usize) {
    with_ledger(|ledger| ledger.checked.as_mut()?.remove(&block));
    budget::refund(size);
    // SAFETY: a block that is not small came from the system with this layout.
    unsafe { alloc::dealloc(block, layout(size)) }
}

/// Visits every list and dict. `visit` must neither allocate nor free.
pub(super) fn for_each_container(mut visit: impl FnMut(*mut Header)) {
    with_ledger(|ledger| {
        for chunk in &ledger.container_chunks {
            for index in 0..chunk.blocks {
                let object = chunk.start.wrapping_add(index * chunk.block_size).cast::<Header>();
                // SAFETY: a block of this pool starts with a header, zeroed if it is free.
                if unsafe { (*object).tag } != Tag::Unset {
                    visit(object);
                }
            }
        }
        let checked = ledger.checked.iter().flatten();
        checked.filter(|(_, pool)| **pool == Pool::Containers).for_each(|(at, _)| visit(at.cast()));
    });
}

/// Notes how many bytes are on each free list, and returns their sum.
pub(super) fn measure_free_lists() -> usize {
    let mut total = 0;
    for pool in [Pool::Plain, Pool::Containers] {
        for class in 1..CLASSES {
            let first = NonNull::new(with_free_list(pool, class * GRAIN, Cell::get));
            // SAFETY: every block on a free list holds a `FreeBlock`.
            let next = |block: &NonNull<FreeBlock>| NonNull::new(unsafe { block.as_ref().next });
            let bytes = std::iter::successors(first, next).count() * class * GRAIN;
            with_ledger(|ledger| ledger.spare[pool as usize][class] = bytes);
            total += bytes;
        }
    }
    total
}

/// Puts this thread in checking mode, as `SNASK_CHECK_MEMORY=1` does for all. It has no effect
/// once the thread has made a value.
pub fn check_every_block() {
    if !with_ledger(|ledger| ledger.started) {
        start(true);
    }
}

/// How many blocks are allocated, if this thread is in checking mode.
pub fn live_blocks() -> Option<usize> {
    with_ledger(|ledger| ledger.checked.as_ref().map(HashMap::len))
}
