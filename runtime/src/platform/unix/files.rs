//! What replacing a file safely needs of the system.

use std::ffi::CString;
use std::fs::{File, Metadata, OpenOptions};
use std::io;
use std::os::fd::{AsRawFd, FromRawFd};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt, fchown};
use std::path::Path;

/// A file in the folder that vanishes, however the program ends, unless it is given a name.
/// Not every file system has them.
pub(crate) fn create_unnamed(folder: &Path) -> io::Result<File> {
    OpenOptions::new().write(true).custom_flags(libc::O_TMPFILE).open(folder)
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

/// Gives the file the mode of another, and its owner and group as far as this user may.
pub(crate) fn copy_access(original: &Metadata, file: &File) -> io::Result<()> {
    let group = Some(original.gid());
    let _ = fchown(file, Some(original.uid()), group).or_else(|_| fchown(file, None, group));
    // A file system with no modes refuses even a change that changes nothing.
    if file.metadata()?.permissions() == original.permissions() {
        return Ok(());
    }
    file.set_permissions(original.permissions())
}

/// The stream of this process that a path such as `/dev/stdout` names. Opening the path instead
/// would start again at the top of a file that the stream is sent to.
pub(crate) fn own_stream(path: &Path) -> Option<File> {
    let number = match path.to_str()? {
        "/dev/stdout" => libc::STDOUT_FILENO,
        "/dev/stderr" => libc::STDERR_FILENO,
        path => {
            path.strip_prefix("/dev/fd/").or(path.strip_prefix("/proc/self/fd/"))?.parse().ok()?
        }
    };
    // SAFETY: a number that is not open makes the call fail, and nothing else owns the copy.
    unsafe {
        let copy = libc::fcntl(number, libc::F_DUPFD_CLOEXEC, 0);
        (copy >= 0).then(|| File::from_raw_fd(copy))
    }
}

/// Holds back the signals that end a program until `work` is done.
pub(crate) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    // SAFETY: the sets are plain data, which these calls fill in.
    unsafe {
        let (mut held, mut before) = std::mem::zeroed();
        libc::sigemptyset(&mut held);
        for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP] {
            libc::sigaddset(&mut held, signal);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &held, &mut before);
        let outcome = work();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, std::ptr::null_mut());
        outcome
    }
}
