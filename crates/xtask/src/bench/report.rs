//! The figures as Markdown.

use std::{fs, thread};

use super::compiling::Figures;
use super::runner::Runner;
use super::{Row, mean_ratio};

/// Each program's CPU time as a multiple of C's, and its peak memory.
pub fn running(rows: &[Row], runners: &[Runner]) -> String {
    let weighed = [Runner::C, Runner::Typed];
    let mut heads = vec!["program".to_owned(), "C, seconds".to_owned()];
    heads.extend(runners.iter().map(Runner::to_string));
    heads.extend(weighed.map(|runner| format!("{runner}, MB")));

    let line = |row: &Row| {
        let megabytes = |runner| Some(row.cost(runner)?.peak_bytes? as f64 / 1e6);
        let mut cells =
            vec![row.program.title(), figure(row.cost(Runner::C).map(|it| it.cpu_seconds), 2)];
        cells.extend(runners.iter().map(|&runner| figure(row.ratio(runner), 2)));
        cells.extend(weighed.map(|runner| figure(megabytes(runner), 1)));
        cells
    };
    let (snask, siblings): (Vec<_>, Vec<_>) = rows.iter().partition(|row| row.program.is_snask());
    let mut means = vec!["**geometric mean**".to_owned(), String::new()];
    means.extend(runners.iter().map(|&runner| figure(mean_ratio(rows, runner), 2)));
    means.resize(heads.len(), String::new());
    let means = (!snask.is_empty()).then_some(means);
    table(heads, snask.into_iter().map(line).chain(means).chain(siblings.into_iter().map(line)))
}

pub fn compiling(figures: &Figures) -> String {
    let Figures { compile_seconds, start_seconds, bytes, large } = *figures;
    let times = |what: String, [c, snask]: [f64; 2]| {
        let [c_cell, snask_cell] = [c, snask].map(|seconds| format!("{:.2} ms", seconds * 1e3));
        vec![what, snask_cell, c_cell, figure(Some(snask / c), 1)]
    };
    let [c_size, snask_size] = bytes.map(|bytes| format!("{} kB", bytes / 1000));
    let [short, long] = large.map(|(lines, seconds)| {
        times(format!("compile and link {lines} lines"), [compile_seconds[0], seconds])
    });
    let rows = [
        times("compile and link one line".into(), compile_seconds),
        short,
        long,
        times("start the one line's executable".into(), start_seconds),
        vec![
            "its size".into(),
            snask_size,
            c_size,
            figure(Some(bytes[1] as f64 / bytes[0] as f64), 1),
        ],
    ];
    table(
        ["figure", "snaskc", "`gcc -O2 hello.c`", "ratio"].map(String::from).into(),
        rows.into_iter(),
    )
}

/// The machine and the peers' versions.
pub fn setting(runners: &[Runner], rounds: u32) -> String {
    let processors = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model =
        processors.lines().find_map(|line| line.strip_prefix("model name")?.split_once(": "));
    let model = model.map_or("an unknown processor", |(_, model)| model);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let mut versions = Vec::from_iter(Runner::C.version().map(|version| format!("gcc {version}")));
    versions.extend(
        runners.iter().filter_map(|runner| Some(format!("{runner} {}", runner.version()?))),
    );
    format!("Best of {rounds}, on {cores} cores of {model}, with {}.", versions.join(", "))
}

fn figure(value: Option<f64>, decimals: usize) -> String {
    value.map(|value| format!("{value:.decimals$}")).unwrap_or_default()
}

/// Every column but the first holds numbers.
fn table(heads: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule =
        (0..heads.len()).map(|column| if column == 0 { "---" } else { "---:" }.into()).collect();
    [heads, rule]
        .into_iter()
        .chain(rows)
        .map(|cells| format!("| {} |\n", cells.join(" | ")))
        .collect()
}
