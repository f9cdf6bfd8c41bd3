//! How costs grow with the size of one function: each template of `bench/growth` is made into a small
//! program and a large one.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result};

use super::Options;
use super::measure::{Cost, Meter, output_of};
use super::program::file_names;

pub const FOLDER: &str = "growth";

/// How many additions a program that is run makes in all.
const STEPS: usize = 200_000_000;
/// With `--small`, the counts are divided by this, and the steps are few enough for the interpreter.
const SMALL_DIVISOR: usize = 50;
const SMALL_STEPS: usize = 1000;

/// What is timed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Compiling,
    Running,
}

impl Stage {
    pub const ALL: [Stage; 2] = [Stage::Compiling, Stage::Running];

    pub fn name(self) -> &'static str {
        match self {
            Stage::Compiling => "compiling",
            Stage::Running => "running",
        }
    }

    /// How many times the small program and the large one repeat their lines.
    fn counts(self) -> [usize; 2] {
        match self {
            Stage::Compiling => [300, 3000],
            Stage::Running => [100, 400],
        }
    }
}

pub struct Template {
    pub name: String,
    stage: Stage,
    path: PathBuf,
}

pub struct Growth {
    pub name: String,
    pub stage: Stage,
    /// Of the small program and the large one.
    pub counts: [usize; 2],
    pub costs: [Cost; 2],
}

impl Template {
    pub fn all(bench: &Path) -> Result<Vec<Template>> {
        let mut all = Vec::new();
        for stage in Stage::ALL {
            let folder = bench.join(FOLDER).join(stage.name());
            all.extend(file_names(&folder)?.iter().filter_map(|file| {
                let name = file.strip_suffix(".template")?.to_owned();
                Some(Template { name, stage, path: folder.join(file) })
            }));
        }
        Ok(all)
    }

    pub fn measure(self, options: &Options, snaskc: &Path, meter: &Meter) -> Result<Growth> {
        eprintln!("{}", self.name);
        let divisor = if options.small { SMALL_DIVISOR } else { 1 };
        let counts = self.stage.counts().map(|count| count / divisor);
        let [small, large] = counts.map(|count| {
            self.cost(count, options, snaskc, meter)
                .with_context(|| format!("{} with {count}", self.name))
        });
        Ok(Growth { counts, costs: [small?, large?], name: self.name, stage: self.stage })
    }

    /// The program must print what the interpreter does, wherever that is quick enough to ask.
    fn cost(&self, count: usize, options: &Options, snaskc: &Path, meter: &Meter) -> Result<Cost> {
        let steps = if options.small { SMALL_STEPS } else { STEPS };
        let work = tempfile::tempdir()?;
        let (source, executable) = (work.path().join("program.snask"), work.path().join("program"));
        fs::write(&source, expand(&fs::read_to_string(&self.path)?, count, steps))?;
        let build = [snaskc, &source, Path::new("-o"), &executable].map(Into::into);
        // That takes seconds, which vary little, so it is done only once.
        let compiling = meter.run(&build, work.path(), Stdio::null(), "")?;

        let expected = if options.small || self.stage == Stage::Compiling {
            output_of(Command::new(snaskc).arg("interp").arg(&source))?
        } else {
            output_of(&mut Command::new(&executable))?
        };
        let mut running = Cost::UNMEASURED;
        for _ in 0..options.rounds {
            let cost =
                meter.run(&[executable.clone().into()], work.path(), Stdio::null(), &expected);
            running = running.min(cost?);
        }
        Ok(match self.stage {
            Stage::Compiling => compiling,
            Stage::Running => running,
        })
    }
}

/// Every line has a margin of two columns. A run of lines with `|` there is repeated, with `@` for the
/// number of each copy.
fn expand(template: &str, count: usize, steps: usize) -> String {
    let text = template.replace("COUNT", &count.to_string()).replace("STEPS", &steps.to_string());
    let lines = Vec::from_iter(text.lines());
    let is_repeated = |line: &str| line.starts_with('|');
    let mut program = String::new();
    for run in lines.chunk_by(|a, b| is_repeated(a) == is_repeated(b)) {
        let text =
            String::from_iter(run.iter().flat_map(|line| [line.get(2..).unwrap_or(""), "\n"]));
        let copies = if is_repeated(run[0]) { count } else { 1 };
        program.extend((0..copies).map(|number| text.replace('@', &number.to_string())));
    }
    program
}

#[cfg(test)]
mod tests {
    use super::expand;

    #[test]
    fn each_run_of_marked_lines_is_repeated_as_a_whole() {
        let template = "  n = COUNT\n| a@\n|     b@\n\n| c@ STEPS\n";
        assert_eq!(expand(template, 2, 9), "n = 2\na0\n    b0\na1\n    b1\n\nc0 9\nc1 9\n");
    }
}
