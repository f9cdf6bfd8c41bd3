//! The signals that end a run: Ctrl-C, `kill`, and a terminal that closes.
//!
//! On the first of them the program writes its buffered output, lets Python end, and then dies of
//! that signal. All of that happens in signal handlers, so nothing here allocates or takes a lock.

use std::sync::atomic::AtomicI32;
use std::sync::atomic::Ordering::Relaxed;
use std::{mem, ptr};

use libc::c_int;

use super::{child, streams};

const ENDING: [c_int; 3] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP];

/// How long the last output may wait for its reader. Longer would serve a slower reader, and
/// leave a program on a full pipe deaf to `kill` for longer.
const SECONDS_TO_FLUSH: u32 = 1;

/// The first ending signal that came, or 0.
static RECEIVED: AtomicI32 = AtomicI32::new(0);

/// Makes a closed pipe, or a file over its size limit, a failed write instead of the program's end.
pub(crate) fn survive_failed_writes() {
    // SAFETY: ignoring a signal runs no code.
    unsafe {
        libc::signal(libc::SIGPIPE, libc::SIG_IGN);
        libc::signal(libc::SIGXFSZ, libc::SIG_IGN);
    }
}

/// A signal that is ignored, as under `nohup`, or that has a handler already, stays so.
pub(crate) fn set_up_signals() {
    survive_failed_writes();
    for signal in ENDING {
        // SAFETY: the record is plain data, which the call fills in.
        let is_default = unsafe {
            let mut before: libc::sigaction = mem::zeroed();
            libc::sigaction(signal, ptr::null(), &mut before);
            before.sa_sigaction == libc::SIG_DFL
        };
        if is_default {
            handle(signal, on_ending_signal);
        }
    }
}

fn handle(signal: c_int, handler: extern "C" fn(c_int)) {
    // SAFETY: the handlers of this module make only calls that are allowed in one.
    unsafe {
        let mut action: libc::sigaction = mem::zeroed();
        action.sa_sigaction = handler as usize;
        action.sa_flags = libc::SA_NODEFER | libc::SA_RESTART;
        libc::sigaction(signal, &action, ptr::null_mut());
    }
}

extern "C" fn on_ending_signal(signal: c_int) {
    // One request often comes twice: `timeout` signals the process, and then its group.
    if RECEIVED.compare_exchange(0, signal, Relaxed, Relaxed).is_ok() {
        handle(libc::SIGALRM, on_stuck_output);
        // SAFETY: a plain system call.
        unsafe { libc::alarm(SECONDS_TO_FLUSH) };
        finish_if_signalled();
    }
}

extern "C" fn on_stuck_output(_: c_int) {
    die();
}

/// Ends the program if a signal asked for that, unless the output buffer is in use. Whoever uses
/// the buffer calls this afterwards.
#[inline]
pub(super) fn finish_if_signalled() {
    if RECEIVED.load(Relaxed) != 0 && streams::flush_for_the_last_time() {
        die();
    }
}

#[cold]
fn die() -> ! {
    let signal = RECEIVED.load(Relaxed);
    // SAFETY: these are plain system calls.
    unsafe {
        libc::alarm(0);
        if child::ask_to_end() {
            // Whoever pressed Ctrl-C can press it again, but a `kill` may have nobody behind it.
            libc::signal(libc::SIGINT, libc::SIG_DFL);
            child::wait_for_end(signal != libc::SIGINT);
        }
        libc::signal(signal, libc::SIG_DFL);
        libc::raise(signal);
        libc::_exit(128 + signal)
    }
}

/// Holds back the signals that end a program until `work` is done.
pub(crate) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    // SAFETY: the sets are plain data, which these calls fill in.
    unsafe {
        let (mut held, mut before) = mem::zeroed();
        libc::sigemptyset(&mut held);
        for signal in ENDING {
            libc::sigaddset(&mut held, signal);
        }
        libc::pthread_sigmask(libc::SIG_BLOCK, &held, &mut before);
        let outcome = work();
        libc::pthread_sigmask(libc::SIG_SETMASK, &before, ptr::null_mut());
        outcome
    }
}
