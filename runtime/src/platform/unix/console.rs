//! The terminal: its colours, and whether it outlives the program.

/// Gives whether this terminal obeys escape sequences.
pub(crate) fn enable_colour<T>(_terminal: &T) -> bool {
    true
}

/// A terminal here belongs to a shell.
pub(crate) fn window_closes_at_exit() -> bool {
    false
}
