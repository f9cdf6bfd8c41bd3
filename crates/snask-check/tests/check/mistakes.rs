//! Beginners' mistakes, their fixes, and right programs that look like them.
//!
//! A file in `tests/mistakes` holds many programs, each under a heading:
//!
//! - `## CODE: TEXT`: its first report has that code and holds that text;
//! - `## CODE => TEXT`: it has that code, and a fix that leaves that text in a program with no report;
//! - `## right`: it draws no report.

use std::fs;
use std::path::{Path, PathBuf};

use snask_source::{Code, Diagnostic, ErrorStyle, Lang, Rendering, edited, render};

use crate::fixture::{self, Analysed};

pub fn cases() -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/mistakes");
    let mut cases = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let text = format!("\n{}", fs::read_to_string(entry.unwrap().path()).unwrap());
        let each = text.split("\n## ").skip(1).map(|case| case.split_once('\n').unwrap());
        cases.extend(each.map(|(heading, program)| (heading.into(), format!("{program}\n"))));
    }
    cases
}

fn report(Analysed { checked, sources, .. }: &Analysed) -> Vec<String> {
    let rendering = Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };
    checked.diagnostics.iter().map(|it| render(it, sources, rendering)).collect()
}

/// The program after the fix of a diagnostic in its main file, if that has one.
pub fn fixed(program: &str, diagnostic: &Diagnostic) -> Option<String> {
    let is_in_main = diagnostic.fix.first()?.span.file.0 == 0;
    is_in_main.then(|| edited(program, 0..program.len(), &diagnostic.fix))
}

fn fault(heading: &str, program: &str) -> Option<String> {
    let analysed = fixture::analyse(program);
    let reports = report(&analysed);
    let (code, expectation) = heading.split_at(heading.find([':', ' ']).unwrap_or(heading.len()));
    let Some(first) = analysed.checked.diagnostics.first() else {
        return (code != "right").then(|| "no report".into());
    };
    if first.code.map(Code::name) != Some(code) {
        return Some(reports.concat());
    } else if let Some(text) = expectation.strip_prefix(": ") {
        return (!reports[0].contains(text)).then(|| reports.concat());
    }
    let text = expectation.strip_prefix(" => ").expect(heading).replace('⏎', "\n");
    let Some(mended) = fixed(program, first) else {
        return Some(format!("no fix\n{}", reports[0]));
    };
    let left = report(&fixture::analyse(&mended));
    (!mended.contains(&text) || !left.is_empty()).then(|| format!("{mended}\n{}", left.concat()))
}

#[test]
fn each_program_draws_what_its_heading_says() {
    let faults = cases().into_iter().filter_map(|(heading, program)| {
        Some(format!("## {heading}\n{program}gives:\n{}\n", fault(&heading, &program)?))
    });
    let faults: String = faults.collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn every_fix_makes_its_diagnostic_go() {
    fixture::on_modest_stack(apply_every_fix);
}

fn apply_every_fix() {
    let others = ["tests/diagnostics", "../../tests"].into_iter().flat_map(fixture::programs);
    let programs = cases().into_iter().map(|(_, it)| it).chain(others.map(|(_, it)| it));
    let mut applied = 0;
    for program in programs.filter(|program| program.len() < 4_000) {
        let before = fixture::analyse(&program).checked.diagnostics;
        for diagnostic in &before {
            let Some(mended) = fixed(&program, diagnostic) else { continue };
            let after = fixture::analyse(&mended).checked.diagnostics;
            let count = |all: &[Diagnostic]| {
                all.iter().filter(|it| it.message == diagnostic.message).count()
            };
            assert!(count(&after) < count(&before), "{diagnostic:#?} is still in:\n{mended}");
            applied += 1;
        }
    }
    assert!(applied > 100, "only {applied} fixes were tried");
}

/// The blocks of code in the pages that are followed by their output.
fn documented_programs() -> Vec<(PathBuf, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let files = [root.join("docs"), root].into_iter().flat_map(|it| fs::read_dir(it).unwrap());
    let pages =
        files.map(|it| it.unwrap().path()).filter(|it| it.extension().is_some_and(|it| it == "md"));
    let mut programs = Vec::new();
    for page in pages {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = text.split("```snask\n").skip(1).filter(|rest| rest.contains("```output"));
        programs
            .extend(blocks.map(|rest| (page.clone(), rest[..rest.find("```").unwrap()].into())));
    }
    programs
}

#[test]
fn the_benchmarks_the_examples_and_the_docs_draw_no_warning() {
    let files = ["../../bench", "../../examples"].into_iter().flat_map(fixture::programs);
    for (path, text) in files.chain(documented_programs()) {
        let analysed = fixture::analyse(&text);
        let is_quiet = analysed.checked.diagnostics.iter().all(Diagnostic::is_error);
        assert!(is_quiet, "{}:\n{}", path.display(), report(&analysed).concat());
    }
}

#[test]
fn a_comment_that_names_its_code_silences_any_warning() {
    for (heading, program) in cases() {
        let Analysed { checked, sources, main, .. } = fixture::analyse(&program);
        let [warning] = &checked.diagnostics[..] else { continue };
        let (line, _) = sources[main].line_and_column(warning.span.unwrap().start);
        let mut commented = program.clone();
        let comment = format!(" # allow {}", warning.code.unwrap().name());
        commented.insert_str(sources[main].line_range(line).end, &comment);
        let left = fixture::analyse(&commented).checked.diagnostics.len();
        assert_eq!(left, usize::from(warning.is_error()), "{heading}");
    }
}
