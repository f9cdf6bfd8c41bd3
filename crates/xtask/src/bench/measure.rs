//! Runs commands, and finds what they cost.

use std::ffi::OsString;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

#[derive(Clone, Copy, Debug)]
pub struct Cost {
    pub cpu_seconds: f64,
    pub peak_bytes: Option<u64>,
}

impl Cost {
    pub const UNMEASURED: Cost = Cost { cpu_seconds: f64::INFINITY, peak_bytes: None };

    /// The quicker of the two.
    pub fn min(self, other: Cost) -> Cost {
        if other.cpu_seconds < self.cpu_seconds { other } else { self }
    }
}

/// A child's peak memory is never less than that of the process that started it, so GNU time,
/// which is small, starts the programs.
pub struct Meter {
    has_gnu_time: bool,
}

impl Meter {
    pub fn new() -> Meter {
        let has_gnu_time = output_of(Command::new("time").args(["-f", "%M", "true"])).is_ok();
        if !has_gnu_time {
            eprintln!("skipping peak memory, because GNU time is not installed");
        }
        Meter { has_gnu_time }
    }

    /// One run, whose output must be the expected one.
    pub fn run(
        &self,
        words: &[OsString],
        work: &Path,
        input: Stdio,
        expected: &str,
    ) -> Result<Cost> {
        let wrapper = ["time", "-f", "%M", "-o", "peak"].map(OsString::from);
        let words = if self.has_gnu_time { [&wrapper, words].concat() } else { words.to_vec() };
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).current_dir(work).stdin(input);

        let before = cpu_seconds_of_children()?;
        let output = output_of(&mut command)?;
        let cpu_seconds = cpu_seconds_of_children()? - before;

        ensure!(output == expected, "it printed\n{output:.500}\ninstead of\n{expected:.500}");
        let kibibytes =
            fs::read_to_string(work.join("peak")).ok().and_then(|it| it.trim().parse::<u64>().ok());
        Ok(Cost { cpu_seconds, peak_bytes: kibibytes.map(|it| it << 10) })
    }
}

fn cpu_seconds_of_children() -> Result<f64> {
    let usage = getrusage(UsageWho::RUSAGE_CHILDREN)?;
    Ok((usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6)
}

/// The least time on the clock of each command, over rounds in which they take turns.
pub fn best_seconds<const N: usize>(mut commands: [Command; N], rounds: u32) -> Result<[f64; N]> {
    let mut best = [f64::INFINITY; N];
    for _ in 0..rounds {
        for (command, best) in commands.iter_mut().zip(&mut best) {
            let start = Instant::now();
            output_of(command)?;
            *best = best.min(start.elapsed().as_secs_f64());
        }
    }
    Ok(best)
}

pub fn output_of(command: &mut Command) -> Result<String> {
    let done = command.output().with_context(|| format!("cannot start {command:?}"))?;
    let [output, errors] = [&done.stdout, &done.stderr].map(|it| String::from_utf8_lossy(it));
    ensure!(
        done.status.success(),
        "{command:?} ended with {}\n{output:.2000}{errors}",
        done.status
    );
    Ok(output.into_owned())
}

/// The first word of the command's output that looks like a version.
pub fn version_of(command: &mut Command) -> Option<String> {
    let output = output_of(command).ok()?;
    let word = output.split_whitespace().find(|word| word.contains('.'))?;
    Some(word.trim_start_matches('v').to_owned())
}
