//! The figures as Markdown.

use std::{fs, thread};

use super::cliff::CliffCosts;
use super::compiling::Figures;
use super::growth::Growth;
use super::measure::Cost;
use super::program::Set;
use super::results::{Group, Row, geometric_mean, worst};
use super::runner::Runner;

/// The figures that stand for a whole column, each with the label of its row.
type Summary = (&'static str, fn(&[f64]) -> Option<f64>);
const SUMMARIES: [Summary; 2] = [("**geometric mean**", geometric_mean), ("**worst**", worst)];

/// A table for each group: CPU time as a multiple of C's, and peak memory beside C's.
pub fn running(rows: &[Row], runners: &[Runner]) -> String {
    Group::all(rows).iter().map(|group| group_table(group, runners) + "\n").collect()
}

fn group_table(group: &Group, runners: &[Runner]) -> String {
    let has_run = |runner: &Runner| group.rows.iter().any(|row| row.cost(*runner).is_some());
    let runners: Vec<Runner> = runners.iter().copied().filter(has_run).collect();
    let weighed = [Runner::C, Runner::Typed];
    let mut heads = vec![group.title.to_owned(), "C, seconds".to_owned()];
    heads.extend(runners.iter().map(Runner::to_string));
    heads.extend(weighed.map(|runner| format!("{runner}, MB")));
    heads.push("memory, times C's".to_owned());

    let line = |row: &&Row| {
        let mut cells =
            vec![row.program.title(), figure(row.cost(Runner::C).map(|it| it.cpu_seconds), 2)];
        cells.extend(runners.iter().map(|&runner| figure(row.ratio(runner), 2)));
        cells.extend(weighed.map(|runner| megabytes(row.cost(runner))));
        cells.push(figure(row.memory_ratio(), 1));
        cells
    };
    let summary = |group: &Group, (label, sum_up): Summary| {
        let mut cells = vec![label.to_owned(), String::new()];
        let time = |&runner| figure(sum_up(&group.each(|row| row.ratio(runner))), 2);
        cells.extend(runners.iter().map(time));
        cells.extend(weighed.map(|_| String::new()));
        cells.push(figure(sum_up(&group.each(Row::memory_ratio)), 1));
        cells
    };
    let mut lines: Vec<_> = group.rows.iter().map(line).collect();
    lines.extend(SUMMARIES.map(|it| summary(group, it)));
    let unprofiled = group.only(Set::Unprofiled);
    if (1..group.rows.len()).contains(&unprofiled.rows.len()) {
        lines.push(summary(&unprofiled, ("geometric mean of the unprofiled", geometric_mean)));
    }
    table(heads, lines.into_iter())
}

/// What each change costs, as a multiple of the plain program's CPU time.
pub fn cliffs(cliffs: &[CliffCosts]) -> String {
    let heads = ["cliffs", "plain, seconds", "changed, times plain", "plain, MB", "changed, MB"];
    let line = |cliff: &CliffCosts| {
        vec![
            cliff.name.clone(),
            figure(Some(cliff.plain.cpu_seconds), 2),
            figure(Some(cliff.ratio()), 2),
            megabytes(Some(cliff.plain)),
            megabytes(Some(cliff.changed)),
        ]
    };
    let ratios: Vec<f64> = cliffs.iter().map(CliffCosts::ratio).collect();
    let summaries = SUMMARIES.map(|(label, sum_up)| {
        [label, "", &figure(sum_up(&ratios), 2), "", ""].map(String::from).into()
    });
    table(heads.map(String::from).into(), cliffs.iter().map(line).chain(summaries))
}

/// A table for each stage that was measured: the CPU time of the large program beside the small one's.
pub fn growth(growths: &[Growth]) -> String {
    let line = |Growth { name, costs, .. }: &Growth| {
        let [small, large] = costs.map(|cost| cost.cpu_seconds);
        let figures = [(small, 2), (large, 2), (large / small, 1)];
        [name.clone()]
            .into_iter()
            .chain(figures.map(|(it, decimals)| figure(Some(it), decimals)))
            .collect()
    };
    let stage_table = |growths: &[Growth]| {
        let Growth { stage, counts, .. } = growths[0];
        let [small, large] = counts.map(|count| format!("{count}, seconds"));
        let heads = vec![stage.name().to_owned(), small, large, "ratio".to_owned()];
        table(heads, growths.iter().map(line)) + "\n"
    };
    growths.chunk_by(|a, b| a.stage == b.stage).map(stage_table).collect()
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

fn megabytes(cost: Option<Cost>) -> String {
    figure(cost.and_then(|cost| cost.peak_bytes).map(|bytes| bytes as f64 / 1e6), 1)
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

#[cfg(test)]
mod tests {
    use super::super::program::Program;
    use super::*;

    /// C takes a second and a megabyte, and snaskc `ratio` times as much of both.
    fn row(set: Set, name: &str, ratio: u32) -> Row {
        let cost = |times: u32| Cost {
            cpu_seconds: times.into(),
            peak_bytes: Some(u64::from(times) * 1_000_000),
        };
        let program = Program { set, name: name.into(), source: "program.snask".into() };
        Row { program, costs: vec![(Runner::C, cost(1)), (Runner::Typed, cost(ratio))] }
    }

    #[test]
    fn kernels_and_ordinary_programs_are_summed_up_apart() {
        let rows =
            [row(Set::Kernels, "a", 1), row(Set::Ordinary, "b", 2), row(Set::Unprofiled, "c", 8)];
        let expected = "\
| kernels | C, seconds | snaskc | C, MB | snaskc, MB | memory, times C's |
| --- | ---: | ---: | ---: | ---: | ---: |
| a | 1.00 | 1.00 | 1.0 | 1.0 | 1.0 |
| **geometric mean** |  | 1.00 |  |  | 1.0 |
| **worst** |  | 1.00 |  |  | 1.0 |

| ordinary programs | C, seconds | snaskc | C, MB | snaskc, MB | memory, times C's |
| --- | ---: | ---: | ---: | ---: | ---: |
| b | 1.00 | 2.00 | 1.0 | 2.0 | 2.0 |
| c | 1.00 | 8.00 | 1.0 | 8.0 | 8.0 |
| **geometric mean** |  | 4.00 |  |  | 4.0 |
| **worst** |  | 8.00 |  |  | 8.0 |
| geometric mean of the unprofiled |  | 8.00 |  |  | 8.0 |

";
        assert_eq!(running(&rows, &[Runner::Typed, Runner::Node]), expected);
    }
}
