//! Runs programs interpreted, compiled with `-O0` and optimised, and compares what they do.
//!
//! Linking takes longer than all else, so many programs share one executable, whose input chooses
//! among them. The interpreter gets each alone, but on the same lines, so errors read the same.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use crate::generate;
use crate::language::Language;
use crate::process::{self, End, Outcome};
use crate::tree::Node;

const BUILD_PATIENCE: Duration = Duration::from_secs(300);
const RUN_PATIENCE: Duration = Duration::from_secs(20);

/// An error, and the two statuses that programs `exit` with.
const PROPER_STATUSES: [i32; 4] = [0, 1, 3, 4];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Interpreted,
    Unoptimised,
    Optimised,
}

pub struct Case {
    pub seed: u64,
    pub source: String,
}

impl Case {
    pub fn new(language: Language, seed: u64, program: &Node) -> Case {
        Case { seed, source: language.lay_out(program.source()) }
    }

    pub fn of_seeds(language: Language, seeds: Range<u64>) -> Vec<Case> {
        seeds.map(|seed| Case::new(language, seed, &generate::program(language, seed))).collect()
    }

    pub fn input(&self) -> String {
        format!("{}\n{}\n", self.seed, [1, 3, -2, 0, 12][(self.seed % 5) as usize])
    }
}

/// What shrinking keeps the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symptom {
    /// The compiler rejects the program, and says why.
    Rejected,
    /// The compiler itself fails.
    NotBuilt(Mode),
    /// A run crashes, leaks or does not end.
    Broken(Mode),
    /// A run does not do what the interpreter does.
    Differs(Mode),
}

pub struct Failure {
    pub symptom: Symptom,
    pub details: String,
}

pub enum Verdict {
    /// All runs agree, and reach the program's end or not.
    Agreed {
        finished: bool,
    },
    Failed(Failure),
}

/// The file that holds all these programs.
pub fn file(language: Language, cases: &[Case]) -> String {
    std::iter::once(language.prelude())
        .chain(cases.iter().map(|case| case.source.as_str()))
        .collect()
}

/// One verdict for each case, on the interpreter and these compiled modes.
pub fn judge(
    snaskc: &Path,
    language: Language,
    cases: &[Case],
    modes: &[Mode],
) -> io::Result<Vec<Verdict>> {
    let folder = tempfile::tempdir()?;
    let bench = Bench {
        snaskc,
        folder: folder.path(),
        file: folder.path().join("program").with_extension(language.extension()),
    };
    fs::write(&bench.file, file(language, cases))?;
    for &mode in modes {
        if let Some(Failure { symptom, details }) = bench.build(mode)? {
            let failed = |_| Verdict::Failed(Failure { symptom, details: details.clone() });
            return Ok(cases.iter().map(failed).collect());
        }
    }
    let mut padded = language.prelude().to_owned();
    let verdicts = cases.iter().map(|case| {
        fs::write(&bench.file, [padded.as_str(), &case.source].concat())?;
        padded.extend(case.source.matches('\n'));
        bench.compare(case, modes)
    });
    verdicts.collect()
}

struct Bench<'a> {
    snaskc: &'a Path,
    folder: &'a Path,
    file: PathBuf,
}

impl Bench<'_> {
    fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder).env("SNASK_LANG", "en").env("SNASK_CHECK_MEMORY", "1");
        command
    }

    fn build(&self, mode: Mode) -> io::Result<Option<Failure>> {
        let mut command = self.command(self.snaskc);
        command
            .arg(&self.file)
            .args(["-o", &format!("{mode:?}")])
            .args((mode == Mode::Unoptimised).then_some("-O0"));
        let Outcome { end, errors, .. } = process::run(&mut command, "", BUILD_PATIENCE)?;
        let (symptom, errors) = match (&end, coded_error(&errors)) {
            (End::Status(0), _) => return Ok(None),
            (End::Status(1), Some(error)) => (Symptom::Rejected, error),
            _ => (Symptom::NotBuilt(mode), errors.as_str()),
        };
        Ok(Some(Failure { symptom, details: format!("{end:?}\n{errors}") }))
    }

    fn run(&self, case: &Case, mode: Mode) -> io::Result<Outcome> {
        let mut command = match mode {
            Mode::Interpreted => self.command(self.snaskc),
            Mode::Unoptimised | Mode::Optimised => {
                self.command(&self.folder.join(format!("{mode:?}")))
            }
        };
        if mode == Mode::Interpreted {
            command.arg("interp").arg(&self.file);
        }
        let mut outcome = process::run(&mut command, &case.input(), RUN_PATIENCE)?;
        // The interpreter first gives the warnings that the compiler gave when building.
        if mode == Mode::Interpreted && is_proper(&outcome) {
            outcome.errors = coded_error(&outcome.errors).unwrap_or_default().to_owned();
        }
        Ok(outcome)
    }

    fn compare(&self, case: &Case, modes: &[Mode]) -> io::Result<Verdict> {
        let failed = |symptom, details| Ok(Verdict::Failed(Failure { symptom, details }));
        let broken = |mode, outcome: &Outcome| {
            failed(Symptom::Broken(mode), format!("{:?}\n{}", outcome.end, outcome.errors))
        };
        let expected = self.run(case, Mode::Interpreted)?;
        if !is_proper(&expected) {
            return broken(Mode::Interpreted, &expected);
        }
        for &mode in modes {
            let found = self.run(case, mode)?;
            if !is_proper(&found) {
                return broken(mode, &found);
            }
            if found != expected {
                return failed(Symptom::Differs(mode), difference(&expected, &found));
            }
        }
        Ok(Verdict::Agreed { finished: expected.end == End::Status(0) })
    }
}

fn is_proper(outcome: &Outcome) -> bool {
    matches!(outcome.end, End::Status(status) if PROPER_STATUSES.contains(&status))
}

/// Standard error from its first error on.
fn coded_error(errors: &str) -> Option<&str> {
    errors.find("error[").or(errors.find("Erro : ")).map(|start| &errors[start..])
}

fn difference(expected: &Outcome, found: &Outcome) -> String {
    let same =
        expected.output.lines().zip(found.output.lines()).take_while(|(a, b)| a == b).count();
    let side = |name, outcome: &Outcome| {
        let line = outcome.output.lines().nth(same).unwrap_or("(the end)");
        format!(
            "{name}: {:?}, output line {}: {line:.300}\n{}",
            outcome.end,
            same + 1,
            outcome.errors
        )
    };
    side("interpreted", expected) + &side("compiled", found)
}
