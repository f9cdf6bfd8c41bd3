//! A program, what is expected of it, and the verdict.

use std::path::PathBuf;

use crate::mode::{Mode, Run};

/// `Err` says what went wrong.
pub type Verdict<T = ()> = Result<T, String>;

#[derive(Default)]
pub struct Case {
    pub source: PathBuf,
    pub input: Vec<u8>,
    pub output: Vec<u8>,
    pub status: i32,
    /// Whether it must be rejected before the run, if that matters.
    pub is_rejected: Option<bool>,
    pub complaints: Vec<Complaint>,
}

/// Something that standard error must say.
pub struct Complaint {
    pub text: String,
    pub line: Option<u32>,
}

impl Case {
    /// Every mode must do what is expected, and all must print the very same errors.
    pub fn verify(&self) -> Verdict {
        let mut first: Option<(Mode, Run)> = None;
        for mode in Mode::chosen() {
            let run = mode.run(&self.source, &self.input);
            self.judge(&run)
                .map_err(|fault| format!("{}: {fault}\n{}", mode.name(), run.errors))?;
            let (other, agreed) = first.get_or_insert_with(|| (mode, run.clone()));
            if run.errors != agreed.errors {
                let (other, mode) = (other.name(), mode.name());
                return Err(format!(
                    "{other} says:\n{}\n{mode} says:\n{}",
                    agreed.errors, run.errors
                ));
            }
        }
        Ok(())
    }

    fn judge(&self, run: &Run) -> Verdict {
        if run.status.code() != Some(self.status) {
            return Err(format!("expected status {}, but got {}", self.status, run.status));
        }
        match (self.is_rejected, run.was_rejected) {
            (Some(true), false) => return Err("it was not rejected before the run".into()),
            (Some(false), true) => return Err("it was rejected before the run".into()),
            _ => {}
        }
        if run.output != self.output {
            return Err(first_difference(&self.output, &run.output));
        }
        match self.complaints.iter().find(|complaint| !complaint.is_in(&run.errors)) {
            Some(Complaint { text, line }) => Err(format!("expected `{text}` on line {line:?}")),
            None => Ok(()),
        }
    }
}

impl Complaint {
    fn is_in(&self, errors: &str) -> bool {
        let names = |line| [format!(":{line}:"), format!("linha {line}\n")];
        errors.contains(&self.text)
            && self.line.is_none_or(|line| names(line).iter().any(|name| errors.contains(name)))
    }
}

fn first_difference(expected: &[u8], actual: &[u8]) -> String {
    let [expected, actual] = [expected, actual].map(String::from_utf8_lossy);
    let [expected, actual] = [&expected, &actual].map(|text| text.split_inclusive('\n'));
    let same = expected.clone().zip(actual.clone()).take_while(|(a, b)| a == b).count();
    let [expected, actual] = [expected, actual].map(|mut lines| lines.nth(same).unwrap_or(""));
    format!("line {} of the output\nexpected: {expected:?}\n     got: {actual:?}", same + 1)
}
