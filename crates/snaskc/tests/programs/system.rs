//! Which `snaskc` is tested, for which target, and what runs its executables.
//!
//! By default all is native. `tests/README.md` describes the variables that change that.

use std::env;
use std::path::Path;
use std::process::Command;

pub fn snaskc() -> Command {
    command_in("SNASK_TEST_SNASKC").unwrap_or_else(|| Command::new(snask_testing::snaskc!()))
}

/// The option that chooses the target, unless that is the default.
pub fn target() -> Option<String> {
    env::var("SNASK_TEST_TARGET").ok().map(|name| format!("--target={name}"))
}

pub fn executable(path: &Path) -> Command {
    let Some(mut runner) = command_in("SNASK_TEST_RUNNER") else { return Command::new(path) };
    runner.arg(path);
    runner
}

/// The command that a variable holds, in words as a shell would split them.
fn command_in(variable: &str) -> Option<Command> {
    let words = shlex::split(&env::var(variable).ok()?).expect("its quotes are closed");
    let (program, arguments) = words.split_first()?;
    let mut command = Command::new(program);
    command.args(arguments);
    Some(command)
}
