//! `snaskc run` and `snaskc interp`: the two ways to run a program from its source.

use std::env;
use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use snask_source::catalog::{files, targets};

use super::build;
use crate::backend::Options;
use crate::cache::Entry;
use crate::cli::Invocation;
use crate::host;
use crate::load::{self, Unit};
use crate::report::{self, Outcome, Stop};

/// Compiles the program, unless it is in the cache, and runs it. If the system will not start
/// it, as Windows may not for want of a signature, it is interpreted.
pub fn run(invocation: &Invocation, options: &Options) -> Outcome {
    let source = &invocation.words[0];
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
    let folder = folder_of(source);
    let setting = (snask_runtime::MAIN_FOLDER_VARIABLE, folder.as_path());
    let start = |executable: &Path| host::execute(executable, &invocation.words, setting);
    // The first fails if the entry has just been evicted, or its disk forbids running files.
    let ended = entry.and_then(|entry| start(entry.path()).ok());
    match ended.map_or_else(|| host::execute_from_memory(&executable, start), Ok) {
        Ok(status) => snask_runtime::exit(status),
        Err(error) => {
            note_refusal(&error);
            interpret_unit(&unit, invocation)
        }
    }
}

/// A system that refuses one new executable refuses them all, so this is said only the first time.
fn note_refusal(error: &io::Error) {
    let mark = host::state_folder().map(|folder| File::create_new(folder.join("was-refused")));
    if !matches!(mark, Some(Err(error)) if error.kind() == ErrorKind::AlreadyExists) {
        let note = report::say(targets::interpreting_instead(files::reason(error)));
        report::to_stderr(&format!("{note}\n"));
    }
}

pub fn interpret(invocation: &Invocation) -> Outcome {
    interpret_unit(&load::unit(invocation.words[0].as_ref(), invocation.language.lang)?, invocation)
}

fn interpret_unit(unit: &Unit, invocation: &Invocation) -> Outcome {
    snask_runtime::set_own_folder(folder_of(&invocation.words[0]));
    let arguments = invocation.words.clone();
    Err(Stop::with_status(snask_interp::run(&unit.program, &unit.sources, arguments)))
}

/// The folder of the main file, with symlinks followed. A pipe has none, so the working one serves.
fn folder_of(source: &OsStr) -> PathBuf {
    let file = dunce::canonicalize(source).ok().filter(|file| file.is_file());
    let folder = file.and_then(|file| file.parent().map(Path::to_owned));
    folder.unwrap_or_else(|| env::current_dir().unwrap_or_default())
}
