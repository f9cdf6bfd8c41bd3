//! Standard output. Ctrl-C must write what is still buffered, from a thread of its own.
//!
//! The standard library does the writing, since it turns UTF-8 into the UTF-16 that a console wants.
//! It leaves line ends alone, so a file or a pipe gets the same bytes as on every other system.

use std::io::{self, Write};
use std::mem;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::signals;

/// A larger buffer makes fewer system calls, and keeps a pipe's reader waiting longer.
const CAPACITY: usize = 32 << 10;

static PENDING: Mutex<Vec<u8>> = Mutex::new(Vec::new());

/// Writes to standard output, through the buffer, and then empties the buffer if `flush`.
/// After a failure the buffer is empty.
pub(crate) fn write_output(bytes: &[u8], flush: bool) -> io::Result<()> {
    signals::stop_if_ending();
    let mut pending = pending();
    if pending.len() + bytes.len() > CAPACITY {
        empty(&mut pending)?;
        if bytes.len() > CAPACITY {
            return write_all(bytes);
        }
    }
    pending.extend_from_slice(bytes);
    if flush { empty(&mut pending) } else { Ok(()) }
}

/// Writes what is buffered, and leaves the buffer locked for good.
pub(super) fn flush_for_the_last_time() {
    let mut pending = pending();
    let _ = empty(&mut pending);
    mem::forget(pending);
}

fn pending() -> MutexGuard<'static, Vec<u8>> {
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn empty(pending: &mut Vec<u8>) -> io::Result<()> {
    let outcome = write_all(pending);
    pending.clear();
    outcome
}

fn write_all(bytes: &[u8]) -> io::Result<()> {
    if bytes.is_empty() {
        return Ok(());
    }
    let mut output = io::stdout().lock();
    output.write_all(bytes).and_then(|()| output.flush())
}
