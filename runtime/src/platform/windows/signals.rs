//! The events that end a run: Ctrl-C, Ctrl-Break, and a console window that closes.
//!
//! Windows reports each on a new thread. On the first of them the program writes its buffered
//! output and lets Python end, and then exits with the usual status for Ctrl-C.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, Once, OnceLock, mpsc};
use std::time::Duration;
use std::{mem, process, thread};

use windows_sys::Win32::Foundation::{STATUS_CONTROL_C_EXIT, TRUE};
use windows_sys::Win32::System::Console::{CTRL_BREAK_EVENT, CTRL_C_EVENT, SetConsoleCtrlHandler};
use windows_sys::core::BOOL;

use super::{child, streams};

/// How long the last output may wait for its reader. Longer would serve a slower reader, and
/// leave a program on a full pipe deaf to Ctrl-C for longer.
const TIME_TO_FLUSH: Duration = Duration::from_secs(1);

static IS_ENDING: AtomicBool = AtomicBool::new(false);
/// Held during work that must not be cut short.
static AT_WORK: Mutex<()> = Mutex::new(());
static INTERCEPTOR: OnceLock<Box<dyn Fn() -> bool + Send + Sync>> = OnceLock::new();

/// A failed write is never more than an error here.
pub(crate) fn survive_failed_writes() {}

pub(crate) fn set_up_signals() {
    static HANDLER: Once = Once::new();
    // SAFETY: the handler may run on any thread, at any time.
    HANDLER.call_once(|| _ = unsafe { SetConsoleCtrlHandler(Some(on_event), TRUE) });
}

/// Has Ctrl-C and Ctrl-Break call `is_handled` first, and end the process only if that gives false.
/// Only the first call has any effect.
pub fn intercept_ctrl_c(is_handled: impl Fn() -> bool + Send + Sync + 'static) {
    INTERCEPTOR.get_or_init(|| Box::new(is_handled));
    set_up_signals();
}

extern "system" fn on_event(event: u32) -> BOOL {
    let is_key = matches!(event, CTRL_C_EVENT | CTRL_BREAK_EVENT);
    if is_key && INTERCEPTOR.get().is_some_and(|is_handled| is_handled()) {
        return TRUE;
    }
    // A second event ends the program at once.
    if !IS_ENDING.swap(true, Ordering::Relaxed) {
        let (done, flushed) = mpsc::channel();
        let _ = thread::Builder::new().spawn(move || {
            streams::flush_for_the_last_time();
            done.send(())
        });
        let _ = flushed.recv_timeout(TIME_TO_FLUSH);
        mem::forget(AT_WORK.lock());
        child::let_end();
    }
    // Windows would give this status by itself, but Wine gives that of success.
    process::exit(STATUS_CONTROL_C_EXIT)
}

/// Stops this thread for good once the program is ending. Otherwise it could report that Python was
/// interrupted, or exit with a status of its own.
pub(super) fn stop_if_ending() {
    while IS_ENDING.load(Ordering::Relaxed) {
        thread::park();
    }
}

/// Holds back the events that end a program until `work` is done.
pub(crate) fn uninterrupted<T>(work: impl FnOnce() -> T) -> T {
    set_up_signals();
    let _held = AT_WORK.lock();
    work()
}
