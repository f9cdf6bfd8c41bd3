//! Process trees on Windows.

use std::process::Command;

/// Windows has no signals to inherit.
pub fn give_children_default_signals() {}

/// A descendant could otherwise keep a pipe open that the test is reading.
pub fn kill_with_descendants(id: u32) {
    let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &id.to_string()]).output();
}
