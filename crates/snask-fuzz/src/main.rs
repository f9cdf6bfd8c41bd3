//! Generates valid, terminating programs, checks that `snaskc` runs each the same way
//! interpreted, with `-O0` and optimised, and shrinks those where it does not.
//!
//! A tool for working on `snaskc`: this crate is not a public API.

mod campaign;
mod compare;
mod crafts;
mod expand;
mod generate;
mod grammar;
mod language;
mod process;
mod shrink;
mod style;
mod tree;

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::ops::Range;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::campaign::Tally;
use crate::compare::Case;
use crate::language::Language;

/// Compares random programs across interpreted, -O0 and optimised runs.
#[derive(Parser)]
struct Options {
    /// The compiler to test
    #[arg(long, default_value = "target/release/snaskc")]
    snaskc: PathBuf,
    /// The language of the programs
    #[arg(long, default_value = "snask")]
    lang: Language,
    /// How many seeds to run
    #[arg(long, default_value_t = 300)]
    seeds: u64,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    from: u64,
    /// How many programs share an executable
    #[arg(long, default_value_t = 20, value_parser = clap::value_parser!(u64).range(1..))]
    pack: u64,
    /// How many executables are tested at once [default: one for each core]
    #[arg(long)]
    jobs: Option<NonZeroUsize>,
    /// Where to save failing programs, each with its input and what went wrong
    #[arg(long, default_value = "target/fuzz")]
    failures: PathBuf,
    /// Stop after this many failures
    #[arg(long, default_value_t = 1)]
    max_failures: u64,
    /// Save failing programs as they are
    #[arg(long)]
    no_shrink: bool,
    /// Only interpret the programs
    #[arg(long)]
    no_compile: bool,
    /// Print the programs instead of running them
    #[arg(long)]
    print: bool,
}

fn main() -> ExitCode {
    match Options::parse().run() {
        Ok(status) => status,
        Err(error) => {
            eprintln!("snask-fuzz: {error}");
            ExitCode::from(2)
        }
    }
}

impl Options {
    fn run(mut self) -> io::Result<ExitCode> {
        if self.print {
            for seeds in self.packs() {
                io::stdout().write_all(
                    compare::file(self.lang, &Case::of_seeds(self.lang, seeds)).as_bytes(),
                )?;
            }
            return Ok(ExitCode::SUCCESS);
        }
        let missing = |error| io::Error::other(format!("{}: {error}", self.snaskc.display()));
        self.snaskc = self.snaskc.canonicalize().map_err(missing)?;
        let start = Instant::now();
        let Tally { agreed, finished, failed } = campaign::run(&self)?;
        let seconds = start.elapsed().as_secs();
        println!(
            "{agreed} programs agreed ({finished} ran to their end) and {failed} failed, in {seconds} s"
        );
        Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    /// The seeds of each executable.
    fn packs(&self) -> impl Iterator<Item = Range<u64>> {
        let end = self.from.saturating_add(self.seeds);
        (self.from..end)
            .step_by(self.pack as usize)
            .map(move |first| first..end.min(first.saturating_add(self.pack)))
    }
}
