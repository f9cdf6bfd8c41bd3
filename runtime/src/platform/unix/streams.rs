//! Standard output, without the standard library's buffer.
//!
//! Ctrl-C must write the output that is still buffered, from a signal handler and on any thread.
//! So that buffer is static, and its state is one atomic word.

use std::cell::UnsafeCell;
use std::io::{self, ErrorKind};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicUsize};

use libc::c_int;

use super::signals;

/// A larger buffer makes fewer system calls, and keeps a pipe's reader waiting longer.
const CAPACITY: usize = 32 << 10;

struct Pending {
    bytes: UnsafeCell<[u8; CAPACITY]>,
    len: AtomicUsize,
    /// Held by whoever is using the two fields above.
    busy: AtomicBool,
}

// SAFETY: the bytes are only used by whoever has set `busy`.
unsafe impl Sync for Pending {}

static PENDING: Pending = Pending {
    bytes: UnsafeCell::new([0; CAPACITY]),
    len: AtomicUsize::new(0),
    busy: AtomicBool::new(false),
};

/// Writes to standard output, through the buffer, and then empties the buffer if `flush`.
/// After a failure the buffer is empty.
pub(crate) fn write_output(bytes: &[u8], flush: bool) -> io::Result<()> {
    while PENDING.busy.swap(true, Acquire) {
        std::thread::yield_now();
    }
    // SAFETY: this thread has set `busy`.
    let outcome = unsafe { write_exclusively(bytes, flush) };
    PENDING.busy.store(false, Release);
    signals::finish_if_signalled();
    outcome
}

/// Writes what is buffered, and leaves the buffer locked for good. Gives false if it is in use.
/// A signal handler may call this.
pub(super) fn flush_for_the_last_time() -> bool {
    let is_free = !PENDING.busy.swap(true, Acquire);
    if is_free {
        // SAFETY: this thread has set `busy`.
        let _ = unsafe { write_exclusively(&[], true) };
    }
    is_free
}

/// # Safety
/// The caller has set `busy`.
unsafe fn write_exclusively(bytes: &[u8], flush: bool) -> io::Result<()> {
    // SAFETY: the caller's promise.
    let buffer = unsafe { &mut *PENDING.bytes.get() };
    let mut len = PENDING.len.load(Relaxed);
    PENDING.len.store(0, Relaxed);
    if bytes.len() > CAPACITY - len {
        write_all(&buffer[..std::mem::take(&mut len)])?;
        if bytes.len() > CAPACITY {
            return write_all(bytes);
        }
    }
    buffer[len..][..bytes.len()].copy_from_slice(bytes);
    len += bytes.len();
    if flush {
        return write_all(&buffer[..len]);
    }
    PENDING.len.store(len, Relaxed);
    Ok(())
}

fn write_all(mut bytes: &[u8]) -> io::Result<()> {
    while !bytes.is_empty() {
        // SAFETY: the pointer and the length are those of a slice.
        let write =
            || unsafe { libc::write(libc::STDOUT_FILENO, bytes.as_ptr().cast(), bytes.len()) };
        match transfer(libc::STDOUT_FILENO, libc::POLLOUT, write)? {
            0 => return Err(ErrorKind::WriteZero.into()),
            written => bytes = &bytes[written..],
        }
    }
    Ok(())
}

/// Repeats a read or write that was interrupted, or that found a non-blocking stream not ready.
pub(super) fn transfer(
    stream: c_int,
    ready: i16,
    mut attempt: impl FnMut() -> isize,
) -> io::Result<usize> {
    loop {
        if let Ok(count) = usize::try_from(attempt()) {
            return Ok(count);
        }
        let error = io::Error::last_os_error();
        match error.kind() {
            ErrorKind::Interrupted => {}
            ErrorKind::WouldBlock => {
                let mut wanted = libc::pollfd { fd: stream, events: ready, revents: 0 };
                // SAFETY: it is given one valid entry.
                unsafe { libc::poll(&mut wanted, 1, -1) };
            }
            _ => return Err(error),
        }
    }
}
