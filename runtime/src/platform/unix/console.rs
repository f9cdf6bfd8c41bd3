//! The terminal: its colours, and whether it outlives the program.

/// Gives whether the terminal on standard error obeys escape sequences.
pub(crate) fn enable_colour() -> bool {
    true
}

/// A terminal here belongs to a shell.
pub(crate) fn window_closes_at_exit() -> bool {
    false
}
