//! Standard input and output without the standard library's buffers, and the signals that end a run.
//!
//! Ctrl-C must write the output that is still buffered, from a signal handler and on any thread.
//! So that buffer is static, and its state is one atomic word.

use std::cell::UnsafeCell;
use std::io::{self, ErrorKind};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize};

use libc::c_int;

const CAPACITY: usize = 32 << 10;

struct Pending {
    bytes: UnsafeCell<[u8; CAPACITY]>,
    len: AtomicUsize,
    /// Held by whoever is using the two fields above.
    busy: AtomicBool,
    /// A signal that came while they were in use, or 0.
    signal: AtomicI32,
}

// SAFETY: the bytes are only used by whoever has set `busy`.
unsafe impl Sync for Pending {}

static PENDING: Pending = Pending {
    bytes: UnsafeCell::new([0; CAPACITY]),
    len: AtomicUsize::new(0),
    busy: AtomicBool::new(false),
    signal: AtomicI32::new(0),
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
    match PENDING.signal.load(Relaxed) {
        0 => {}
        signal => flush_and_die(signal),
    }
    outcome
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

/// Appends what standard input has ready, within the buffer's capacity, waiting for at least a
/// byte. At its end, that is 0 bytes.
pub(crate) fn read_input(buffer: &mut Vec<u8>) -> io::Result<usize> {
    let spare = buffer.spare_capacity_mut();
    // SAFETY: the pointer and the length are those of a slice.
    let read = || unsafe { libc::read(libc::STDIN_FILENO, spare.as_mut_ptr().cast(), spare.len()) };
    let count = match transfer(libc::STDIN_FILENO, libc::POLLIN, read) {
        Err(error) if error.raw_os_error() == Some(libc::EBADF) => 0,
        outcome => outcome?,
    };
    // SAFETY: that many bytes have been written after the old ones.
    unsafe { buffer.set_len(buffer.len() + count) };
    Ok(count)
}

/// Repeats a read or write that was interrupted, or that found a non-blocking stream not ready.
fn transfer(stream: c_int, ready: i16, mut attempt: impl FnMut() -> isize) -> io::Result<usize> {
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

/// Makes a closed pipe or a file over its size limit a failed write, and has Ctrl-C and `kill`
/// flush the output first.
pub(crate) fn set_up_signals() {
    // SAFETY: the handler makes only calls that are allowed in one.
    unsafe {
        libc::signal(libc::SIGPIPE, libc::SIG_IGN);
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
        for signal in [libc::SIGINT, libc::SIGTERM] {
            let mut action: libc::sigaction = std::mem::zeroed();
            let mut before: libc::sigaction = std::mem::zeroed();
            action.sa_sigaction = on_signal as extern "C" fn(c_int) as usize;
            // A second signal ends the program even if the output is stuck.
            action.sa_flags = libc::SA_RESETHAND | libc::SA_NODEFER | libc::SA_RESTART;
            libc::sigaction(signal, &action, &mut before);
            if before.sa_sigaction != libc::SIG_DFL {
                libc::sigaction(signal, &before, std::ptr::null_mut());
            }
        }
    }
}

extern "C" fn on_signal(signal: c_int) {
    PENDING.signal.store(signal, Relaxed);
    flush_and_die(signal);
}

/// Returns only if the buffer is in use: its user then comes here when it is done.
fn flush_and_die(signal: c_int) {
    if PENDING.busy.swap(true, Acquire) {
        return;
    }
    // SAFETY: this thread has set `busy`, and the signal has its default action again.
    unsafe {
        let _ = write_exclusively(&[], true);
        libc::raise(signal);
        libc::_exit(128 + signal);
    }
}
