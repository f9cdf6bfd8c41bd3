//! The stack that compiled code runs on, and the frames on it.
//!
//! The usual 8 MB cannot hold deep recursion. This one is large, and takes memory only as it is used.

use std::arch::asm;
use std::cell::Cell;
use std::ffi::{c_int, c_void};
use std::ops::Range;
use std::{mem, ptr};

use super::kernel;
use crate::{Error, Result};

/// It costs only address space. With less, more programs would overflow it before the limit on calls.
const FULL_SIZE: usize = 4 << 30;
/// With less than this to be had, the program does not start.
const SMALLEST_SIZE: usize = 1 << 20;
/// The inaccessible pages at the bottom. A large frame touches each of its pages, so none can jump
/// over them.
const GUARD_SIZE: usize = 64 << 10;
/// The part at the top that the signal handler runs on, to report an overflow.
const HANDLER_SIZE: usize = 256 << 10;

/// The program's entry function.
pub(crate) type Entry = extern "C" fn();

/// Reports a stack overflow, given the return addresses of the calls in progress, innermost first.
type OnOverflow = fn(&[usize]) -> !;

thread_local! {
    static BOUNDS: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    static ON_OVERFLOW: Cell<Option<OnOverflow>> = const { Cell::new(None) };
}

pub(crate) fn run_on_large_stack(entry: Entry, on_overflow: OnOverflow) -> Result<()> {
    let whole = reserve().ok_or_else(Error::out_of_memory)?;
    let part = |range: Range<usize>| libc::stack_t {
        ss_sp: range.start as *mut c_void,
        ss_flags: 0,
        ss_size: range.len(),
    };
    let top = whole.end - HANDLER_SIZE;
    BOUNDS.set((whole.start, top));
    ON_OVERFLOW.set(Some(on_overflow));
    // SAFETY: the three parts lie in the new mapping.
    unsafe {
        libc::mprotect(whole.start as *mut c_void, GUARD_SIZE, libc::PROT_NONE);
        libc::sigaltstack(&part(top..whole.end), ptr::null_mut());
        let mut action: libc::sigaction = mem::zeroed();
        action.sa_sigaction = on_fault as *const () as usize;
        action.sa_flags = libc::SA_ONSTACK | libc::SA_SIGINFO | libc::SA_RESETHAND;
        // macOS reports a guard page with the second.
        for signal in [libc::SIGSEGV, libc::SIGBUS] {
            libc::sigaction(signal, &action, ptr::null_mut());
        }
        call_on_stack(entry, top);
    }
    Ok(())
}

/// # Safety
/// The memory below `top`, which is a multiple of 16, is writable and not in use.
unsafe fn call_on_stack(entry: Entry, top: usize) {
    // SAFETY: the old stack pointer waits in a register that every function preserves.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!(
            "mov r12, rsp", "mov rsp, {top}", "call {entry}", "mov rsp, r12",
            top = in(reg) top, entry = in(reg) entry, out("r12") _, clobber_abi("C"),
        );
        #[cfg(target_arch = "aarch64")]
        asm!(
            "mov x20, sp", "mov sp, {top}", "blr {entry}", "mov sp, x20",
            top = in(reg) top, entry = in(reg) entry, out("x20") _, clobber_abi("C"),
        );
    }
}

/// Takes no more than a quarter of what `ulimit -v` and `ulimit -d` allow, or less if that is refused.
fn reserve() -> Option<Range<usize>> {
    let allowed = super::memory::address_limit().unwrap_or(usize::MAX);
    let wanted = FULL_SIZE.min(allowed / 4).next_multiple_of(SMALLEST_SIZE);
    let sizes =
        std::iter::successors(Some(wanted), |size| Some((size / 2).next_multiple_of(GUARD_SIZE)));
    sizes.take_while(|&size| size >= SMALLEST_SIZE).find_map(|size| {
        let flags =
            libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE | kernel::STACK_FLAGS;
        // SAFETY: a new anonymous mapping touches nothing that exists.
        let start = unsafe {
            libc::mmap(ptr::null_mut(), size, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0)
        };
        (start != libc::MAP_FAILED).then(|| start as usize..start as usize + size)
    })
}

/// Reports a fault in the guard pages. For any other it returns, and the fault then recurs with the
/// default action.
unsafe extern "C" fn on_fault(
    _: c_int,
    info: *mut libc::siginfo_t,
    context: *mut libc::ucontext_t,
) {
    // SAFETY: the kernel passes both records.
    let (address, frame) =
        unsafe { ((*info).si_addr() as usize, kernel::frame_pointer(&*context)) };
    if let Some(on_overflow) = ON_OVERFLOW.get()
        && address.wrapping_sub(BOUNDS.get().0) < GUARD_SIZE
    {
        on_overflow(&walk(frame));
    }
}

/// The return addresses of the calls in progress on the large stack, innermost first.
#[inline(never)]
pub(crate) fn return_addresses() -> Vec<usize> {
    let frame: usize;
    // SAFETY: it only reads the frame pointer.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        asm!("mov {}, rbp", out(reg) frame, options(nomem, nostack));
        #[cfg(target_arch = "aarch64")]
        asm!("mov {}, x29", out(reg) frame, options(nomem, nostack));
    }
    // `black_box` prevents a tail call, which would pop this frame before it is read.
    std::hint::black_box(walk(frame))
}

fn walk(mut frame: usize) -> Vec<usize> {
    let (bottom, top) = BOUNDS.get();
    let (mut lowest, mut addresses) = (bottom + GUARD_SIZE, Vec::new());
    while (lowest..top).contains(&frame) && frame.is_multiple_of(align_of::<usize>()) {
        // SAFETY: it points into the stack, at the caller's frame pointer and the return address.
        let [caller, address] = unsafe { *(frame as *const [usize; 2]) };
        addresses.push(address);
        (lowest, frame) = (frame + 1, caller);
    }
    addresses
}
