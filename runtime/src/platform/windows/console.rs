//! The console window: its colours, and whether it outlives the program.

use std::io::{self, IsTerminal};
use std::os::windows::io::AsRawHandle;

use windows_sys::Win32::System::Console::{
    ENABLE_PROCESSED_OUTPUT, ENABLE_VIRTUAL_TERMINAL_PROCESSING, GetConsoleMode,
    GetConsoleProcessList, SetConsoleMode,
};

/// Has this terminal obey escape sequences, and gives whether it does.
pub(crate) fn enable_colour(terminal: &impl AsRawHandle) -> bool {
    let (console, mut mode) = (terminal.as_raw_handle(), 0);
    let wanted = ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    // SAFETY: these are plain system calls.
    unsafe {
        // A terminal that is not a console, such as Git Bash's, always obeys them.
        GetConsoleMode(console, &mut mode) == 0 || SetConsoleMode(console, mode | wanted) != 0
    }
}

/// Whether the window was made for this process, as by a double click, and so closes with it.
pub(crate) fn window_closes_at_exit() -> bool {
    let mut processes = [0; 2];
    // SAFETY: the pointer and the length are those of an array.
    let count = unsafe { GetConsoleProcessList(processes.as_mut_ptr(), processes.len() as u32) };
    count == 1 && io::stdin().is_terminal() && io::stderr().is_terminal()
}
