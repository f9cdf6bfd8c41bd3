//! The list of crafts in progress, kept short however deep the calls went.

use crate::catalog::report;
use crate::{Frame, Message, SourceMap};

/// The longest cycle of calls that is recognised as repeating.
const LONGEST_CYCLE: usize = 8;
/// A cycle is collapsed when it comes at least this many times in a row.
const FEWEST_ROUNDS: usize = 3;
/// How many runs are shown at each end of a trace that is still too long.
const RUNS_AT_EACH_END: usize = 8;

/// Some frames, and how many times in a row they come.
struct Run<'a> {
    frames: &'a [Frame],
    rounds: usize,
}

impl Run<'_> {
    fn calls(&self) -> usize {
        self.frames.len() * self.rounds
    }
}

pub(super) fn lines(trace: &[Frame], sources: &SourceMap) -> Vec<Message> {
    let runs = runs(trace);
    let describe = |run| describe(run, sources);
    if runs.len() <= 2 * RUNS_AT_EACH_END + 1 {
        return runs.iter().flat_map(describe).collect();
    }
    let (innermost, rest) = runs.split_at(RUNS_AT_EACH_END);
    let (hidden, outermost) = rest.split_at(rest.len() - RUNS_AT_EACH_END);
    let mut lines: Vec<Message> = innermost.iter().flat_map(describe).collect();
    lines.push(report::calls_left_out(hidden.iter().map(Run::calls).sum::<usize>()));
    lines.extend(outermost.iter().flat_map(describe));
    lines
}

fn runs(mut trace: &[Frame]) -> Vec<Run<'_>> {
    let mut runs = Vec::new();
    while !trace.is_empty() {
        let cycles = (1..=LONGEST_CYCLE.min(trace.len())).rev().map(|length| {
            let frames = &trace[..length];
            Run { frames, rounds: trace.chunks(length).take_while(|next| *next == frames).count() }
        });
        let longest = cycles.filter(|run| run.rounds >= FEWEST_ROUNDS).max_by_key(Run::calls);
        let run = longest.unwrap_or(Run { frames: &trace[..1], rounds: 1 });
        trace = &trace[run.calls()..];
        runs.push(run);
    }
    runs
}

fn describe(run: &Run, sources: &SourceMap) -> Vec<Message> {
    let calls = run.frames.iter().map(|frame| {
        let file = &sources[frame.called_at.file];
        let (line, column) = file.line_and_column(frame.called_at.start);
        report::in_craft(&frame.craft, format!("{}:{line}:{column}", file.name))
    });
    let repeats = match (run.frames.len(), run.rounds - 1) {
        (_, 0) => None,
        (1, times) => Some(report::call_repeats(times)),
        (count, times) => Some(report::calls_repeat(count, times)),
    };
    calls.chain(repeats).collect()
}
