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
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Instant;

use clap::Parser;

use crate::campaign::Tally;
use crate::compare::Case;
use crate::language::Language;
use crate::style::Topics;
use crate::tree::Node;

/// Compares random programs across interpreted, -O0 and optimised runs.
#[derive(Parser)]
struct Options {
    /// The compiler to test
    #[arg(long, default_value = "target/release/snaskc")]
    snaskc: PathBuf,
    /// The language of the programs
    #[arg(long, default_value = "snask")]
    lang: Language,
    /// How many programs to run
    #[arg(long, default_value_t = 300)]
    seeds: usize,
    /// The first seed
    #[arg(long, default_value_t = 0)]
    from: u64,
    /// Pass over the seeds whose programs lack this text
    #[arg(long, value_name = "TEXT")]
    with: Option<String>,
    #[command(flatten)]
    topics: Topics,
    /// How many programs are tested at once [default: one for each core]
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
        let topics = &self.lang.grammar().topics;
        let mut named = self.topics.without.iter().chain(&self.topics.favour);
        if let Some(name) = named.find(|name| !topics.contains(&name.as_str())) {
            return Err(io::Error::other(format!("`{name}` is none of {}", topics.join(", "))));
        }
        if self.print {
            for (seed, program) in self.programs() {
                io::stdout().write_all(Case::new(self.lang, seed, &program).source.as_bytes())?;
            }
            return Ok(ExitCode::SUCCESS);
        }
        let missing = |error| io::Error::other(format!("{}: {error}", self.snaskc.display()));
        self.snaskc = self.snaskc.canonicalize().map_err(missing)?;
        let start = Instant::now();
        let Tally { agreed, finished, failed } = campaign::run(&self)?;
        let seconds = start.elapsed().as_secs();
        writeln!(
            io::stdout(),
            "{agreed} programs agreed ({finished} ran to their end) and {failed} failed, in {seconds} s"
        )?;
        Ok(if failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
    }

    /// Each with its seed.
    fn programs(&self) -> impl Iterator<Item = (u64, Node)> {
        let all = (self.from..=u64::MAX)
            .map(|seed| (seed, generate::program(self.lang, seed, &self.topics)));
        let is_wanted =
            |program: &Node| self.with.as_ref().is_none_or(|text| program.source().contains(text));
        all.filter(move |(_, program)| is_wanted(program)).take(self.seeds)
    }
}
