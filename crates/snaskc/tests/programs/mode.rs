//! The ways to run a program.

use std::env;
use std::io::{Seek, Write};
use std::path::Path;
use std::process::{Command, ExitStatus, Output};

use snask_testing::Launch;

use crate::system::{executable, snaskc, target};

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
        let output = apart.path().join("program.exe");
        let finish = |command: &mut Command| {
            command.current_dir(&folder).envs([("SNASK_LANG", "en"), ("SNASK_CHECK_MEMORY", "1")]);
            // Python would leave its caches among the tests.
            command.env("PYTHONDONTWRITEBYTECODE", "1").env_remove("CC");
            let mut file = tempfile::tempfile().expect("a temporary file");
            file.write_all(input).and_then(|()| file.rewind()).expect("it can be written");
            command.stdin(file).finish().expect("the command starts")
        };
        let build =
            |level| finish(snaskc().arg(source).args(target()).args([level, "-o"]).arg(&output));

        let compiled = match self {
            Mode::Interpreted => finish(snaskc().arg("check").arg(source)),
            Mode::Unoptimised => build("-O0"),
            Mode::Optimised => build("-O2"),
        };
        if !compiled.status.success() {
            return Run { was_rejected: true, ..compiled.into() };
        }
        match self {
            Mode::Interpreted => finish(snaskc().arg("interp").arg(source)).into(),
            Mode::Unoptimised | Mode::Optimised => {
                let ran = finish(&mut executable(&output));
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
