//! How much memory there is, and how it is best had.

use std::fs;
use std::path::Path;

/// The machine's memory in bytes, or the limit of this process's container if that is lower.
#[cold]
pub(crate) fn memory_size() -> usize {
    // SAFETY: `sysconf` only reads a setting.
    let [pages, page_size] =
        [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    let physical =
        usize::try_from(pages).map_or(isize::MAX as usize, |pages| pages * page_size as usize);
    container_limit().map_or(physical, |limit| limit.min(physical))
}

/// The lowest limit of this process's control group and those above it.
fn container_limit() -> Option<usize> {
    let read = |file: &Path| fs::read_to_string(file).ok()?.trim().parse().ok();
    let groups = fs::read_to_string("/proc/self/cgroup").ok()?;
    let own = groups.lines().find_map(|line| line.strip_prefix("0::/")).unwrap_or_default();
    let root = Path::new("/sys/fs/cgroup");
    let limits = Path::new(own).ancestors().map(|group| root.join(group).join("memory.max"));
    limits.chain([root.join("memory/memory.limit_in_bytes")]).filter_map(|file| read(&file)).min()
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
    const PAGE: usize = 4 << 10;
    if size >= 256 * PAGE {
        let skipped = start.align_offset(PAGE);
        let pages = start.wrapping_add(skipped).cast();
        // SAFETY: this changes no content. A kernel that does not know it does nothing.
        unsafe { libc::madvise(pages, size - skipped, libc::MADV_POPULATE_WRITE) };
    }
}
