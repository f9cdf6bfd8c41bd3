//! Checking mode (`SNASK_CHECK_MEMORY=1`), in which each block is listed until it is freed.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::mem::ManuallyDrop;

use foldhash::fast::FixedState;

use super::Pool;

type Blocks = HashMap<*mut u8, Pool, FixedState>;

thread_local! {
    /// Read from the environment at the first allocation.
    static IS_ON: Cell<Option<bool>> = const { Cell::new(None) };
    static BLOCKS: ManuallyDrop<RefCell<Blocks>> =
        const { ManuallyDrop::new(RefCell::new(HashMap::with_hasher(FixedState::with_seed(0)))) };
}

#[inline]
pub(super) fn is_on() -> bool {
    IS_ON.get().unwrap_or_else(|| {
        let is_on = std::env::var_os("SNASK_CHECK_MEMORY").is_some_and(|setting| setting == "1");
        IS_ON.set(Some(is_on));
        is_on
    })
}

/// Puts this thread in checking mode. It has no effect once the thread has made a value.
pub fn check_every_block() {
    IS_ON.set(IS_ON.get().or(Some(true)));
}

#[inline]
fn with_blocks<T>(use_them: impl FnOnce(&mut Blocks) -> T) -> Option<T> {
    is_on().then(|| BLOCKS.with(|blocks| use_them(&mut blocks.borrow_mut())))
}

/// How many blocks are allocated, if this thread is in checking mode.
pub fn live_blocks() -> Option<usize> {
    with_blocks(|blocks| blocks.len())
}

pub(super) fn note_allocated(block: *mut u8, pool: Pool) {
    with_blocks(|blocks| blocks.insert(block, pool));
}

pub(super) fn note_freed(block: *mut u8) {
    with_blocks(|blocks| {
        blocks.remove(&block).expect("a block is freed only once");
        // Frees the list's own memory, which Valgrind would otherwise report as a leak.
        if blocks.is_empty() {
            blocks.shrink_to_fit();
        }
    });
}

/// Visits the listed blocks of this pool. `visit` must neither allocate nor free.
pub(super) fn for_each(pool: Pool, mut visit: impl FnMut(*mut u8)) {
    with_blocks(|blocks| {
        blocks.iter().filter(|(_, its)| **its == pool).for_each(|(&block, _)| visit(block));
    });
}
