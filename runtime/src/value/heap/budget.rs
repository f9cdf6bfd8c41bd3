//! Accounts for the heap's memory: when to sweep, when to collect cycles, and when to refuse.
//!
//! A *sweep* makes wholly free chunks available for blocks of any size. It is due when the heap has
//! grown by a quarter, and a cycle collection when it has doubled. So each costs constant time for
//! each byte allocated.

use std::cell::{Cell, OnceCell};

use super::{allocator, chunks, collect_cycles};
use crate::{Error, Result, platform};

/// The heap grows by at least this much between sweeps. More would sweep less often, and let a
/// small program hold more garbage.
const LEAST_GROWTH: usize = 1 << 20;
/// Up to this size the heap grows without asking how much memory there is. More would spare more
/// programs those system calls, and overrun a smaller container.
const SURELY_AVAILABLE: usize = 32 << 20;
/// Past that, it asks again each time it has grown by this much. More would ask less often, and
/// refuse a little earlier.
const STEP: usize = 1 << 20;
/// Kept free for allocations outside the heap, and for reporting an error. More would make those
/// safer, and leave less for values.
const HEADROOM: usize = 16 << 20;

struct Budget {
    /// Bytes in large blocks, and in chunks that are not idle.
    held: Cell<usize>,
    /// The part of `held` that was on free lists after the last sweep, and may still be.
    spare: Cell<usize>,
    /// The bytes in use at which the next sweep is due.
    sweep_at: Cell<usize>,
    /// The bytes in use at which the next cycle collection is due.
    collect_at: Cell<usize>,
    /// The heap may hold this much without asking the system.
    cleared: Cell<usize>,
    limit: OnceCell<usize>,
    collects: Cell<bool>,
    collections: Cell<usize>,
}

thread_local! {
    static EXPECTS_REFUSAL: Cell<bool> = const { Cell::new(false) };
    static BUDGET: Budget = const {
        Budget {
            held: Cell::new(0),
            spare: Cell::new(0),
            sweep_at: Cell::new(LEAST_GROWTH),
            collect_at: Cell::new(LEAST_GROWTH),
            cleared: Cell::new(SURELY_AVAILABLE),
            limit: OnceCell::new(),
            collects: Cell::new(true),
            collections: Cell::new(0),
        }
    };
}

impl Budget {
    fn used_with(&self, more: usize) -> usize {
        self.held.get().saturating_sub(self.spare.get()).saturating_add(more)
    }

    #[inline]
    fn allows(&self, more: usize) -> bool {
        self.held.get().saturating_add(more) <= self.cleared.get() || self.system_allows(more)
    }

    #[cold]
    fn system_allows(&self, more: usize) -> bool {
        // A system that overcommits memory kills a program instead of refusing it a block, so
        // values get only half.
        let limit = *self.limit.get_or_init(|| platform::memory_size() / 2);
        self.held.get().saturating_add(more) <= limit && platform::has_room(more + STEP + HEADROOM)
    }

    #[inline]
    fn hold(&self, bytes: usize) {
        self.held.update(|held| held + bytes);
    }

    /// Sweeps, and collects cycles if that is due, before `more` bytes are taken.
    #[cold]
    fn tidy(&self, more: usize) {
        let after_growing = |share: usize| {
            // A sweep walks the free blocks too, so the more there are, the longer the next one
            // waits.
            let growth = (self.used_with(more) / share).max(self.spare.get() / 4);
            self.used_with(more).saturating_add(growth.max(LEAST_GROWTH))
        };
        self.spare.set(allocator::sweep());
        if self.used_with(more) > self.collect_at.get() {
            self.collect();
            self.collect_at.set(after_growing(1));
        }
        if more > chunks::CHUNK_SIZE {
            chunks::release_idle_arenas();
        }
        self.sweep_at.set(after_growing(4));
    }

    fn collect(&self) {
        if self.collects.get() {
            self.collections.update(|count| count + 1);
            if collect_cycles() > 0 {
                self.spare.set(allocator::sweep());
            }
        }
    }

    #[cold]
    fn free_all_that_can_be(&self) {
        self.collect();
        self.spare.set(allocator::sweep());
        chunks::release_idle_arenas();
    }
}

/// What this thread's heap has done so far.
#[derive(Clone, Copy, Debug)]
pub struct Statistics {
    /// The size of the live blocks, and of the free ones that share chunks with them.
    pub bytes: usize,
    /// How often its growth has made it look for cycles.
    pub collections: usize,
}

pub fn statistics() -> Statistics {
    BUDGET.with(|it| Statistics { bytes: it.held.get(), collections: it.collections.get() })
}

/// Notes that a free list, which had this many bytes after the last sweep, has run out.
pub(super) fn count_as_used(bytes: usize) {
    BUDGET.with(|budget| budget.spare.update(|spare| spare - bytes));
}

/// Takes `bytes` more from the system by calling `take`, which gives `None` if it cannot.
#[inline]
pub(super) fn acquire<T>(bytes: usize, take: impl Fn() -> Option<T>) -> Result<T> {
    BUDGET.with(|budget| {
        if budget.used_with(bytes) > budget.sweep_at.get() && budget.allows(bytes) {
            budget.tidy(bytes);
        }
        let attempt = || budget.allows(bytes).then(|| allowing_refusal(&take)).flatten();
        let last_attempt = || {
            budget.free_all_that_can_be();
            attempt()
        };
        let taken = attempt().or_else(last_attempt).ok_or_else(Error::out_of_memory)?;
        budget.hold(bytes);
        if budget.held.get() > budget.cleared.get() {
            budget.cleared.set(budget.held.get() + STEP);
        }
        Ok(taken)
    })
}

/// Runs an allocation whose caller can cope if it fails, so that the allocator lets it fail.
#[inline]
pub(super) fn allowing_refusal<T>(allocate: impl FnOnce() -> T) -> T {
    EXPECTS_REFUSAL.set(true);
    let outcome = allocate();
    EXPECTS_REFUSAL.set(false);
    outcome
}

pub(crate) fn expects_refusal() -> bool {
    EXPECTS_REFUSAL.get()
}

/// Counts memory that an object owns outside the heap, until it is refunded. It is counted even
/// if it is too much.
#[inline]
pub(crate) fn charge(bytes: usize) -> Result<()> {
    let is_routine = BUDGET.with(|budget| {
        budget.hold(bytes);
        budget.used_with(0) <= budget.sweep_at.get() && budget.held.get() <= budget.cleared.get()
    });
    if is_routine { Ok(()) } else { check_charge() }
}

#[cold]
fn check_charge() -> Result<()> {
    acquire(0, || Some(()))
}

pub(crate) fn refund(bytes: usize) {
    BUDGET.with(|budget| budget.held.update(|held| held - bytes));
}

/// Makes room in a vector whose size the program decides. Lack of memory is `too-large`.
#[inline]
pub fn reserve<T>(vector: &mut Vec<T>, more: usize) -> Result<()> {
    if more <= vector.capacity() - vector.len() { Ok(()) } else { grow(vector, more) }
}

#[cold]
fn grow<T>(vector: &mut Vec<T>, more: usize) -> Result<()> {
    ensure_room(vector.len().saturating_add(more).saturating_mul(size_of::<T>()))?;
    allowing_refusal(|| vector.try_reserve(more)).map_err(|_| Error::out_of_memory())
}

/// Fails unless this many bytes can be had. Call it before a large allocation outside the heap,
/// whose own failure would be an error with no place.
#[inline]
pub fn ensure_room(bytes: usize) -> Result<()> {
    let has_room = bytes < STEP || BUDGET.with(|budget| budget.system_allows(bytes));
    if has_room { Ok(()) } else { Err(Error::out_of_memory()) }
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
