//! What differs on a terminal: colour, and the REPL's editor.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::process::Command;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use snask_testing::{Launch, Running};

use crate::sandbox::{SNASKC, Sandbox};

const CTRL_C: &str = "\x03";
const CTRL_D: &str = "\x04";
const UP: &str = "\x1b[A";

/// Only a program that hangs is silent this long.
const PATIENCE: Timespec = Timespec { tv_sec: 120, tv_nsec: 0 };

/// `snaskc` on a pseudo-terminal of its own.
struct Terminal {
    device: File,
    child: Running,
    unread: String,
}

impl Terminal {
    fn start(mut command: Command) -> Terminal {
        let device =
            openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
        grantpt(&device).and_then(|()| unlockpt(&device)).unwrap();
        let name = ptsname(&device, Vec::new()).unwrap();
        let path = OsStr::from_bytes(name.as_bytes());
        let open = || File::options().read(true).write(true).open(path).unwrap();
        let child = command.stdin(open()).stdout(open()).stderr(open()).launch().unwrap();
        Terminal { device: device.into(), child, unread: String::new() }
    }

    /// Returns whether there was more.
    fn read(&mut self) -> bool {
        let ready = poll(&mut [PollFd::new(&self.device, PollFlags::IN)], Some(&PATIENCE)).unwrap();
        assert!(ready > 0, "silence after {:?}", self.unread);
        let mut bytes = [0; 4096];
        let count = self.device.read(&mut bytes).unwrap_or(0);
        self.unread += &String::from_utf8_lossy(&bytes[..count]);
        count > 0
    }

    #[track_caller]
    fn expect(&mut self, text: &str) -> &mut Terminal {
        while !self.unread.contains(text) {
            assert!(self.read(), "no {text:?} in {:?}", self.unread);
        }
        self.unread = self.unread.split_once(text).unwrap().1.into();
        self
    }

    fn press(&mut self, keys: &str) -> &mut Terminal {
        self.device.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Types a line at this prompt.
    #[track_caller]
    fn enter(&mut self, prompt: &str, line: &str) -> &mut Terminal {
        self.expect(prompt).press(line).press("\r").expect("\n")
    }

    /// The exit status, and the rest of what was shown.
    fn end(&mut self) -> (Option<i32>, String) {
        while self.read() {}
        (self.child.wait().unwrap().code(), self.unread.clone())
    }
}

/// `setsid` makes the terminal the controlling one, so that Ctrl-C sends a signal.
fn snaskc(sandbox: &Sandbox, arguments: &[&str]) -> Command {
    let mut command = sandbox.command("setsid");
    command.args(["--ctty", SNASKC]).args(arguments);
    command.env("TERM", "xterm").env_remove("NO_COLOR").env_remove("XDG_STATE_HOME");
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
