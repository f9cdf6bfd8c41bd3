//! How much memory the process may use, and how to get large blocks quickly.

use std::ptr;

use windows_sys::Win32::System::Memory::{
    MEM_COMMIT, MEM_RELEASE, MEM_RESERVE, PAGE_READWRITE, VirtualAlloc, VirtualFree,
};
use windows_sys::Win32::System::SystemInformation::{GlobalMemoryStatusEx, MEMORYSTATUSEX};

/// The machine's memory in bytes.
#[cold]
pub(crate) fn memory_size() -> usize {
    let size = size_of::<MEMORYSTATUSEX>() as u32;
    let mut status = MEMORYSTATUSEX { dwLength: size, ..MEMORYSTATUSEX::default() };
    // SAFETY: it is given a record that states its own size.
    match unsafe { GlobalMemoryStatusEx(&mut status) } {
        0 => isize::MAX as usize,
        _ => status.ullTotalPhys as usize,
    }
}

/// Windows limits only the memory that is in use.
pub(crate) fn address_limit() -> Option<usize> {
    None
}

/// Whether the system, and any job that this process is in, let it take this many bytes more.
pub(crate) fn has_room(size: usize) -> bool {
    // SAFETY: the block is new, and is given back untouched.
    unsafe {
        let start = VirtualAlloc(ptr::null(), size, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
        !start.is_null() && VirtualFree(start, 0, MEM_RELEASE) != 0
    }
}

/// Windows has no way to provide the new pages of a block at once.
#[inline]
pub(crate) fn prepare_to_fill(_start: *mut u8, _size: usize) {}
