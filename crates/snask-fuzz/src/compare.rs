//! Runs a program interpreted, compiled with `-O0` and optimised, and compares what the runs do and
//! what they cost.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{fs, io};

use crate::language::Language;
use crate::process::{self, Cost, End, Outcome};
use crate::tree::Node;

const BUILD_PATIENCE: Duration = Duration::from_secs(300);
const RUN_PATIENCE: Duration = Duration::from_secs(20);

/// How far a compiled run may pass the interpreter's cost, beyond a factor. Smaller margins would
/// find smaller faults, and take noise for some.
const SPARE_TIME: Duration = Duration::from_millis(100);
const SPARE_BYTES: u64 = 24 << 20;

/// An error, and the two statuses that programs `exit` with.
const PROPER_STATUSES: [i32; 4] = [0, 1, 3, 4];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Interpreted,
    Unoptimised,
    Optimised,
    Debuggable,
}

impl Mode {
    /// The compiled modes for a program. Few get `-g`, which shares most of its passes.
    pub fn for_seed(seed: u64) -> &'static [Mode] {
        match seed % 8 {
            0 => &[Mode::Unoptimised, Mode::Optimised, Mode::Debuggable],
            _ => &[Mode::Unoptimised, Mode::Optimised],
        }
    }

    fn flag(self) -> Option<&'static str> {
        match self {
            Mode::Interpreted | Mode::Optimised => None,
            Mode::Unoptimised => Some("-O0"),
            Mode::Debuggable => Some("-g"),
        }
    }
}

pub struct Case {
    pub seed: u64,
    pub source: String,
}

impl Case {
    pub fn new(language: Language, seed: u64, program: &Node) -> Case {
        Case { seed, source: language.prelude().to_owned() + &language.lay_out(program.source()) }
    }

    pub fn input(&self) -> String {
        format!("{}\n", [1, 3, -2, 0, 12][(self.seed % 5) as usize])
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
    /// A run takes far more time than the interpreter, as when an append copies.
    Slow(Mode),
    /// A run takes far more memory than the interpreter, as when a dead value is kept.
    Hoards(Mode),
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

/// The verdict on the interpreter and these compiled modes.
pub fn judge(
    snaskc: &Path,
    language: Language,
    case: &Case,
    modes: &[Mode],
) -> io::Result<Verdict> {
    let folder = tempfile::tempdir()?;
    let bench = Bench {
        snaskc,
        folder: folder.path(),
        file: folder.path().join("program").with_extension(language.extension()),
    };
    fs::write(&bench.file, &case.source)?;
    for &mode in modes {
        if let Some(failure) = bench.build(mode)? {
            return Ok(Verdict::Failed(failure));
        }
    }
    bench.compare(case, modes)
}

struct Bench<'a> {
    snaskc: &'a Path,
    folder: &'a Path,
    file: PathBuf,
}

impl Bench<'_> {
    fn command(&self, program: &Path) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder).env("SNASK_LANG", "en");
        command.env("SNASK_CHECK_MEMORY", "1").env("SNASK_VERIFY", "1");
        command
    }

    fn build(&self, mode: Mode) -> io::Result<Option<Failure>> {
        let mut command = self.command(self.snaskc);
        command.arg(&self.file).args(["-o", &format!("{mode:?}")]).args(mode.flag());
        let (Outcome { end, errors, .. }, _) = process::run(&mut command, "", BUILD_PATIENCE)?;
        let (symptom, errors) = match (&end, coded_error(&errors)) {
            (End::Status(0), _) => return Ok(None),
            (End::Status(1), Some(error)) => (Symptom::Rejected, error),
            _ => (Symptom::NotBuilt(mode), errors.as_str()),
        };
        Ok(Some(Failure { symptom, details: format!("{end:?}\n{errors}") }))
    }

    fn run(&self, case: &Case, mode: Mode) -> io::Result<(Outcome, Cost)> {
        let mut command = match mode {
            Mode::Interpreted => self.command(self.snaskc),
            Mode::Unoptimised | Mode::Optimised | Mode::Debuggable => {
                self.command(&self.folder.join(format!("{mode:?}")))
            }
        };
        if mode == Mode::Interpreted {
            command.arg("interp").arg(&self.file);
        }
        let (mut outcome, cost) = process::run(&mut command, &case.input(), RUN_PATIENCE)?;
        // The interpreter first gives the warnings that the compiler gave when building.
        if mode == Mode::Interpreted && is_proper(&outcome) {
            outcome.errors = coded_error(&outcome.errors).unwrap_or_default().to_owned();
        }
        Ok((outcome, cost))
    }

    fn compare(&self, case: &Case, modes: &[Mode]) -> io::Result<Verdict> {
        let failed = |symptom, details| Ok(Verdict::Failed(Failure { symptom, details }));
        let broken = |mode, outcome: &Outcome| {
            failed(Symptom::Broken(mode), format!("{:?}\n{}", outcome.end, outcome.errors))
        };
        let (expected, allowed) = self.run(case, Mode::Interpreted)?;
        if !is_proper(&expected) {
            return broken(Mode::Interpreted, &expected);
        }
        for &mode in modes {
            let (found, cost) = self.run(case, mode)?;
            if !is_proper(&found) {
                return broken(mode, &found);
            }
            if found != expected {
                return failed(Symptom::Differs(mode), difference(&expected, &found));
            }
            // An excess must show twice: a busy machine can slow one run, and a child's peak memory is
            // never reported below this process's own, which may have risen between the two runs.
            if let Some(symptom) = excess(mode, cost, allowed)
                && let (_, cost) = self.run(case, mode)?
                && let (_, allowed) = self.run(case, Mode::Interpreted)?
                && excess(mode, cost, allowed) == Some(symptom)
            {
                return failed(symptom, format!("interpreted: {allowed:?}\ncompiled: {cost:?}"));
            }
        }
        Ok(Verdict::Agreed { finished: expected.end == End::Status(0) })
    }
}

fn excess(mode: Mode, compiled: Cost, interpreted: Cost) -> Option<Symptom> {
    if compiled.peak_bytes > interpreted.peak_bytes * 3 / 2 + SPARE_BYTES {
        Some(Symptom::Hoards(mode))
    } else {
        (compiled.cpu_time > interpreted.cpu_time * 4 + SPARE_TIME).then_some(Symptom::Slow(mode))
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
    let lines = expected.output.start.lines().zip(found.output.start.lines());
    let same = lines.take_while(|(a, b)| a == b).count();
    let side = |name, outcome: &Outcome| {
        let line = outcome.output.start.lines().nth(same).unwrap_or("(the end of what was kept)");
        format!(
            "{name}: {:?}, output line {}: {line:.300}\n{}",
            outcome.end,
            same + 1,
            outcome.errors
        )
    };
    side("interpreted", expected) + &side("compiled", found)
}
