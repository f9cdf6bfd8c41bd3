//! What macOS does in a way of its own. `linux.rs` has the same items.

use std::ffi::{c_int, c_void};
use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::fd::AsRawFd;
use std::path::Path;
use std::ptr;

pub(super) const STACK_FLAGS: c_int = 0;

/// A pipe's bytes cannot be seen here without taking them.
pub(super) const COPY_FROM_PIPE: Option<fn(c_int, c_int, usize) -> isize> = None;

/// The frame pointer of the code that a signal stopped.
pub(super) fn frame_pointer(context: &libc::ucontext_t) -> usize {
    // SAFETY: the kernel has pointed this at the registers.
    let registers = unsafe { &(*context.uc_mcontext).__ss };
    cfg_select! {
        target_arch = "x86_64" => registers.__rbp as usize,
        target_arch = "aarch64" => registers.__fp as usize,
    }
}

/// There is no such tie here. Python still ends when it finds its channel closed.
pub(super) fn die_with_parent() {}

#[inline]
pub(super) fn populate(_pages: *mut c_void, _size: usize) {}

/// Every file has a name here.
pub(crate) fn create_unnamed(_folder: &Path, _mode: u32) -> io::Result<File> {
    Err(ErrorKind::Unsupported.into())
}

pub(crate) fn give_name(_: &File, _: &Path) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

/// Copies the access control list and the extended attributes.
pub(super) fn copy_attributes(original: &File, file: &File) -> io::Result<()> {
    // SAFETY: both descriptors are open.
    let copy = |part| unsafe {
        libc::fcopyfile(original.as_raw_fd(), file.as_raw_fd(), ptr::null_mut(), part)
    };
    // An attribute may be beyond this user's rights.
    copy(libc::COPYFILE_XATTR);
    let failure = (copy(libc::COPYFILE_ACL) != 0).then(io::Error::last_os_error);
    failure.filter(|error| error.raw_os_error() != Some(libc::ENOTSUP)).map_or(Ok(()), Err)
}
