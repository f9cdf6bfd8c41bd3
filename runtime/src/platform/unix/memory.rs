//! How much memory the process may use, and how to get large blocks quickly.

use std::fs;

/// The machine's memory in bytes, or the limit of this process's container if that is lower.
#[cold]
pub(crate) fn memory_size() -> usize {
    // SAFETY: `sysconf` only reads a setting.
    let [pages, page_size] =
        [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    let physical =
        usize::try_from(pages).map_or(isize::MAX as usize, |pages| pages * page_size as usize);
    let container = super::control_groups::memory_limit(|file| fs::read_to_string(file).ok());
    container.map_or(physical, |limit| limit.min(physical))
}

/// How many writable bytes this process may map, used or not, if `ulimit -v` or `-d` limits that.
pub(crate) fn address_limit() -> Option<usize> {
    let limits = [libc::RLIMIT_AS, libc::RLIMIT_DATA].map(|resource| {
        let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: 0 };
        // SAFETY: it only fills in `limit`.
        unsafe { libc::getrlimit(resource, &mut limit) };
        (limit.rlim_cur != libc::RLIM_INFINITY).then_some(limit.rlim_cur as usize)
    });
    limits.into_iter().flatten().min()
}

/// Whether the limits on this process let it take this many bytes more.
pub(crate) fn has_room(size: usize) -> bool {
    let access = libc::PROT_READ | libc::PROT_WRITE;
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
    // SAFETY: the mapping is new, and is given back untouched.
    unsafe {
        let start = libc::mmap(std::ptr::null_mut(), size, access, flags, -1, 0);
        start != libc::MAP_FAILED && libc::munmap(start, size) == 0
    }
}

/// Has the system provide the pages of a large block at once, instead of each when it is written.
#[inline]
pub(crate) fn prepare_to_fill(start: *mut u8, size: usize) {
    /// The largest page that aarch64 may have.
    const PAGE: usize = 64 << 10;
    // For a smaller block, the system call would cost more than the page faults that it saves.
    if size >= 1 << 20 {
        let skipped = start.align_offset(PAGE);
        super::kernel::populate(start.wrapping_add(skipped).cast(), size - skipped);
    }
}
