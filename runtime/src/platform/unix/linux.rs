//! What Linux does in a way of its own. `macos.rs` has the same items.

use std::ffi::{CStr, CString, c_int, c_void};
use std::fs::{File, OpenOptions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

/// For the mapping that holds a stack.
pub(super) const STACK_FLAGS: c_int = libc::MAP_STACK;

/// Copies up to so many bytes from one pipe to another, and leaves them in the first.
pub(super) const COPY_FROM_PIPE: Option<fn(c_int, c_int, usize) -> isize> =
    // SAFETY: a plain system call.
    Some(|from, to, len| unsafe { libc::tee(from, to, len, 0) });

const ACCESS_LIST: &CStr = c"system.posix_acl_access";
/// These attributes vouch for the old content, so writing to the file would drop them too.
const ABOUT_CONTENT: [&CStr; 3] = [c"security.capability", c"security.ima", c"security.evm"];
/// Linux's limit on an attribute's value, and on the list of names.
const MAX_ATTRIBUTE_SIZE: usize = 64 << 10;

/// The frame pointer of the code that a signal stopped.
pub(super) fn frame_pointer(context: &libc::ucontext_t) -> usize {
    cfg_select! {
        target_arch = "x86_64" => context.uc_mcontext.gregs[libc::REG_RBP as usize] as usize,
        target_arch = "aarch64" => context.uc_mcontext.regs[29] as usize,
    }
}

/// Has the system kill this process when the thread that started it ends.
pub(super) fn die_with_parent() {
    // SAFETY: a plain system call.
    unsafe { libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong) };
}

/// Provides these pages at once.
#[inline]
pub(super) fn populate(pages: *mut c_void, size: usize) {
    // SAFETY: this changes no content. A kernel that does not know it does nothing.
    unsafe { libc::madvise(pages, size, libc::MADV_POPULATE_WRITE) };
}

/// A file in the folder that vanishes, however the program ends, unless it is given a name.
/// Not every file system has them.
pub(crate) fn create_unnamed(folder: &Path, mode: u32) -> io::Result<File> {
    OpenOptions::new().write(true).mode(mode).custom_flags(libc::O_TMPFILE).open(folder)
}

pub(crate) fn give_name(file: &File, path: &Path) -> io::Result<()> {
    let from = CString::new(format!("/proc/self/fd/{}", file.as_raw_fd()))?;
    let to = CString::new(path.as_os_str().as_bytes())?;
    let here = libc::AT_FDCWD;
    // SAFETY: both paths are C strings.
    match unsafe { libc::linkat(here, from.as_ptr(), here, to.as_ptr(), libc::AT_SYMLINK_FOLLOW) } {
        0 => Ok(()),
        _ => Err(io::Error::last_os_error()),
    }
}

/// Copies the access control list and the extended attributes.
pub(super) fn copy_attributes(original: &File, file: &File) -> io::Result<()> {
    let (from, to) = (original.as_raw_fd(), file.as_raw_fd());
    // SAFETY: the name is a C string. This drops the list that a new file inherits from its folder.
    unsafe { libc::fremovexattr(to, ACCESS_LIST.as_ptr()) };
    // SAFETY: `filled` passes a buffer and its size.
    let names = filled(|buffer, size| unsafe { libc::flistxattr(from, buffer.cast(), size) });
    let names = names.unwrap_or_default();
    let names = names.split_inclusive(|&byte| byte == 0).flat_map(CStr::from_bytes_with_nul);
    for name in names.filter(|name| !ABOUT_CONTENT.contains(name)) {
        // SAFETY: the name is a C string, and `filled` passes a buffer and its size.
        let read = |buffer: *mut u8, size| unsafe {
            libc::fgetxattr(from, name.as_ptr(), buffer.cast(), size)
        };
        let copied = filled(read).and_then(|value| {
            // SAFETY: the name is a C string, and the pointer and the length are those of a slice.
            let status = unsafe {
                libc::fsetxattr(to, name.as_ptr(), value.as_ptr().cast(), value.len(), 0)
            };
            if status == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
        });
        // Access lists are in `system`. Another attribute may be beyond this user's rights.
        if name.to_bytes().starts_with(b"system.") {
            copied?;
        }
    }
    Ok(())
}

/// What a system call writes into a buffer, given that it returns the number of bytes.
fn filled(call: impl Fn(*mut u8, usize) -> isize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(MAX_ATTRIBUTE_SIZE);
    let len = call(bytes.as_mut_ptr(), MAX_ATTRIBUTE_SIZE);
    let len = usize::try_from(len).map_err(|_| io::Error::last_os_error())?;
    // SAFETY: the call has written that many bytes.
    unsafe { bytes.set_len(len) };
    Ok(bytes)
}
