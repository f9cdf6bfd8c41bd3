//! The ways to run a program.

use std::env;
use std::ffi::OsStr;
use std::path::Path;
use std::process::{ExitStatus, Output};
use std::time::Duration;

use assert_cmd::Command;

const SNASKC: &str = env!("CARGO_BIN_EXE_snaskc");

/// Only a program that hangs takes this long.
const PATIENCE: Duration = Duration::from_secs(180);

#[derive(Clone, Copy)]
pub enum Mode {
    Interpreted,
    Unoptimised,
    Optimised,
}

#[derive(Clone)]
pub struct Run {
    pub was_rejected: bool,
    pub status: ExitStatus,
    pub output: Vec<u8>,
    /// The compiler's, then the program's.
    pub errors: String,
}

impl Mode {
    /// All of them, or those that `SNASK_TEST_MODES` lists.
    pub fn chosen() -> Vec<Mode> {
        let all = [Mode::Interpreted, Mode::Unoptimised, Mode::Optimised];
        let Ok(names) = env::var("SNASK_TEST_MODES") else { return all.into() };
        let named = |name| all.into_iter().find(|mode| mode.name() == name);
        names.split(',').map(|name| named(name).expect("a mode is interp, O0 or build")).collect()
    }

    pub fn name(self) -> &'static str {
        match self {
            Mode::Interpreted => "interp",
            Mode::Unoptimised => "O0",
            Mode::Optimised => "build",
        }
    }

    /// Runs the program in an empty folder, with the runtime checking that it frees all its memory.
    pub fn run(self, source: &Path, input: &[u8]) -> Run {
        let [folder, apart] = [(); 2].map(|()| tempfile::tempdir().expect("a temporary folder"));
        let executable = apart.path().join("program");
        let command = |program: &OsStr| {
            let mut command = Command::new(program);
            command.current_dir(&folder).timeout(PATIENCE);
            command.envs([("SNASK_LANG", "en"), ("SNASK_CHECK_MEMORY", "1")]);
            // Python would leave its caches among the tests.
            command.env("PYTHONDONTWRITEBYTECODE", "1");
            command
        };
        let snaskc = || command(SNASKC.as_ref());
        let finish = |command: &mut Command| command.output().expect("the command starts");

        let compiled = match self {
            Mode::Interpreted => finish(snaskc().arg("check").arg(source)),
            Mode::Unoptimised => finish(snaskc().arg(source).arg("-O0").arg("-o").arg(&executable)),
            Mode::Optimised => finish(snaskc().arg(source).arg("-o").arg(&executable)),
        };
        if !compiled.status.success() {
            return Run { was_rejected: true, ..compiled.into() };
        }
        match self {
            Mode::Interpreted => {
                finish(snaskc().arg("interp").arg(source).write_stdin(input)).into()
            }
            Mode::Unoptimised | Mode::Optimised => {
                let ran = finish(command(executable.as_ref()).write_stdin(input));
                Output { stderr: [compiled.stderr, ran.stderr].concat(), ..ran }.into()
            }
        }
    }
}

impl From<Output> for Run {
    fn from(Output { status, stdout, stderr }: Output) -> Run {
        let errors = String::from_utf8_lossy(&stderr).into();
        Run { was_rejected: false, status, output: stdout, errors }
    }
}
