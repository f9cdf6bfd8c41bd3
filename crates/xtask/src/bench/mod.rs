//! `cargo xtask bench`: times the programs in `bench/` beside their twins. See `bench/README.md`.

mod chart;
mod cliff;
mod compiling;
mod growth;
mod measure;
mod program;
mod report;
mod results;
mod runner;

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::{dist, root};
use cliff::Cliff;
use growth::Template;
use measure::{Cost, Meter};
use program::Program;
use results::Row;
use runner::Runner;

#[derive(clap::Args)]
pub struct Options {
    /// Run only these programs, cliffs, templates or folders
    names: Vec<String>,
    /// Measure this executable instead of making a release build
    #[arg(long)]
    snaskc: Option<PathBuf>,
    /// Who runs beside C [default: all that are installed]
    #[arg(long, value_delimiter = ',')]
    runners: Vec<Runner>,
    /// The runners take turns this many times, and the best time of each counts
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u32).range(1..))]
    rounds: u32,
    /// Use the small inputs, which check the programs but are too short to time
    #[arg(long)]
    small: bool,
    /// Where to draw the chart [default: target/bench.svg]
    #[arg(long)]
    chart: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<()> {
    let (programs, cliffs, templates) = options.chosen(&root().join("bench"))?;
    let snaskc = options.snaskc.clone().map_or_else(dist::build_release, Ok)?;
    let snaskc =
        snaskc.canonicalize().with_context(|| format!("cannot find {}", snaskc.display()))?;
    let (runners, meter) = (options.installed_runners(), Meter::new());
    let race = |program| options.race(program, &runners, &snaskc, &meter);
    let rows: Vec<Row> = programs.into_iter().map(race).collect::<Result<_>>()?;
    if !rows.is_empty() {
        print!("{}", report::running(&rows, &runners));
        let chart = options.chart.clone().unwrap_or_else(|| root().join("target/bench.svg"));
        fs::write(&chart, chart::draw(&rows, &runners))
            .with_context(|| format!("cannot write {}", chart.display()))?;
        eprintln!("drew {}", chart.display());
    }
    if !cliffs.is_empty() {
        let measure = |cliff: Cliff| cliff.measure(options, &snaskc, &meter);
        let costs: Vec<_> = cliffs.into_iter().map(measure).collect::<Result<_>>()?;
        println!("{}", report::cliffs(&costs));
    }
    let measure = |template: Template| template.measure(options, &snaskc, &meter);
    print!("{}", report::growth(&templates.into_iter().map(measure).collect::<Result<Vec<_>>>()?));
    if options.names.is_empty() && !options.small {
        println!("{}", report::compiling(&compiling::measure(&snaskc, options.rounds)?));
    }
    if options.names.is_empty() && runners.contains(&Runner::Cpython) {
        let mut library = Command::new("python3");
        library.arg(root().join("bench/library/compare.py")).arg(&snaskc);
        println!("{}", measure::output_of(library.args(options.small.then_some("1")))?);
    }
    println!("{}", report::setting(&runners, options.rounds));
    Ok(())
}

impl Options {
    /// What is named, or is in a folder that is. With no names, everything.
    fn chosen(&self, bench: &Path) -> Result<(Vec<Program>, Vec<Cliff>, Vec<Template>)> {
        let (mut programs, mut cliffs) = (Program::all(bench)?, Cliff::all(bench)?);
        let mut templates = Template::all(bench)?;
        let mut unknown = self.names.clone();
        let mut is_chosen = |folder: &str, name: &str| {
            let is_named = |word: &String| word == folder || word == name;
            unknown.retain(|word| !is_named(word));
            self.names.is_empty() || self.names.iter().any(is_named)
        };
        programs.retain(|program| is_chosen(program.set.folder(), &program.name));
        cliffs.retain(|cliff| is_chosen(cliff::FOLDER, &cliff.name));
        templates.retain(|template| is_chosen(growth::FOLDER, &template.name));
        ensure!(unknown.is_empty(), "{} has no `{}`", bench.display(), unknown.join("` or `"));
        Ok((programs, cliffs, templates))
    }

    /// The chosen runners other than C.
    fn installed_runners(&self) -> Vec<Runner> {
        let is_chosen = |runner: &Runner| self.runners.is_empty() || self.runners.contains(runner);
        let chosen = Runner::value_variants().iter().copied().filter(is_chosen);
        let (installed, absent): (Vec<_>, _) = chosen.partition(|runner| runner.is_installed());
        absent.iter().for_each(|runner| eprintln!("skipping {runner}, which is not installed"));
        installed
    }

    fn race(
        &self,
        program: Program,
        runners: &[Runner],
        snaskc: &Path,
        meter: &Meter,
    ) -> Result<Row> {
        eprintln!("{}", program.title());
        let (work, (input, output)) = (tempfile::tempdir()?, program.input_and_output(self.small));
        let expected = fs::read_to_string(&output)
            .with_context(|| format!("cannot read {}", output.display()))?;
        let mut entrants = Vec::new();
        for &runner in [Runner::C].iter().chain(runners) {
            let command = runner.prepare(&program, snaskc, work.path())?;
            entrants.extend(command.map(|command| (runner, command, Cost::UNMEASURED)));
        }
        for _ in 0..self.rounds {
            for (runner, command, best) in &mut entrants {
                let cost = meter.run(command, work.path(), File::open(&input)?.into(), &expected);
                *best =
                    best.min(cost.with_context(|| format!("{} under {runner}", program.title()))?);
            }
        }
        Ok(Row {
            program,
            costs: entrants.into_iter().map(|(runner, _, best)| (runner, best)).collect(),
        })
    }
}
