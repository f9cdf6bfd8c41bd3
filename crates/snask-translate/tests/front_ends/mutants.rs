//! Damages the test programs at random. Each mutant must get errors or a sound tree, never a panic.
//!
//! `SNASK_MUTANTS` sets how many mutants each language gets.

use std::path::Path;
use std::{env, fs, panic};

use fastrand::Rng;

use crate::{COMMAND, HAK, Language, SNIPPY, with_deep_stack};

const USUAL_MUTANTS: u64 = 600;

/// What the test programs have too little of.
const ODD_PIECES: [&str; 20] = [
    "\"",
    "“",
    "”",
    "\\",
    "`",
    "(",
    ")",
    "{",
    "}",
    "\n",
    "\n\t",
    "\0",
    "\u{A0}",
    "\u{301}",
    "\u{2003}",
    "😀",
    ".",
    "1e999",
    "٣",
    "99999999999999999999",
];

fn programs(language: Language) -> Vec<String> {
    let folder =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/siblings").join(language.name);
    let mut paths: Vec<_> = fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == language.extension));
    paths.sort();
    paths.iter().map(|path| snask_source::decode_source(&fs::read(path).unwrap())).collect()
}

/// Lines, words or characters.
fn pieces(program: &str, grain: u8) -> Vec<&str> {
    let ends_piece = |next: char| match grain {
        0 => next == '\n',
        1 => !next.is_alphanumeric(),
        _ => true,
    };
    program.split_inclusive(ends_piece).collect()
}

fn mutate(program: &str, donor: &str, rng: &mut Rng) -> String {
    let grain = rng.u8(..3);
    let mut kept = pieces(program, grain);
    let start = rng.usize(..=kept.len());
    let end = if rng.u8(..20) == 0 { kept.len() } else { kept.len().min(start + rng.usize(..3)) };
    let inserted = match rng.u8(..4) {
        0 => None,
        1 => rng.choice(ODD_PIECES),
        2 => rng.choice(&kept).copied(),
        _ => rng.choice(pieces(donor, grain)),
    };
    kept.splice(start..end, inserted);
    kept.concat()
}

fn survives_mutants(language: Language) {
    let count = env::var("SNASK_MUTANTS").map_or(USUAL_MUTANTS, |count| count.parse().unwrap());
    let programs = programs(language);
    let mut accepted = 0;
    for seed in 0..count {
        let mut rng = Rng::with_seed(seed);
        let mut mutant = rng.choice(&programs).unwrap().clone();
        for _ in 0..rng.u8(1..=4) {
            mutant = mutate(&mutant, rng.choice(&programs).unwrap(), &mut rng);
        }
        let report = panic::catch_unwind(|| language.report(&mutant));
        accepted +=
            u64::from(report.unwrap_or_else(|_| panic!("seed {seed}:\n{mutant}")).is_empty());
    }
    assert!((count / 20..count).contains(&accepted), "{accepted} of {count} were accepted");
}

#[test]
fn snippy() {
    with_deep_stack(|| survives_mutants(SNIPPY));
}

#[test]
fn hak() {
    with_deep_stack(|| survives_mutants(HAK));
}

#[test]
fn command() {
    with_deep_stack(|| survives_mutants(COMMAND));
}
