//! A child process that cannot outlive the program, and a channel to it.

use std::ffi::OsString;
use std::os::fd::AsRawFd;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{self, Child, Command, ExitStatus};
use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::Relaxed;
use std::{io, ptr};

pub(crate) type Channel = std::os::unix::net::UnixStream;

/// How long a child gets to notice by itself that the program is ending, before it is interrupted.
/// Longer would spare a slow Ctrl-C handler of its own, and make `kill` slower.
const MILLISECONDS_TO_NOTICE: u32 = 250;
/// How long it then gets to save its data, where the wait has a limit.
const MILLISECONDS_TO_END: u32 = 3000;

/// The latest child's process id, or 0, and our end of its channel. Signal handlers read them.
static CHILD: AtomicI32 = AtomicI32::new(0);
static CHANNEL: AtomicI32 = AtomicI32::new(0);

pub(crate) fn default_python() -> OsString {
    "python3".into()
}

/// Starts the command with one more argument: the descriptor of its end of a two-way channel.
/// The system kills it when this thread ends, however that happens.
pub(crate) fn spawn_tethered(mut command: Command) -> io::Result<(Child, Channel)> {
    // A copy never takes the number of a standard stream that was closed, as an original may.
    let (ours, theirs) = Channel::pair().and_then(|(a, b)| Ok((a.try_clone()?, b.try_clone()?)))?;
    let (parent, inherited) = (process::id(), theirs.as_raw_fd());
    let tether = move || {
        // SAFETY: these are plain system calls.
        unsafe {
            libc::fcntl(inherited, libc::F_SETFD, 0);
            super::kernel::die_with_parent();
            if libc::getppid() as u32 != parent {
                libc::_exit(1);
            }
        }
        Ok(())
    };
    // SAFETY: `tether` allocates nothing and takes no lock, so it may run between fork and exec.
    unsafe { command.pre_exec(tether) };
    let child = command.arg(inherited.to_string()).spawn()?;
    CHANNEL.store(ours.as_raw_fd(), Relaxed);
    CHILD.store(child.id() as i32, Relaxed);
    Ok((child, ours))
}

/// False if a read of the channel would have to wait.
pub(crate) fn may_read_now(channel: &Channel) -> bool {
    let mut wanted = libc::pollfd { fd: channel.as_raw_fd(), events: libc::POLLIN, revents: 0 };
    // SAFETY: it is given one valid entry.
    unsafe { libc::poll(&mut wanted, 1, 0) != 0 }
}

/// Hangs up on the child, and interrupts it with `SIGUSR2` if it is too busy to notice. Gives
/// whether it is still running. A signal handler may call this.
pub(super) fn ask_to_end() -> bool {
    if !outlasts(0) {
        return false;
    }
    // SAFETY: a plain system call.
    unsafe { libc::shutdown(CHANNEL.load(Relaxed), libc::SHUT_RDWR) };
    // SAFETY: a plain system call. The id is still the child's, since it has not been reaped.
    outlasts(MILLISECONDS_TO_NOTICE)
        && unsafe { libc::kill(CHILD.load(Relaxed), libc::SIGUSR2) } == 0
}

/// A signal handler may call this.
pub(super) fn wait_for_end(has_limit: bool) {
    while outlasts(MILLISECONDS_TO_END) && !has_limit {}
}

/// Waits for the child to end, and gives whether it is still running after this long.
fn outlasts(milliseconds: u32) -> bool {
    let child = CHILD.load(Relaxed);
    // SAFETY: a plain system call.
    let is_running =
        || child != 0 && unsafe { libc::waitpid(child, ptr::null_mut(), libc::WNOHANG) } == 0;
    // SAFETY: with no entries it only sleeps.
    let pause = || unsafe { libc::poll(ptr::null_mut(), 0, 1) };
    for _ in 0..milliseconds {
        if !is_running() {
            return false;
        }
        pause();
    }
    is_running()
}

pub(crate) fn fatal_signal(status: ExitStatus) -> Option<i32> {
    status.signal()
}
