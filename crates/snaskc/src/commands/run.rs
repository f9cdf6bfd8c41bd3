//! `snaskc run` and `snaskc interp`: the two ways to run a program from its source.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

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
    let start = |executable: &Path| {
        let mut command = Command::new(executable);
        command.args(arguments).env(snask_runtime::MAIN_FOLDER_VARIABLE, folder_of(source));
        host::execute(command, source)
    };
    if let Some(entry) = entry {
        // This returns if the entry has just been evicted, or its disk forbids running files.
        start(entry.path());
    }
    let error = host::execute_from_memory(&executable, start);
    let message = driver::cannot_start(source.display(), files::reason(&error));
    Err(Stop::fault(message, driver::build_instead()))
}

pub fn interpret(invocation: &Invocation) -> Outcome {
    let unit = load::unit(invocation.words[0].as_ref(), invocation.language.lang)?;
    snask_runtime::set_own_folder(folder_of(&invocation.words[0]));
    let arguments = invocation.words.clone();
    Err(Stop::with_status(snask_interp::run(&unit.program, &unit.sources, arguments)))
}

/// The folder of the main file, with symlinks followed. A pipe has none, so the working one serves.
fn folder_of(source: &OsStr) -> PathBuf {
    let file = fs::canonicalize(source).ok().filter(|file| file.is_file());
    let folder = file.and_then(|file| file.parent().map(Path::to_owned));
    folder.unwrap_or_else(|| env::current_dir().unwrap_or_default())
}
