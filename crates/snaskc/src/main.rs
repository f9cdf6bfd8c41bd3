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

use std::panic;

use snask_runtime::Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

/// The exit status after a bug in the compiler, as in rustc.
const BUG: u8 = 101;

fn main() {
    panic::set_hook(Box::new(|panic| report::to_stderr(&report::compiler_bug(panic))));
    Allocator::set_aside_reserve();
    // Every stage recurses over the source's nesting.
    let run = || host::on_large_stack(|| cli::parse().and_then(commands::run));
    let status = match panic::catch_unwind(run) {
        Ok(Ok(())) => 0,
        Ok(Err(stop)) => stop.shown().status(),
        Err(_) => BUG,
    };
    snask_runtime::exit(status.into())
}
