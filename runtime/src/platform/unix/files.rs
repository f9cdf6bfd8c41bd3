//! What replacing a file safely needs of the system.

use std::ffi::CString;
use std::fs::{self, File, OpenOptions};
use std::io;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

/// A file in the folder that vanishes, however the program ends, unless it is given a name.
/// Not every file system has them.
pub(crate) fn create_unnamed(folder: &Path, mode: u32) -> io::Result<File> {
    OpenOptions::new().write(true).mode(mode).custom_flags(libc::O_TMPFILE).open(folder)
}

/// A file that must not exist yet, with these permission bits less the umask.
pub(crate) fn create_draft(path: &Path, mode: u32) -> io::Result<File> {
    OpenOptions::new().write(true).mode(mode).create_new(true).open(path)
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

/// Renames the draft over the target, in one step.
pub(crate) fn put_in_place(draft: &Path, target: &Path) -> io::Result<()> {
    fs::rename(draft, target)
}

/// The stream of this process that a path such as `/dev/stdout` names, with its number. Opening
/// the path instead would start again at the top of a file that the stream is redirected to.
pub(crate) fn own_stream(path: &Path) -> Option<(i32, File)> {
    let number = match path.to_str()? {
        "/dev/stdin" => libc::STDIN_FILENO,
        "/dev/stdout" => libc::STDOUT_FILENO,
        "/dev/stderr" => libc::STDERR_FILENO,
        path => {
            path.strip_prefix("/dev/fd/").or(path.strip_prefix("/proc/self/fd/"))?.parse().ok()?
        }
    };
    // SAFETY: a number that is not open makes the call fail, and nothing else owns the copy.
    unsafe {
        let copy = libc::fcntl(number, libc::F_DUPFD_CLOEXEC, 0);
        (copy >= 0).then(|| (number, File::from_raw_fd(copy)))
    }
}
