//! A cliff: `NAME.plain.snask`, and `NAME.snask`, the same program after a small change that
//! should not make it much slower.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};

use super::Options;
use super::measure::{Cost, Meter, output_of};
use super::program::file_names;

pub const FOLDER: &str = "cliffs";

/// A cliff reads no input. The line that starts so sets its size.
const SIZE_LINE: &str = "keep ROUNDS = ";

/// Enough to get past a change in the early rounds, and few enough for the interpreter.
const SMALL_ROUNDS: u32 = 30;

pub struct Cliff {
    pub name: String,
    folder: PathBuf,
}

pub struct CliffCosts {
    pub name: String,
    pub plain: Cost,
    pub changed: Cost,
}

impl CliffCosts {
    pub fn ratio(&self) -> f64 {
        self.changed.cpu_seconds / self.plain.cpu_seconds
    }
}

impl Cliff {
    pub fn all(bench: &Path) -> Result<Vec<Cliff>> {
        let folder = bench.join(FOLDER);
        let files = file_names(&folder)?;
        let names = files.iter().filter_map(|file| file.strip_suffix(".plain.snask"));
        Ok(names.map(|name| Cliff { name: name.to_owned(), folder: folder.clone() }).collect())
    }

    /// Both programs must print the same. At the small size, so must the interpreter.
    pub fn measure(self, options: &Options, snaskc: &Path, meter: &Meter) -> Result<CliffCosts> {
        eprintln!("{}", self.name);
        let work = tempfile::tempdir()?;
        let build = |extension| self.build(extension, options.small, snaskc, work.path());
        let (plain, changed) = (build("plain.snask")?, build("snask")?);
        let expected = if options.small {
            output_of(Command::new(snaskc).arg("interp").arg(&changed.source))?
        } else {
            output_of(&mut Command::new(&plain.executable))?
        };
        let run = |program: &Built| {
            let cost = meter.run(
                &[program.executable.clone().into()],
                work.path(),
                Stdio::null(),
                &expected,
            );
            cost.with_context(|| format!("running {}", program.source.display()))
        };
        let mut best =
            CliffCosts { name: self.name, plain: Cost::UNMEASURED, changed: Cost::UNMEASURED };
        for _ in 0..options.rounds {
            best.plain = best.plain.min(run(&plain)?);
            best.changed = best.changed.min(run(&changed)?);
        }
        Ok(best)
    }

    fn build(&self, extension: &str, small: bool, snaskc: &Path, work: &Path) -> Result<Built> {
        let file = format!("{}.{extension}", self.name);
        let mut text = fs::read_to_string(self.folder.join(&file))
            .with_context(|| format!("cannot read {FOLDER}/{file}"))?;
        if small {
            text = shrink(&text).with_context(|| format!("{file} has no line `{SIZE_LINE}N`"))?;
        }
        let source = work.join(file);
        let executable = source.with_extension("exe");
        fs::write(&source, text)?;
        output_of(Command::new(snaskc).arg(&source).arg("-o").arg(&executable))?;
        Ok(Built { source, executable })
    }
}

struct Built {
    source: PathBuf,
    executable: PathBuf,
}

/// The program at the small size.
fn shrink(source: &str) -> Option<String> {
    let (before, after) = source.split_once(SIZE_LINE)?;
    let after = after.trim_start_matches(|next: char| next.is_ascii_digit() || next == '_');
    Some(format!("{before}{SIZE_LINE}{SMALL_ROUNDS}{after}"))
}

#[cfg(test)]
mod tests {
    use super::shrink;

    #[test]
    fn only_the_size_shrinks() {
        let shrunk = shrink("# 5000\nkeep ROUNDS = 20_000;\nshoo 5000\n");
        assert_eq!(shrunk.as_deref(), Some("# 5000\nkeep ROUNDS = 30;\nshoo 5000\n"));
        assert_eq!(shrink("shoo 5000\n"), None);
    }
}
