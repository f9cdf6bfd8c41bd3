//! `passes/PASS.snask` or `passes/PASS.CASE.snask` has a snapshot beside it of the first change
//! that the pass makes to it: each function concerned, before and after. The case `fast`
//! skips the changes that come before there is fast code.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use snask_check::{Loader, PythonAnswer};
use snask_ir::{Module, Tier};
use snask_opt::{Level, optimise};
use snask_source::{Diagnostic, SourceMap};

struct NoLibraries;

impl Loader for NoLibraries {
    fn canonical(&mut self, _: &Path) -> Option<PathBuf> {
        None
    }

    fn read(&mut self, _: &Path) -> Option<Result<String, Box<Diagnostic>>> {
        None
    }

    fn python_has(&mut self, _: &str, _: &Path) -> PythonAnswer {
        PythonAnswer::NoPython
    }
}

fn lowered(text: String) -> Module {
    let mut sources = SourceMap::default();
    let main = sources.add("main.snask".to_owned(), text);
    let checked = snask_check::check(&mut sources, main, &mut NoLibraries);
    snask_ir::lower(&checked.program.unwrap_or_else(|| panic!("{:#?}", checked.diagnostics)), false)
}

/// Each case with its name.
fn cases() -> Vec<(String, PathBuf)> {
    let paths = fs::read_dir("tests/passes").unwrap().map(|entry| entry.unwrap().path());
    let programs = paths.filter(|path| path.extension().is_some_and(|it| it == "snask"));
    programs.map(|path| (path.file_stem().unwrap().to_str().unwrap().to_owned(), path)).collect()
}

fn pass_of(case: &str) -> &str {
    case.split('.').next().unwrap()
}

fn first_change(mut module: Module, case: &str) -> Option<String> {
    let listing = |module: &Module| {
        Vec::from_iter(module.functions.keys().map(|id| module.display(id).to_string()))
    };
    let (mut before, mut change) = (listing(&module), None);
    optimise(&mut module, Level::Full, true, &mut |pass, module| {
        let after = listing(module);
        let has_fast_code = module.functions.values().any(|function| function.tier == Tier::Fast);
        if pass == pass_of(case) && after != before && (has_fast_code || !case.ends_with(".fast")) {
            let only_in = |these: &[String], others: &[String]| -> String {
                these.iter().filter(|function| !others.contains(function)).cloned().collect()
            };
            change.get_or_insert(format!(
                "BEFORE\n{}\nAFTER\n{}",
                only_in(&before, &after),
                only_in(&after, &before)
            ));
        }
        before = after;
    });
    change
}

#[test]
fn each_pass_makes_the_change_in_its_snapshot() {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("passes");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    for (name, path) in cases() {
        let change = first_change(lowered(fs::read_to_string(path).unwrap()), &name);
        let change = change.unwrap_or_else(|| panic!("the pass leaves {name} as it is"));
        settings.bind(|| insta::assert_snapshot!(name, change));
    }
}

#[test]
fn every_pass_has_a_snapshot() {
    let mut passes = BTreeSet::new();
    optimise(&mut lowered(String::new()), Level::Full, true, &mut |pass, _| {
        _ = passes.insert(pass.to_owned())
    });
    assert_eq!(passes, cases().iter().map(|(name, _)| pass_of(name).to_owned()).collect());
}
