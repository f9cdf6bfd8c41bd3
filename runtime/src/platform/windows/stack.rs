//! The stack that compiled code runs on, and the frames on it.
//!
//! The usual 2 MB cannot hold deep recursion. This one is a fiber's, which is large and takes memory
//! only as it is used.

use std::cell::Cell;
use std::ffi::c_void;
use std::{iter, mem, ptr};

use windows_sys::Win32::Foundation::EXCEPTION_STACK_OVERFLOW;
use windows_sys::Win32::System::Diagnostics::Debug::{
    AddVectoredExceptionHandler, CONTEXT, EXCEPTION_CONTINUE_SEARCH, EXCEPTION_POINTERS,
    RtlCaptureContext, RtlLookupFunctionEntry, RtlVirtualUnwind, UNW_FLAG_NHANDLER,
};
use windows_sys::Win32::System::Threading::{
    ConvertThreadToFiber, CreateFiberEx, GetCurrentThreadStackLimits, SwitchToFiber,
};

use crate::{Error, Result};

/// It costs only address space. With less, more programs would overflow it before the limit on calls.
const FULL_SIZE: usize = 4 << 30;
/// With less than this to be had, the program does not start.
const SMALLEST_SIZE: usize = 1 << 20;

/// The program's entry function.
pub(crate) type Entry = extern "sysv64" fn();

/// Reports a stack overflow, given the return addresses of the calls in progress, innermost first.
type OnOverflow = fn(&[usize]) -> !;

/// The registers of a thread, aligned as the system needs them.
#[repr(align(16))]
struct Registers(CONTEXT);

thread_local! {
    /// The fiber that started the program, and on whose stack an overflow is reported.
    static FIRST_FIBER: Cell<*mut c_void> = const { Cell::new(ptr::null_mut()) };
    static BOUNDS: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
    static AT_OVERFLOW: Cell<*const CONTEXT> = const { Cell::new(ptr::null()) };
}

pub(crate) fn run_on_large_stack(entry: Entry, on_overflow: OnOverflow) -> Result<()> {
    let sizes = iter::successors(Some(FULL_SIZE), |size| Some(size / 2));
    // SAFETY: the thread becomes a fiber before it switches to one. The program's fiber is never
    // deleted, so the registers that an overflow left on its stack can still be read.
    unsafe {
        FIRST_FIBER.set(ConvertThreadToFiber(ptr::null()));
        let fiber = (sizes.take_while(|&size| size >= SMALLEST_SIZE))
            .map(|size| CreateFiberEx(0, size, 0, Some(run_program), entry as *const c_void))
            .find(|fiber| !fiber.is_null() && !FIRST_FIBER.get().is_null())
            .ok_or_else(Error::out_of_memory)?;
        AddVectoredExceptionHandler(1, Some(on_exception));
        SwitchToFiber(fiber);
        match AT_OVERFLOW.get().as_ref() {
            Some(&registers) => on_overflow(&walk(Registers(registers))),
            None => Ok(()),
        }
    }
}

unsafe extern "system" fn run_program(entry: *mut c_void) {
    let (mut bottom, mut top) = (0, 0);
    // SAFETY: the fiber was given an `Entry`, by the first fiber, which is waiting.
    unsafe {
        GetCurrentThreadStackLimits(&mut bottom, &mut top);
        BOUNDS.set((bottom, top));
        mem::transmute::<*mut c_void, Entry>(entry)();
        SwitchToFiber(FIRST_FIBER.get());
    }
}

/// Leaves an overflowed stack at once, since it has no room for a report.
unsafe extern "system" fn on_exception(exception: *mut EXCEPTION_POINTERS) -> i32 {
    // SAFETY: the system passes both records. The bounds are those of the program's fiber, so the
    // first one is waiting.
    unsafe {
        let (record, registers) = ((*exception).ExceptionRecord, (*exception).ContextRecord);
        let (bottom, top) = BOUNDS.get();
        if (*record).ExceptionCode == EXCEPTION_STACK_OVERFLOW
            && (bottom..top).contains(&(registers as usize))
        {
            AT_OVERFLOW.set(registers);
            SwitchToFiber(FIRST_FIBER.get());
        }
    }
    EXCEPTION_CONTINUE_SEARCH
}

/// The return addresses of the calls in progress on the large stack, innermost first.
#[inline(never)]
pub(crate) fn return_addresses() -> Vec<usize> {
    let mut registers = Registers(CONTEXT::default());
    // SAFETY: it only fills in the record.
    unsafe { RtlCaptureContext(&mut registers.0) };
    // `black_box` prevents a tail call, which would pop this frame before it is read.
    std::hint::black_box(walk(registers))
}

/// Steps out of each of the runtime's functions by its unwind table, since on Windows Rust keeps no
/// chain of frame pointers. Compiled code has no tables, but does keep that chain, in `rbp`.
fn walk(mut registers: Registers) -> Vec<usize> {
    let (Registers(at), (bottom, top)) = (&mut registers, BOUNDS.get());
    let (mut lowest, mut addresses) = (bottom as u64, Vec::new());
    while (lowest..top as u64).contains(&at.Rsp) && at.Rip != 0 {
        lowest = at.Rsp + 1;
        let (mut base, mut handler_data, mut frame) = (0, ptr::null_mut(), 0);
        // SAFETY: the registers are those of a call in progress, and `rbp` is followed only into
        // the part of the stack that is in use.
        unsafe {
            let table = RtlLookupFunctionEntry(at.Rip, &mut base, ptr::null_mut());
            if !table.is_null() {
                let (kind, saved) = (UNW_FLAG_NHANDLER, ptr::null_mut());
                RtlVirtualUnwind(
                    kind,
                    base,
                    at.Rip,
                    table,
                    at,
                    &mut handler_data,
                    &mut frame,
                    saved,
                );
            } else if (at.Rsp..top as u64 - 16).contains(&at.Rbp) && at.Rbp.is_multiple_of(8) {
                at.Rsp = at.Rbp + 16;
                [at.Rbp, at.Rip] = *(at.Rbp as *const [u64; 2]);
            } else {
                break;
            }
        }
        addresses.push(at.Rip as usize);
    }
    addresses
}
