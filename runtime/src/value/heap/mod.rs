//! Memory: where blocks come from, how objects are counted and freed, and how cycles are found.
//!
//! Each thread has a heap of its own, and no object ever leaves its thread.
//!
//! Any allocation may run the cycle collector. So whenever anything is allocated, every list and
//! dict must be whole: each element within its length is a value, and is counted.

#![allow(unsafe_code)]

mod allocator;
mod budget;
mod bytes;
mod checking;
mod chunks;
mod collector;
mod object;

pub(crate) use allocator::{
    GRAIN, Pool, allocate, deallocate, free_lists_of_containers, grains, pop, reallocate,
};
pub use budget::{Statistics, disable_cycle_collector, ensure_room, reserve, statistics};
pub(crate) use budget::{charge, expects_refusal, refund, without_collecting};
pub(crate) use bytes::{copy, extend, repeat};
pub use checking::{check_every_block, live_blocks};
pub use collector::collect_cycles;
pub(crate) use object::{Counted, IMMORTAL, OWNS_BUFFER, OWNS_KEYS, SHIFTED, free, header};
