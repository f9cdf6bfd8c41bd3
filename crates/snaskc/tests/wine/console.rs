//! The console, which Wine shows on a terminal.

use std::iter::repeat_n;
use std::time::Duration;
use std::{fs, thread};

use crate::pty::{CTRL_C, Terminal};
use crate::sandbox::{Runnable, Sandbox};
use crate::snaskc;

/// The program alone on a console, as after a double click.
fn on_console(sandbox: &Sandbox, words: &[String]) -> Terminal {
    // Until Wine first reads the terminal, that would turn an early Enter into Ctrl-J.
    let start = r#"stty -icrnl && exec setsid --ctty wine "$@""#;
    let mut command = sandbox.through(&["sh", "-c", start, "sh"], &[]);
    command.args(words);
    Terminal::start(command)
}

#[test]
fn accents_are_typed_and_shown() {
    let sandbox = Sandbox::new();
    for words in sandbox.both_ways("shoo \"Então?\"\ngrabtxt name\nshoo toupper(name)\n") {
        let mut console = on_console(&sandbox, &words);
        console.expect("Então?").press("ação€\r").expect("AÇÃO€");
        assert_eq!(console.end().0, Some(0));
    }
}

#[test]
fn an_error_has_colour_on_a_console_and_none_in_a_pipe() {
    let sandbox = Sandbox::new();
    for words in sandbox.both_ways("make zero = 0\nshoo 1 / zero\n") {
        let mut console = on_console(&sandbox, &words);
        console.expect("\x1b[91merror").expect("Enter").press("\r").end();
        let piped = sandbox.wine(&[]).args(words).run();
        assert!(piped.errors.starts_with("error") && !piped.errors.contains('\x1b'), "{piped:?}");
    }
}

#[test]
fn a_window_of_its_own_waits_after_an_error() {
    let sandbox = Sandbox::new();
    let [compiled, interpreted] = sandbox.both_ways("make zero = 0\nshoo 1 / zero\n");
    for words in [compiled, interpreted, vec![snaskc(), "run".into(), "main.snask".into()]] {
        let mut console = on_console(&sandbox, &words);
        console.expect("division-by-zero").expect("Enter").press("\r");
        let (status, rest) = console.end();
        assert_eq!((status, rest.contains("Enter")), (Some(1), false), "{rest}");
    }
}

#[test]
fn the_window_of_a_shell_does_not_wait() {
    let sandbox = Sandbox::new();
    sandbox.both_ways("make zero = 0\nshoo 1 / zero\n");
    let (_, shown) = on_console(&sandbox, &["cmd", "/c", "main.exe"].map(String::from)).end();
    assert!(shown.contains("division-by-zero") && !shown.contains("Enter"), "{shown}");
}

#[test]
fn ctrl_c_writes_what_was_printed_and_lets_python_save() {
    let sandbox = Sandbox::new();
    let source = "to use builtins\nto use os\nmake log = builtins.open(\"log\", \"w\")\n\
                  log.write(\"saved\")\nshoo \"ready\"\nput(\"unfinished\")\n\
                  os.mkdir(\"printed\")\nloopy {}\n";
    let [compiled, interpreted] = sandbox.both_ways(source);
    for words in [compiled, interpreted, vec![snaskc(), "run".into(), "main.snask".into()]] {
        let mut console = on_console(&sandbox, &words);
        console.expect("ready");
        // The unfinished line does not show, so only a file can tell that it has been printed.
        let pauses = repeat_n(Duration::from_millis(10), 10_000);
        let has_printed = |()| fs::remove_dir(sandbox.path("printed")).is_ok();
        assert!(pauses.map(thread::sleep).any(has_printed));
        console.press(CTRL_C).expect("unfinished");
        assert_ne!(console.end().0, Some(0));
        assert_eq!(sandbox.read("log"), b"saved");
    }
}

#[test]
fn ctrl_c_stops_an_entry_of_the_repl_and_not_the_session() {
    let sandbox = Sandbox::new();
    let mut console = on_console(&sandbox, &[snaskc(), "repl".into()]);
    console.expect(">>>").press("make n = 6; shoo n * 111; loopy {}\r").expect("666");
    console.press(CTRL_C).expect("Interrupted").expect(">>>").press("n * 1001\r").expect("6006");
    console.expect(">>>").press("exit()\r");
    assert_eq!(console.end().0, Some(0));
}
