//! Runs every program in `tests/`, `examples/`, `bench/` and the docs in each mode.
//! See `tests/README.md`.

mod case;
mod files;
mod markdown;
mod mode;
mod system;

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Completion, Trial};

use case::Verdict;

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("crates/snaskc");
    let name = |path: &Path| path.strip_prefix(root).unwrap_or(path).display().to_string();
    let mut trials = Vec::new();

    for source in
        ["tests", "examples", "bench"].iter().flat_map(|it| files::programs(&root.join(it)))
    {
        trials.push(trial(name(&source), move || files::case(source)?.verify()));
    }
    for page in markdown::pages(root) {
        for snippet in markdown::snippets(&page) {
            let name = format!("{}:{}", name(&page), snippet.line);
            trials.push(trial(name, move || snippet.verify()));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}

/// Rust and a C compiler are all that the tests require, so a program that misses Python is skipped.
fn trial(name: String, verify: impl FnOnce() -> Verdict + Send + 'static) -> Trial {
    let lacks_python = || snask_testing::is_missing("python3");
    Trial::ignorable_test(name, move || match verify() {
        Ok(()) => Ok(Completion::Completed),
        Err(fault) if fault.to_lowercase().contains("python") && lacks_python() => {
            Ok(Completion::ignored_with("Python is not installed"))
        }
        Err(fault) => Err(fault.into()),
    })
}
