//! Starts the processes of tests, so that none can make a test wait for ever.
//!
//! Each gets the default action for every signal, however the tests were started, and is killed at
//! a deadline. Tests use [`Launch`] instead of `Command`'s `spawn`, `output` and `status`.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::io;
use std::ops::{Deref, DerefMut};
use std::process::{Child, Command, Output, Stdio};
use std::sync::Once;
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// Only a process that hangs takes this long. Less would report a hang sooner, but could fail a
/// sound test on a busy machine.
const PATIENCE: Duration = Duration::from_secs(300);

/// The path of the `snaskc` under test: the one that cargo has built, unless `SNASK_TEST_RELEASED`
/// named another when the tests were compiled.
#[macro_export]
macro_rules! snaskc {
    () => {
        match option_env!("SNASK_TEST_RELEASED") {
            Some(released) => released,
            None => env!("CARGO_BIN_EXE_snaskc"),
        }
    };
}

pub trait Launch {
    /// As `spawn`.
    fn launch(&mut self) -> io::Result<Running>;

    /// As `output`: the input is empty unless it was set, and both outputs are captured.
    fn finish(&mut self) -> io::Result<Output>;
}

/// A child that is killed at its deadline, or when it is dropped.
pub struct Running {
    /// `None` only once its output has been taken.
    child: Option<Child>,
    /// Dropping this calls off the thread that waits for the deadline.
    _watch: Sender<()>,
}

/// A command whose input is empty unless it is set, as `finish` expects.
pub fn command(program: impl AsRef<std::ffi::OsStr>) -> Command {
    let mut command = Command::new(program);
    command.stdin(Stdio::null());
    command
}

/// Whether a tool that some tests can use is absent.
pub fn is_missing(tool: &str) -> bool {
    command(tool).arg("--version").finish().is_err()
}

impl Launch for Command {
    fn launch(&mut self) -> io::Result<Running> {
        launch_within(self, PATIENCE)
    }

    fn finish(&mut self) -> io::Result<Output> {
        self.stdout(Stdio::piped()).stderr(Stdio::piped()).launch()?.wait_with_output()
    }
}

fn launch_within(command: &mut Command, patience: Duration) -> io::Result<Running> {
    static SIGNALS: Once = Once::new();
    SIGNALS.call_once(system::give_children_default_signals);
    let child = command.spawn()?;
    let (id, description) = (child.id(), format!("{command:?}"));
    let (watch, called_off) = mpsc::channel();
    thread::spawn(move || {
        if called_off.recv_timeout(patience) == Err(RecvTimeoutError::Timeout) {
            eprintln!("killed after {patience:?}: {description}");
            system::kill_with_descendants(id);
        }
    });
    Ok(Running { child: Some(child), _watch: watch })
}

impl Running {
    pub fn wait_with_output(mut self) -> io::Result<Output> {
        self.child.take().expect("it is taken once").wait_with_output()
    }
}

impl Deref for Running {
    type Target = Child;

    fn deref(&self) -> &Child {
        self.child.as_ref().expect("it is taken last")
    }
}

impl DerefMut for Running {
    fn deref_mut(&mut self) -> &mut Child {
        self.child.as_mut().expect("it is taken last")
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        if let Some(child) = &mut self.child
            && matches!(child.try_wait(), Ok(None))
        {
            system::kill_with_descendants(child.id());
            let _ = child.wait();
        }
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use std::os::unix::process::ExitStatusExt;

    use super::*;

    /// The output ends only when `sleep`, which shares the pipe, has ended too.
    #[test]
    fn the_deadline_ends_a_process_and_those_that_it_started() {
        let mut shell = command("sh");
        shell.args(["-c", "sleep 200; echo survived"]).stdout(Stdio::piped());
        let running = launch_within(&mut shell, Duration::from_millis(300)).unwrap();
        let ended = running.wait_with_output().unwrap();
        assert_eq!((ended.status.signal(), ended.stdout.len()), (Some(9), 0));
    }

    #[test]
    fn a_child_dies_of_ctrl_c() {
        let ended = command("sh").args(["-c", "kill -INT $$; exit 0"]).finish().unwrap();
        assert_eq!(ended.status.signal(), Some(2));
    }

    /// Runs the test above as a shell runs a background job.
    #[test]
    fn a_signal_that_the_tests_ignore_is_not_ignored_by_their_children() {
        let mut shell = command("sh");
        shell.args(["-c", r#"trap '' INT; exec "$0" --exact tests::a_child_dies_of_ctrl_c"#]);
        let ended = shell.arg(std::env::current_exe().unwrap()).finish().unwrap();
        assert!(String::from_utf8_lossy(&ended.stdout).contains("1 passed"), "{ended:?}");
    }
}
