//! What the programs cost, in the groups that are summed up together.

use super::measure::Cost;
use super::program::{Program, Set};
use super::runner::Runner;

/// What one program cost each runner that has a version of it. C is always among them.
pub struct Row {
    pub program: Program,
    pub costs: Vec<(Runner, Cost)>,
}

impl Row {
    pub fn cost(&self, runner: Runner) -> Option<Cost> {
        self.costs.iter().find(|(other, _)| *other == runner).map(|&(_, cost)| cost)
    }

    /// CPU time as a multiple of C's.
    pub fn ratio(&self, runner: Runner) -> Option<f64> {
        Some(self.cost(runner)?.cpu_seconds / self.cost(Runner::C)?.cpu_seconds)
    }

    /// The compiled program's peak memory as a multiple of C's.
    pub fn memory_ratio(&self) -> Option<f64> {
        Some(
            self.cost(Runner::Typed)?.peak_bytes? as f64 / self.cost(Runner::C)?.peak_bytes? as f64,
        )
    }
}

/// Programs that share a table, a mean and a worst case.
pub struct Group<'a> {
    pub title: &'static str,
    pub rows: Vec<&'a Row>,
}

impl<'a> Group<'a> {
    /// The groups that these rows fall into. The rows of one group must be next to each other.
    pub fn all(rows: &'a [Row]) -> Vec<Group<'a>> {
        let title = |row: &Row| match row.program.set {
            Set::Kernels => "kernels",
            Set::Ordinary | Set::Unprofiled => "ordinary programs",
            Set::Siblings => "sibling languages",
        };
        rows.chunk_by(|a, b| title(a) == title(b))
            .map(|rows| Group { title: title(&rows[0]), rows: rows.iter().collect() })
            .collect()
    }

    pub fn only(&self, set: Set) -> Group<'a> {
        let rows = self.rows.iter().copied().filter(|row| row.program.set == set).collect();
        Group { title: self.title, rows }
    }

    /// One figure of each row that has it.
    pub fn each(&self, figure: impl Fn(&Row) -> Option<f64>) -> Vec<f64> {
        self.rows.iter().filter_map(|row| figure(row)).collect()
    }
}

pub fn geometric_mean(ratios: &[f64]) -> Option<f64> {
    let sum_of_logs: f64 = ratios.iter().map(|ratio| ratio.ln()).sum();
    (!ratios.is_empty()).then(|| (sum_of_logs / ratios.len() as f64).exp())
}

pub fn worst(ratios: &[f64]) -> Option<f64> {
    ratios.iter().copied().reduce(f64::max)
}
