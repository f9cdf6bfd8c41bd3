//! Writing a result where the user asked for it, whole or not at all.

use std::fs;
use std::io::ErrorKind;
use std::path::Path;

use snask_runtime::{Content, replace_file};
use snask_source::SourceMap;
use snask_source::catalog::{driver, files};

use crate::host;
use crate::language::Language;
use crate::report::{self, Outcome, Stop};

/// Refuses a file of this program, under any name, and the source of any other.
pub fn spare_sources(output: &Path, sources: &SourceMap, main: &Path) -> Outcome {
    let libraries = sources.files().iter().map(|file| Path::new(&file.name));
    let is_ours = libraries.chain([main]).any(|source| host::is_same_file(source, output));
    let target = fs::canonicalize(output).unwrap_or_default();
    if target.is_file() && (is_ours || Language::of_path(&target).is_some()) {
        let message = driver::output_is_source(output.display());
        return Err(Stop::usage(message, driver::choose_another_output()));
    }
    Ok(())
}

pub fn write(path: &Path, bytes: &[u8], executable: bool) -> Outcome {
    let content = if executable { Content::Executable } else { Content::Data };
    match replace_file(path, bytes, content) {
        // A closed pipe is no fault: the reader has seen all that it wanted.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            let message = driver::cannot_write(path.display(), files::reason(&error));
            Err(report::file_error(message, driver::choose_another_output()).into())
        }
        _ => Ok(()),
    }
}
