//! How much memory the heap takes, when that calls for a collection, and when it is too much.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

use super::{allocator, collect_cycles};
use crate::{Error, Result, platform};

/// The heap grows by at least this much between two collections.
const LEAST_GROWTH: usize = 2 << 20;
/// Up to this size the heap grows without asking how much memory the machine has.
const SURELY_AVAILABLE: usize = 32 << 20;
/// Set aside by a large heap, and given up so that running out of memory can still be reported.
const LAST_RESORT: usize = 4 << 20;

struct Budget {
    /// Bytes taken from the system.
    held: Cell<usize>,
    /// Those of them that were on free lists after the last collection, and may still be.
    spare: Cell<usize>,
    /// The bytes in use at which the next collection is due.
    due_at: Cell<usize>,
    /// 0 until it is first needed.
    limit: Cell<usize>,
    collects: Cell<bool>,
    last_resort: ManuallyDrop<Cell<Vec<u8>>>,
}

thread_local! {
    static BUDGET: Budget = const {
        Budget {
            held: Cell::new(0),
            spare: Cell::new(0),
            due_at: Cell::new(LEAST_GROWTH),
            limit: Cell::new(0),
            collects: Cell::new(true),
            last_resort: ManuallyDrop::new(Cell::new(Vec::new())),
        }
    };
}

impl Budget {
    fn used(&self) -> usize {
        self.held.get().saturating_sub(self.spare.get())
    }

    fn allows(&self, more: usize) -> bool {
        let total = self.held.get().saturating_add(more);
        if total > SURELY_AVAILABLE && self.limit.get() == 0 {
            // A system that overcommits kills a program long before it refuses it a block.
            self.limit.set(platform::memory_size() / 2);
            let mut last_resort = Vec::new();
            let _ = last_resort.try_reserve_exact(LAST_RESORT);
            self.last_resort.set(last_resort);
        }
        total <= SURELY_AVAILABLE.max(self.limit.get())
    }

    fn collect(&self, about_to_take: usize) {
        if !self.collects.get() {
            return;
        }
        collect_cycles();
        self.spare.set(allocator::measure_free_lists());
        let live = self.used().saturating_add(about_to_take);
        // A collection also walks the free blocks, so many of them put off the next one too.
        let growth = live.max(self.spare.get() / 4).max(LEAST_GROWTH);
        self.due_at.set(live.saturating_add(growth));
    }

    fn exhausted(&self) -> Error {
        drop(self.last_resort.take());
        self.limit.set(0);
        Error::out_of_memory()
    }
}

pub(super) fn held() -> usize {
    BUDGET.with(|budget| budget.held.get())
}

/// Notes that a free list, which had this many bytes after the last collection, has run out.
pub(super) fn count_as_used(bytes: usize) {
    BUDGET.with(|budget| budget.spare.update(|spare| spare - bytes));
}

pub(super) fn collect_if_due(about_to_take: usize) {
    BUDGET.with(|budget| {
        if budget.used().saturating_add(about_to_take) > budget.due_at.get()
            && budget.allows(about_to_take)
        {
            budget.collect(about_to_take);
        }
    });
}

/// Takes `bytes` more from the system by calling `take`, which gives null if it cannot.
pub(super) fn acquire(bytes: usize, take: impl Fn() -> *mut u8) -> Result<NonNull<u8>> {
    collect_if_due(bytes);
    BUDGET.with(|budget| {
        let attempt = || budget.allows(bytes).then(&take).and_then(NonNull::new);
        let after_collecting = || {
            budget.collect(0);
            attempt()
        };
        let block = attempt().or_else(after_collecting).ok_or_else(|| budget.exhausted())?;
        budget.held.update(|held| held + bytes);
        Ok(block)
    })
}

/// Counts memory that an object owns outside the heap, until it is refunded.
pub(crate) fn charge(bytes: usize) -> Result<()> {
    acquire(bytes, std::ptr::dangling_mut).map(drop)
}

pub(crate) fn refund(bytes: usize) {
    BUDGET.with(|budget| budget.held.update(|held| held - bytes));
}

/// Makes room in a vector whose size the program decides. Lack of memory is `too-large`.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<()> {
    if more <= vector.capacity() - vector.len() {
        return Ok(());
    }
    let bytes = vector.len().saturating_add(more).saturating_mul(size_of::<T>());
    BUDGET.with(|budget| {
        let reserved = budget.allows(bytes) && vector.try_reserve(more).is_ok();
        if reserved { Ok(()) } else { Err(budget.exhausted()) }
    })
}

/// Fails unless this many bytes can be had. Call it before a library that would abort without them.
#[inline]
pub fn ensure_room(bytes: usize) -> Result<()> {
    if bytes < LAST_RESORT / 4 {
        return Ok(());
    }
    let mut probe = Vec::<u8>::new();
    reserve(&mut probe, bytes)?;
    // Otherwise the optimiser may skip the allocation, and take it to have succeeded.
    std::hint::black_box(probe);
    Ok(())
}

/// Stops looking for cycles, for a program that cannot make any.
pub fn disable_cycle_collector() {
    BUDGET.with(|budget| budget.collects.set(false));
}

/// Runs code that may allocate while some objects are half freed.
pub(crate) fn without_collecting(run: impl FnOnce()) {
    let collects = BUDGET.with(|budget| budget.collects.replace(false));
    run();
    BUDGET.with(|budget| budget.collects.set(collects));
}
