//! `snaskc run` and `snaskc interp`: the two ways to run a program from its source.

use snask_source::catalog::{driver, files};

use super::build;
use crate::backend::Options;
use crate::cache::Entry;
use crate::cli::Invocation;
use crate::report::{Outcome, Stop};
use crate::{host, load};

/// Compiles the program, unless it is in the cache, and becomes it.
pub fn run(invocation: &Invocation, options: &Options) -> Outcome {
    let (source, arguments) = invocation.words.split_first().expect("clap requires the file");
    let unit = load::unit(source.as_ref(), invocation.language.lang)?;
    let entry = Entry::of(&unit, options);
    let (executable, entry) = match entry.as_ref().and_then(Entry::read) {
        Some(executable) => (executable, entry),
        None => {
            let executable = build::executable(&unit, options)?;
            let entry = entry.filter(|entry| entry.write(&executable).is_ok());
            (executable, entry)
        }
    };
    if let Some(entry) = entry {
        // This returns if the entry has just been evicted, or its disk forbids running files.
        host::execute(entry.path(), source, arguments);
    }
    let error = host::execute_from_memory(&executable, source, arguments);
    let message = driver::cannot_start(source.display(), files::reason(&error));
    Err(Stop::fault(message, driver::build_instead()))
}

pub fn interpret(invocation: &Invocation) -> Outcome {
    let unit = load::unit(invocation.words[0].as_ref(), invocation.language.lang)?;
    let arguments = invocation.words.iter().map(|word| word.to_string_lossy().into()).collect();
    Err(Stop::with_status(snask_interp::run(&unit.program, &unit.sources, arguments)))
}
