//! What replacing a file safely needs of the system.

use std::fs::{self, File, OpenOptions};
use std::io;
use std::os::fd::FromRawFd;
use std::os::unix::fs::OpenOptionsExt;
use std::path::Path;

pub(crate) use super::kernel::{create_unnamed, give_name};

/// A file that must not exist yet, with these permission bits less the umask.
pub(crate) fn create_draft(path: &Path, mode: u32) -> io::Result<File> {
    OpenOptions::new().write(true).mode(mode).create_new(true).open(path)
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
