//! Signals and process trees on Unix.

use std::fs;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use rustix::process::{Pid, Signal, kill_process};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::flag;

/// A shell's background job ignores `SIGINT` and `SIGQUIT`, `nohup` ignores `SIGHUP`, and a child
/// inherits that. A signal that is *caught* goes back to its default in a child, so this catches them.
pub fn give_children_default_signals() {
    for (signal, is_fatal) in [(SIGINT, true), (SIGQUIT, true), (SIGTERM, true), (SIGHUP, false)] {
        flag::register_conditional_default(signal, Arc::new(AtomicBool::new(is_fatal)))
            .expect("these signals can be caught");
    }
}

/// A descendant could otherwise keep a pipe open that the test is reading. Only Linux lists them.
pub fn kill_with_descendants(id: u32) {
    let threads = fs::read_dir(format!("/proc/{id}/task")).into_iter().flatten().flatten();
    let lists =
        Vec::from_iter(threads.flat_map(|it| fs::read_to_string(it.path().join("children"))));
    if let Some(pid) = Pid::from_raw(id as i32) {
        let _ = kill_process(pid, Signal::KILL);
    }
    let children = lists.iter().flat_map(|list| list.split_whitespace()).flat_map(str::parse);
    children.for_each(kill_with_descendants);
}
