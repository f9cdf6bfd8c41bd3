//! The clock that never goes back.

use std::time::Duration;

use windows_sys::Win32::System::Performance::{QueryPerformanceCounter, QueryPerformanceFrequency};

/// The time since the system started, which is the clock that Python's `time.perf_counter` reads.
pub(crate) fn monotonic_time() -> Duration {
    let (mut ticks, mut per_second) = (0, 1);
    // SAFETY: each is given a place to write to.
    unsafe {
        QueryPerformanceCounter(&mut ticks);
        QueryPerformanceFrequency(&mut per_second);
    }
    Duration::from_nanos((ticks as u128 * 1_000_000_000 / per_second as u128) as u64)
}
