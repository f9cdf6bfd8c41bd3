//! Runs every program in `tests/`, `examples/`, `bench/` and the docs in each mode. See `tests/README.md`.

mod case;
mod files;
mod markdown;
mod mode;

use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

fn main() -> ExitCode {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("crates/snaskc");
    let name = |path: &Path| path.strip_prefix(root).unwrap_or(path).display().to_string();
    let mut trials = Vec::new();

    for source in
        ["tests", "examples", "bench"].iter().flat_map(|it| files::programs(&root.join(it)))
    {
        trials.push(Trial::test(name(&source), move || Ok(files::case(source)?.verify()?)));
    }
    for page in markdown::pages(root) {
        for snippet in markdown::snippets(&page) {
            let name = format!("{}:{}", name(&page), snippet.line);
            trials.push(Trial::test(name, move || Ok(snippet.verify()?)));
        }
    }
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
}
