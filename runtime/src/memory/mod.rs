//! Living within `ulimit`, for all the memory that is not the heap of values.

mod allocator;

use std::sync::LazyLock;

pub use allocator::Allocator;

use crate::platform;

/// A stack costs memory only as it is used, but all of it counts against `ulimit`. A larger one
/// allows deeper nesting before another is needed, and leaves less for values.
const LARGEST_STACK: usize = 256 << 20;
/// An optimised runtime takes about a third of this to dump the deepest value that is allowed.
const SMALLEST_STACK: usize = 24 << 20;
/// Less would compile on all cores more often, and leave too little on a machine with many.
const ROOM_FOR_THREADS: usize = 4 << 30;

/// How large a stack to give the compiler or the interpreter at a time: an eighth of what the
/// process's limits allow, within bounds. If they leave no room for it, the process ends.
#[inline]
pub fn stack_size() -> usize {
    static SIZE: LazyLock<usize> = LazyLock::new(|| {
        let Some(limit) = platform::address_limit() else { return LARGEST_STACK };
        let size = (limit / 8).clamp(SMALLEST_STACK, LARGEST_STACK);
        // Its guard pages need room too.
        if platform::has_room(size + (1 << 20)) { size } else { Allocator::give_up() }
    });
    *SIZE
}

/// How much of that stack must be left for a built-in, which may recurse into a nested value.
#[inline]
pub fn stack_reserve() -> usize {
    (stack_size() / 4).max(SMALLEST_STACK / 2)
}

/// Whether the process's limits are too low to start threads, each with a stack and an arena.
pub fn is_memory_tight() -> bool {
    platform::address_limit().is_some_and(|limit| limit < ROOM_FOR_THREADS)
}
