//! The project's Snask programs, and seeded mutants of them. The formatter's tests use these too.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::{env, fs};

/// Cuts and fragments that the programs themselves seldom hold.
const FRAGMENTS: &[&str] = &[
    "\n",
    "\n    ",
    "\t",
    " ",
    "\u{A0}",
    ";",
    ":",
    ": ",
    ",",
    ".",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "\"",
    "'",
    "“",
    "\\",
    "#",
    " # c\n",
    "//",
    "/*",
    "\"\"\"",
    "=",
    "+=",
    "-",
    "--",
    "->",
    "**",
    " done ",
    "\ndone\n",
    " when x: ",
    "\nwhenn x:\n",
    " whenem: ",
    " else ",
    "if ",
    "def ",
    " not ",
    " call ",
    " packget x ",
    " boxget x ",
    " .cdr{",
    "é",
    "😀",
    "\0",
    "1.",
    "e",
    "\\ud800",
];

/// The path and text of each program under `tests`, `examples` and `bench`.
pub fn programs() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut paths = ["tests", "examples", "bench"].map(|folder| root.join(folder)).to_vec();
    let mut programs = Vec::new();
    while let Some(path) = paths.pop() {
        if path.is_dir() {
            paths.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "snask") {
            let text = snask_source::decode_source(&fs::read(&path).unwrap());
            programs.push((path, text));
        }
    }
    assert!(programs.len() > 100);
    programs.sort();
    programs
}

/// How many mutants to try: few, unless `SNASK_MUTANTS` asks for a long run.
pub fn count() -> u64 {
    env::var("SNASK_MUTANTS").map_or(1_000, |count| count.parse().unwrap())
}

/// Shows the source if `check` fails on it.
pub fn try_on(source: &str, check: impl FnOnce(&str)) {
    let outcome = catch_unwind(AssertUnwindSafe(|| check(source)));
    assert!(outcome.is_ok(), "failed on:\n{source}");
}

pub fn each(check: impl Fn(&str)) {
    let texts = programs().into_iter().map(|(_, text)| text).filter(|text| text.len() < 1_500);
    let programs: Vec<Vec<char>> = texts.map(|text| text.chars().collect()).collect();
    for seed in 0..count() {
        try_on(&mutant(&programs, &mut fastrand::Rng::with_seed(seed)), &check);
    }
}

fn mutant(programs: &[Vec<char>], random: &mut fastrand::Rng) -> String {
    let mut text = random.choice(programs).unwrap().clone();
    for _ in 0..random.choice([1, 1, 2, 4, 12]).unwrap() {
        let donor = random.choice(programs).unwrap();
        let (start, from) = (random.usize(..=text.len()), random.usize(..=donor.len()));
        let end = text.len().min(start + random.usize(1..12));
        let (range, inserted): (_, Vec<char>) = match random.u8(..10) {
            0 => (start..text.len(), Vec::new()),
            1 => (0..start, Vec::new()),
            2 | 3 => (start..end, Vec::new()),
            4 => (start..start, donor[from..].iter().take(random.usize(1..60)).copied().collect()),
            _ => (start..start, random.choice(FRAGMENTS).unwrap().chars().collect()),
        };
        text.splice(range, inserted);
    }
    text.into_iter().collect()
}
