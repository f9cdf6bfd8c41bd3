//! The project's chores, run with `cargo xtask`. This crate is not a public API.

mod bench;
mod dist;

use std::path::Path;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Time the programs in bench/ beside C and other languages
    Bench(bench::Options),
    /// Build wheels and archives
    Dist(dist::Options),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(&options),
        Task::Dist(options) => dist::run(&options),
    }
}

/// The project's top folder.
fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("this is crates/xtask")
}
