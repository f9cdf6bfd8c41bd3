//! Tests of what programs do to the world around them: files, servers and Python.
//!
//! Each runs interpreted and compiled. What needs only a program and its output is in `tests/world`.

/// Ends a test early, saying that it is skipped, where Python is not installed.
macro_rules! needs_python {
    () => {
        if crate::sandbox::is_missing("python3") {
            return;
        }
    };
}

mod access;
mod authority;
mod documents;
mod files;
mod folders;
mod http;
mod https;
mod posting;
mod python;
#[allow(dead_code, reason = "shared with the tests of the command line")]
#[path = "../cli/sandbox.rs"]
mod sandbox;
mod server;
mod sharing;
mod signals;
mod spreadsheets;
mod way;
mod window;
