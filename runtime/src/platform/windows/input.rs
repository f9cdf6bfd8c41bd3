//! Standard input, read in large blocks.
//!
//! A console is read as UTF-16, by the standard library, and Ctrl-Z ends its input.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::os::windows::io::{AsHandle, AsRawHandle};

use windows_sys::Win32::Storage::FileSystem::{FILE_TYPE_DISK, GetFileType};

/// At least 8 kB, so that a read skips the standard library's own buffer, whose bytes `unread_input`
/// could not put back. More would make fewer system calls, but zero more bytes before each.
const READ_SIZE: usize = 32 << 10;

/// Appends what standard input has ready, within the buffer's capacity, waiting for at least a
/// byte. At its end, that is 0 bytes.
pub(crate) fn read_input(buffer: &mut Vec<u8>) -> io::Result<usize> {
    let len = buffer.len();
    buffer.resize(buffer.capacity().min(len + READ_SIZE), 0);
    let outcome = io::stdin().read(&mut buffer[len..]);
    buffer.truncate(len + outcome.as_ref().unwrap_or(&0));
    outcome
}

/// Puts back the last `count` bytes that were read, if the input is a file, for any process to read
/// again. Gives the number that went back.
pub(crate) fn unread_input(count: usize) -> usize {
    // SAFETY: a plain system call. Seeking in a pipe would seem to succeed.
    let is_file =
        count > 0 && unsafe { GetFileType(io::stdin().as_raw_handle()) } == FILE_TYPE_DISK;
    let seek =
        || File::from(io::stdin().as_handle().try_clone_to_owned()?).seek_relative(-(count as i64));
    if is_file && seek().is_ok() { count } else { 0 }
}
