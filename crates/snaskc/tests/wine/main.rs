//! Tests of what is special about Windows, run under Wine with a `snaskc.exe`.
//!
//! `cargo test` leaves them out. `.ci/targets` builds what they need, and runs them.

#[path = "../world/authority.rs"]
mod authority;
mod commands;
mod console;
mod programs;
#[allow(dead_code, reason = "shared with the tests of the command line")]
#[path = "../cli/pty.rs"]
mod pty;
#[allow(dead_code, reason = "shared with the tests of the command line")]
#[path = "../cli/sandbox.rs"]
mod sandbox;
#[allow(dead_code, reason = "shared with the tests of the outside world")]
#[path = "../world/server.rs"]
mod server;

use std::env;
use std::process::Command;

use sandbox::{Runnable, Sandbox};

/// The path of `snaskc.exe`.
fn snaskc() -> String {
    env::var("SNASK_TEST_EXE").expect("`.ci/targets` names the snaskc.exe to test")
}

/// A path of this machine, as Wine's programs see it.
fn windows_path(path: &str) -> String {
    format!("Z:{}", path.replace('/', "\\"))
}

impl Sandbox {
    fn wine(&self, words: &[&str]) -> Command {
        self.through(&["wine"], words)
    }

    fn snaskc_exe(&self, arguments: &[&str]) -> Command {
        self.through(&["wine", &snaskc()], arguments)
    }

    /// Runs lines of a batch file, in which `%SNASKC%` is `snaskc.exe` and `local` holds its cache.
    fn batch(&self, lines: &[&str]) -> Command {
        let start = format!(
            "@echo off\nset SNASKC={}\nset LOCALAPPDATA=%CD%\\local",
            windows_path(&snaskc())
        );
        self.write("test.bat", format!("{start}\n{}\n", lines.join("\n")).replace('\n', "\r\n"));
        self.wine(&["cmd", "/c", "test.bat"])
    }

    fn through(&self, start: &[&str], words: &[&str]) -> Command {
        let mut command = self.command(start[0]);
        // Wine finds its server through the temporary folder.
        match env::var_os("TMPDIR") {
            Some(folder) => command.env("TMPDIR", folder),
            None => command.env_remove("TMPDIR"),
        };
        command.args(&start[1..]).args(words).env_remove("NO_COLOR").env("TERM", "xterm");
        command
    }

    /// Makes `main.exe` of this source, and gives the words that run it: compiled, and interpreted.
    fn both_ways(&self, source: &str) -> [Vec<String>; 2] {
        self.write("main.snask", source);
        self.snaskc_exe(&["main.snask"]).run().prints("");
        [vec!["main.exe".into()], vec![snaskc(), "interp".into(), "main.snask".into()]]
    }
}
