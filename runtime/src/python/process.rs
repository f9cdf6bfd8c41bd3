//! The Python process: starting it, exchanging messages with it, and stopping it.
//!
//! It shares the program's input and output, and so do the commands that it starts. Requests travel
//! on a channel of their own, which no module's printing or reading can touch.

use std::io::{BufReader, Read, Write};
use std::net::Shutdown;
use std::path::Path;
use std::process::{Child, Command};
use std::time::{Duration, Instant};
use std::{env, thread};

use snask_source::Code;
use snask_source::catalog::{files, python as say};

use super::polling::Polling;
use super::{surroundings, wire};
use crate::files::{first_folder, own_folder, read_all};
use crate::platform::{self, Channel};
use crate::{Error, Result, Value, console};

const SURROUNDINGS: &str = include_str!("surroundings.py");
const WIRE: &str = include_str!("wire.py");
const BRIDGE: &str = include_str!("bridge.py");
/// Makes a module of each of the next two arguments and runs the one after, once no file in the
/// working folder can pass for a standard module.
const LAUNCH: &str = "import sys; sys.path[:] = filter(None, sys.path); \
    [exec(sys.argv.pop(1), vars(sys.modules.setdefault(name, type(sys)(name)))) \
    for name in ('surroundings', 'wire')]; exec(sys.argv.pop(1))";

// Windows allows a command line 32,767 characters, with the escapes of quotes and two paths.
const _: () = assert!(SURROUNDINGS.len() + WIRE.len() + BRIDGE.len() < 30_000);

/// How long a Python that has stopped answering gets to exit, before it is killed. Longer would
/// more often learn its exit status, and report the error later.
const TIME_TO_EXIT: Duration = Duration::from_secs(3);

pub(super) struct Python {
    child: Child,
    /// Buffered, so that a small message takes one call of the system.
    channel: BufReader<Channel>,
    polling: Polling,
}

/// The Python that `SNASK_PYTHON` names, or else the system's usual one.
pub fn python_command() -> Command {
    let chosen = env::var_os("SNASK_PYTHON").filter(|name| !name.is_empty());
    let name = chosen.unwrap_or_else(platform::default_python);
    // Its own path and `PYTHONPATH` may be relative to where the program started. The first
    // message then takes it to where the program is now.
    let Some(folder) = first_folder() else { return Command::new(name) };
    let is_path = Path::new(&name).components().count() > 1;
    let mut command = Command::new(if is_path { folder.join(name).into() } else { name });
    command.current_dir(folder);
    command
}

impl Python {
    pub(super) fn start() -> Result<Python> {
        let mut command = python_command();
        let name = command.get_program().to_owned();
        // Unbuffered, and leaving no `__pycache__` among the user's files.
        command.args(["-u", "-B", "-c", LAUNCH, SURROUNDINGS, WIRE, BRIDGE]);
        command.arg(own_folder().unwrap_or_default());
        let (child, channel) = platform::spawn_tethered(command).map_err(|error| {
            let message = say::cannot_start(name.display(), files::reason(&error));
            Error::new(Code::Python, message).with_help(say::install_python())
        })?;
        Ok(Python { child, channel: BufReader::new(channel), polling: Polling::default() })
    }

    pub(super) fn send(&mut self, frame: &[u8]) -> Result<()> {
        self.share_surroundings();
        self.channel.get_mut().write_all(frame).map_err(|_| self.stopped())
    }

    /// Leaves Python the rest of the input, and tells it of a new working folder.
    fn share_surroundings(&mut self) {
        console::give_back_input();
        if let Some(note) = surroundings::note_of_changes() {
            // If Python is gone, the next message finds that out.
            let _ = self.channel.get_mut().write_all(&note);
        }
    }

    pub(super) fn receive(&mut self) -> Result<Vec<Value>> {
        self.polling.wait(|| platform::may_read_now(self.channel.get_ref()));
        loop {
            let mut size = [0; wire::WORD];
            self.channel.read_exact(&mut size).map_err(|_| self.stopped())?;
            let size = i64::from_le_bytes(size);
            let mut content = (&mut self.channel).take(size.unsigned_abs());
            let frame = read_all(&mut content, 0, &|_| wire::garbled())?;
            if content.limit() > 0 {
                return Err(self.stopped());
            }
            if size >= 0 {
                return wire::decode(&frame);
            }
            // To go on in two folders would have one side work on the wrong files.
            surroundings::follow(&frame).inspect_err(|_| self.stop())?;
        }
    }

    #[cold]
    fn stopped(&mut self) -> Error {
        let _ = self.channel.get_mut().shutdown(Shutdown::Both);
        let since = Instant::now();
        while matches!(self.child.try_wait(), Ok(None)) && since.elapsed() < TIME_TO_EXIT {
            thread::sleep(Duration::from_millis(1));
        }
        let _ = self.child.kill();
        let status = self.child.wait().ok();
        let how = match status.and_then(platform::fatal_signal) {
            Some(signal) => say::killed(signal),
            None => say::exited(status.and_then(|status| status.code()).unwrap_or_default()),
        };
        Error::new(Code::Python, say::stopped(how))
    }

    /// Hangs up, which Python takes as the sign to exit, and waits until it has saved its data.
    pub(super) fn stop(&mut self) {
        self.share_surroundings();
        let _ = self.channel.get_mut().shutdown(Shutdown::Both);
        let _ = self.child.wait();
    }
}
