//! A child process that cannot outlive the program, and a channel to it.

use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{self, Child, Command, ExitStatus};

pub(crate) type Channel = std::os::unix::net::UnixStream;

pub(crate) const DEFAULT_PYTHON: &str = "python3";

/// Starts the command with the other end of a two-way channel as its standard input. The system
/// kills it when this thread ends, however that happens.
pub(crate) fn spawn_tethered(mut command: Command) -> io::Result<(Child, Channel)> {
    // A copy never takes the number of a standard stream that was closed, as an original may.
    let (ours, theirs) = Channel::pair().and_then(|(a, b)| Ok((a.try_clone()?, b.try_clone()?)))?;
    let parent = process::id();
    let tether = move || {
        // SAFETY: both are plain system calls.
        unsafe {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL as libc::c_ulong);
            if libc::getppid() as u32 != parent {
                libc::_exit(1);
            }
        }
        Ok(())
    };
    // SAFETY: `tether` allocates nothing and takes no lock, so it may run between fork and exec.
    unsafe { command.pre_exec(tether) };
    Ok((command.stdin(OwnedFd::from(theirs)).spawn()?, ours))
}

pub(crate) fn fatal_signal(status: ExitStatus) -> Option<i32> {
    status.signal()
}
