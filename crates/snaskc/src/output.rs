//! Writing a result where the user asked for it, whole or not at all.

use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use snask_source::SourceMap;
use snask_source::catalog::{driver, files};

use crate::host;
use crate::language::Language;
use crate::report::{self, Outcome, Stop};
use crate::scratch::Scratch;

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
    replace(path, bytes, executable).map_err(|error| {
        let message = driver::cannot_write(path.display(), files::reason(&error));
        report::file_error(message, driver::choose_another_output()).into()
    })
}

/// Replaces a regular file in one step, following a symlink. A device or a pipe is written to.
pub fn replace(path: &Path, bytes: &[u8], executable: bool) -> io::Result<()> {
    let target = match fs::metadata(path) {
        Ok(existing) if existing.is_file() => fs::canonicalize(path)?,
        Ok(_) => return fs::write(path, bytes),
        Err(_) => std::path::absolute(path)?,
    };
    let scratch = Scratch::inside(target.parent().ok_or(ErrorKind::IsADirectory)?)?;
    let draft = scratch.path().join("draft");
    host::create_file(&draft, executable)?.write_all(bytes)?;
    fs::rename(draft, target)
}
