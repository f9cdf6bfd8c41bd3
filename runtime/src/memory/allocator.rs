//! What happens when Rust's own collections, or a library's, run out of memory.
//!
//! The heap of values expects to be refused, and gives an error with a place. Any other allocation
//! that fails would abort the process. With [`Allocator`] it ends in `too-large` too, with no place.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::io::{self, Write};
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicPtr};
use std::{process, ptr, thread};

use snask_source::Code;
use snask_source::catalog::driver as say;

use crate::{Error, error, heap, run};

/// Set aside for wording the error. More would serve a larger report, and be lost to the program.
const RESERVE: Layout = Layout::new::<[u8; 96 << 10]>();

static RESERVED: AtomicPtr<u8> = AtomicPtr::new(ptr::null_mut());
static HAS_RUN_OUT: AtomicBool = AtomicBool::new(false);

thread_local! {
    static IS_REPORTING: Cell<bool> = const { Cell::new(false) };
}

/// The system's allocator, except that a failure which nobody expects ends the process in order.
pub struct Allocator;

/// Only compiled programs abort on a panic. `snaskc` names the allocator itself.
#[cfg(panic = "abort")]
#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

impl Allocator {
    /// Call this once, at the start.
    pub fn set_aside_reserve() {
        // SAFETY: the layout is not empty.
        RESERVED.store(unsafe { System.alloc(RESERVE) }, Relaxed);
    }

    /// Ends the process as a failed allocation does.
    #[cold]
    pub fn give_up() -> ! {
        if IS_REPORTING.replace(true) {
            // Not even the reserve was enough, so there is only the code to show.
            let _ = io::stderr().write_all(b"error[too-large]\n");
            process::exit(1);
        }
        while HAS_RUN_OUT.swap(true, Relaxed) {
            // Another thread is ending the process.
            thread::sleep(std::time::Duration::MAX);
        }
        let reserved = RESERVED.swap(ptr::null_mut(), Relaxed);
        if !reserved.is_null() {
            // SAFETY: it was allocated with this layout, and the swap made it ours alone.
            unsafe { System.dealloc(reserved, RESERVE) };
        }
        run::report_and_exit(match error::is_in_a_run() {
            true => Error::out_of_memory(),
            false => Error::new(Code::TooLarge, say::no_memory_to_compile())
                .with_help(say::free_some_memory()),
        })
    }
}

#[inline]
fn checked(block: *mut u8) -> *mut u8 {
    if block.is_null() && !heap::expects_refusal() {
        Allocator::give_up();
    }
    block
}

// SAFETY: every call goes to `System`, whose result is returned as it is or not at all.
unsafe impl GlobalAlloc for Allocator {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        checked(unsafe { System.alloc(layout) })
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promise.
        checked(unsafe { System.alloc_zeroed(layout) })
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: the caller's promise.
        checked(unsafe { System.realloc(block, layout, size) })
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(block, layout) }
    }
}
