//! Typing at a terminal, and reading what it shows.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{Read, Write};
use std::os::unix::ffi::OsStrExt;
use std::process::Command;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};
use snask_testing::{Launch, Running};

pub const CTRL_C: &str = "\x03";
pub const CTRL_D: &str = "\x04";
pub const UP: &str = "\x1b[A";

/// Only a program that hangs is silent this long.
const PATIENCE: Timespec = Timespec { tv_sec: 120, tv_nsec: 0 };

/// A command on a pseudo-terminal of its own.
pub struct Terminal {
    device: File,
    child: Running,
    unread: String,
}

impl Terminal {
    pub fn start(mut command: Command) -> Terminal {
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
    pub fn expect(&mut self, text: &str) -> &mut Terminal {
        while !self.unread.contains(text) {
            assert!(self.read(), "no {text:?} in {:?}", self.unread);
        }
        self.unread = self.unread.split_once(text).unwrap().1.into();
        self
    }

    pub fn press(&mut self, keys: &str) -> &mut Terminal {
        self.device.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Types a line at this prompt.
    #[track_caller]
    pub fn enter(&mut self, prompt: &str, line: &str) -> &mut Terminal {
        self.expect(prompt).press(line).press("\r").expect("\n")
    }

    /// The exit status, and the rest of what was shown.
    pub fn end(&mut self) -> (Option<i32>, String) {
        while self.read() {}
        (self.child.wait().unwrap().code(), self.unread.clone())
    }
}
