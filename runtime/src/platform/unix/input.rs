//! Standard input, read in large blocks that can be given back.
//!
//! A command that Python starts shares this input, and must find it just after the last line that
//! the program took. A file can seek back. A pipe or a socket cannot, so its bytes are only peeked
//! at, and are removed once they are known to be used. A terminal gives one line at a time anyway.

use std::cell::{Cell, OnceCell};
use std::io::{self, PipeReader, PipeWriter};
use std::mem::{self, MaybeUninit};
use std::os::fd::AsRawFd;

use libc::{STDIN_FILENO as INPUT, c_int};

use super::streams::transfer;

/// How to see the input's next bytes.
enum Source {
    Plain,
    Socket,
    /// With a pipe of our own, into which they are copied.
    Pipe(PipeReader, PipeWriter),
}

thread_local! {
    static SOURCE: OnceCell<Source> = const { OnceCell::new() };
    /// How many of the bytes that `read_input` last gave are still in the pipe or socket.
    static PEEKED: Cell<usize> = const { Cell::new(0) };
}

/// Appends what standard input has ready, within the buffer's capacity, waiting for at least a
/// byte. At its end, that is 0 bytes.
pub(crate) fn read_input(buffer: &mut Vec<u8>) -> io::Result<usize> {
    discard(PEEKED.take());
    let spare = buffer.spare_capacity_mut();
    let count = match SOURCE.with(|source| source.get_or_init(Source::detect).peek(spare)) {
        Some(count) => {
            PEEKED.set(count);
            count
        }
        None => match read(INPUT, spare) {
            Err(error) if error.raw_os_error() == Some(libc::EBADF) => 0,
            outcome => outcome?,
        },
    };
    // SAFETY: that many bytes have been written after the old ones.
    unsafe { buffer.set_len(buffer.len() + count) };
    Ok(count)
}

/// Puts back up to `count` of the last bytes that were read, for any process to read again.
/// Gives the number that went back.
pub(crate) fn unread_input(count: usize) -> usize {
    match PEEKED.take() {
        0 if count == 0 => 0,
        // SAFETY: a plain system call, which fails on a stream that cannot seek.
        0 => match unsafe { libc::lseek(INPUT, -(count as libc::off_t), libc::SEEK_CUR) } {
            -1 => 0,
            _ => count,
        },
        peeked => {
            discard(peeked.saturating_sub(count));
            count.min(peeked)
        }
    }
}

impl Source {
    fn detect() -> Source {
        // SAFETY: the record is plain data, which the call fills in or leaves as zeros.
        let kind = unsafe {
            let mut status: libc::stat = mem::zeroed();
            libc::fstat(INPUT, &mut status);
            status.st_mode & libc::S_IFMT
        };
        // A copy never takes the number of a standard stream that was closed, as an original may.
        let own_pipe = || io::pipe().and_then(|(a, b)| Ok((a.try_clone()?, b.try_clone()?)));
        match kind {
            libc::S_IFSOCK => Source::Socket,
            libc::S_IFIFO if let Ok((reader, writer)) = own_pipe() => Source::Pipe(reader, writer),
            _ => Source::Plain,
        }
    }

    /// Copies the next bytes and leaves them in the input, if that can be done.
    fn peek(&self, buffer: &mut [MaybeUninit<u8>]) -> Option<usize> {
        let (start, len) = (buffer.as_mut_ptr().cast(), buffer.len());
        match self {
            Source::Plain => None,
            Source::Socket => {
                // SAFETY: the pointer and the length are those of a slice.
                let peek = || unsafe { libc::recv(INPUT, start, len, libc::MSG_PEEK) };
                transfer(INPUT, libc::POLLIN, peek).ok()
            }
            Source::Pipe(reader, writer) => {
                let copy_from_pipe = super::kernel::COPY_FROM_PIPE?;
                let copy = || copy_from_pipe(INPUT, writer.as_raw_fd(), len);
                let count = transfer(INPUT, libc::POLLIN, copy).ok()?;
                read(reader.as_raw_fd(), &mut buffer[..count]).ok()
            }
        }
    }
}

/// Removes bytes that were peeked at. It never waits, since another process may have taken them.
fn discard(mut count: usize) {
    let mut bin = [MaybeUninit::uninit(); 32 << 10];
    let mut wanted = libc::pollfd { fd: INPUT, events: libc::POLLIN, revents: 0 };
    // SAFETY: it is given one valid entry.
    let mut is_ready = || unsafe { libc::poll(&mut wanted, 1, 0) != 0 };
    while count > 0 && is_ready() {
        let len = count.min(bin.len());
        match read(INPUT, &mut bin[..len]) {
            Ok(0) | Err(_) => return,
            Ok(removed) => count -= removed,
        }
    }
}

fn read(stream: c_int, buffer: &mut [MaybeUninit<u8>]) -> io::Result<usize> {
    // SAFETY: the pointer and the length are those of a slice.
    let read = || unsafe { libc::read(stream, buffer.as_mut_ptr().cast(), buffer.len()) };
    transfer(stream, libc::POLLIN, read)
}
