//! What differs on a terminal: colour, and the REPL's editor.

use std::process::Command;

use crate::pty::{CTRL_C, CTRL_D, Terminal, UP};
use crate::sandbox::{SNASKC, Sandbox};

/// `setsid` makes the terminal the controlling one, so that Ctrl-C sends a signal.
fn snaskc(sandbox: &Sandbox, arguments: &[&str]) -> Command {
    let mut command = sandbox.command("setsid");
    command.args(["--ctty", SNASKC]).args(arguments);
    command.env("TERM", "xterm").env_remove("NO_COLOR");
    command
}

#[test]
fn errors_are_coloured_unless_no_color_is_set() {
    let sandbox = Sandbox::new();
    sandbox.write("early.snask", "shoo nobody\n");
    sandbox.write("late.snask", "make zero = 0\nshoo 1 / zero\n");
    for arguments in [["check", "early.snask"], ["run", "late.snask"], ["interp", "late.snask"]] {
        for (no_color, is_coloured) in [("", true), ("1", false)] {
            let mut command = snaskc(&sandbox, &arguments);
            command.env("NO_COLOR", no_color);
            let (status, shown) = Terminal::start(command).end();
            assert_eq!((status, shown.contains('\x1b')), (Some(1), is_coloured), "{shown}");
        }
    }
}

#[test]
fn an_empty_line_ends_a_block_and_the_history_outlives_the_session() {
    let sandbox = Sandbox::new();
    let mut first = Terminal::start(snaskc(&sandbox, &["repl"]));
    first.enter(">>> ", "craft twice(x):").enter("... ", "\tback x * 2").enter("... ", "");
    first.enter(">>> ", "twice(21)").expect("42");
    first.enter(">>> ", "111 * 111").expect("12321").expect(">>> ").press(CTRL_D);
    assert_eq!(first.end().0, Some(0));

    let mut second = Terminal::start(snaskc(&sandbox, &["repl"]));
    second.enter(">>> ", UP).expect("12321").enter(">>> ", "exit(4)");
    assert_eq!(second.end().0, Some(4));
}

#[test]
fn ctrl_c_stops_an_entry_and_not_the_session() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(snaskc(&sandbox, &["repl"]));
    terminal.enter(">>> ", "make n = 6");
    terminal.enter(">>> ", "set n = [").expect("... ").press(CTRL_C);
    for _ in 0..2 {
        terminal.enter(">>> ", "shoo n * 111; loopy {}").expect("666").press(CTRL_C);
        terminal.expect("Interrupted");
    }
    terminal.enter(">>> ", "n * 7").expect("42");
}

#[test]
fn blocks_are_indented_for_the_user_and_tab_completes_a_name() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(snaskc(&sandbox, &["repl"]));
    terminal.enter(">>> ", "craft halve(number):");
    for line in [
        "when number % 2 is 0:",
        "back intd\t(number, 2)",
        "whenem:",
        "put(\"odd\")",
        "\x7fback 777",
        "",
    ] {
        terminal.enter("... ", line);
    }
    terminal.enter(">>> ", "hal\t(2468)").expect("1234");
    terminal.enter(">>> ", "halve(3)").expect("odd777");
}

#[test]
fn lines_that_bring_their_own_indentation_keep_it() {
    let sandbox = Sandbox::new();
    let mut terminal = Terminal::start(snaskc(&sandbox, &["repl"]));
    terminal.enter(">>> ", "craft total(n):");
    for line in ["    for i in range(4):", "        set n = n + 111", "    back n", ""] {
        terminal.enter("... ", line);
    }
    terminal.enter(">>> ", "total(0)").expect("444");
}
