//! The `snaskc` command: the only part of the compiler that touches the outside world.

mod backend;
mod cache;
mod cli;
mod commands;
mod host;
mod language;
mod link;
mod load;
mod output;
mod report;
mod scratch;

use std::panic;
use std::process::ExitCode;

/// Every stage recurses over the source's nesting. Only the pages that it touches cost memory.
const STACK_SIZE: usize = 256 << 20;

/// The exit status after a bug in the compiler, as in rustc.
const BUG: u8 = 101;

fn main() -> ExitCode {
    panic::set_hook(Box::new(|panic| report::to_stderr(&report::compiler_bug(panic))));
    let stack_size = STACK_SIZE.min(host::address_space() / 2);
    let run = || stacker::grow(stack_size, || cli::parse().and_then(commands::run));
    match panic::catch_unwind(run) {
        Ok(Ok(())) => ExitCode::SUCCESS,
        Ok(Err(stop)) => ExitCode::from(stop.shown().status()),
        Err(_) => ExitCode::from(BUG),
    }
}
