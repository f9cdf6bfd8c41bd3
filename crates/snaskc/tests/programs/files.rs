//! Cases that are files: a program, with its input and expectations beside it.

use std::fs;
use std::path::{Path, PathBuf};

use crate::case::{Case, Complaint, Verdict};

const EXTENSIONS: [&str; 4] = ["snask", "spy", "hak", "command"];

/// What is in a folder, in order.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.expect("a readable folder").path()).collect();
    paths.sort();
    paths
}

/// The programs at any depth. A source with no expectations beside it is a library.
pub fn programs(folder: &Path) -> Vec<PathBuf> {
    let is_program = |path: &PathBuf| {
        path.extension().is_some_and(|extension| EXTENSIONS.iter().any(|it| *it == extension))
            && ["out", "err"].iter().any(|expected| beside(path, expected).exists())
    };
    let (folders, files): (Vec<_>, Vec<_>) =
        entries(folder).into_iter().partition(|it| it.is_dir());
    files.into_iter().filter(is_program).chain(folders.iter().flat_map(|it| programs(it))).collect()
}

/// `NAME.extension`, or for a benchmark, whose programs share them, `small.extension`.
fn beside(source: &Path, extension: &str) -> PathBuf {
    let small = source.with_file_name("small");
    let is_benchmark = small.with_extension("out").exists();
    if is_benchmark { &small } else { source }.with_extension(extension)
}

pub fn case(source: PathBuf) -> Verdict<Case> {
    let [input, output, errors] = ["in", "out", "err"]
        .map(|extension| fs::read(beside(&source, extension)).unwrap_or_default());
    let mut case = Case { source, input, output, is_rejected: Some(false), ..Case::default() };
    for row in String::from_utf8_lossy(&errors).lines() {
        expect(&mut case, row).ok_or_else(|| format!("not an expectation: {row}"))?;
    }
    Ok(case)
}

fn expect(case: &mut Case, row: &str) -> Option<()> {
    match row.splitn(3, ' ').collect::<Vec<_>>()[..] {
        ["exit", status] => case.status = status.parse().ok()?,
        [stage @ ("check" | "run"), line, text] => {
            let line = if line == "*" { None } else { Some(line.parse().ok()?) };
            case.complaints.push(Complaint { text: text.into(), line });
            (case.status, case.is_rejected) = (1, Some(stage == "check"));
        }
        _ => return None,
    }
    Some(())
}
