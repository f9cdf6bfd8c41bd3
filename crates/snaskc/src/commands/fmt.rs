//! `snaskc fmt`: rewrites files in the standard style, or says which are not in it.

use std::fs;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use snask_runtime::{Content, replace_file};
use snask_source::catalog::{driver, editing, files};
use snask_source::{ErrorStyle, SourceMap};

use crate::cli::Fmt;
use crate::language::Language;
use crate::load::{self, MAX_SOURCE_MIB};
use crate::report::{self, Outcome, Stop};

const STANDARD_INPUT: &str = "<stdin>";

pub fn fmt(request: &Fmt) -> Outcome {
    let mut pending: Vec<PathBuf> = request.paths.iter().rev().cloned().collect();
    if pending.is_empty() {
        pending.push("-".into());
    }
    let mut stops = Vec::new();
    while let Some(path) = pending.pop() {
        let outcome = if path.as_os_str() == "-" {
            standard_input(request.check)
        } else if path.is_dir() {
            let entries = worth_a_look(&path).map_err(|error| unreadable(&path, &error));
            entries.map(|entries| pending.extend(entries.into_iter().rev()))
        } else {
            file(&path, request.check)
        };
        stops.extend(outcome.err().map(Stop::shown));
    }
    stops.into_iter().max_by_key(Stop::status).map_or(Ok(()), Err)
}

/// A folder's Snask files and its subfolders, in order, less what is hidden or only linked to.
fn worth_a_look(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let (kind, path) = (entry.file_type()?, entry.path());
        let is_snask = kind.is_file() && Language::of_path(&path) == Some(Language::Snask);
        if (kind.is_dir() || is_snask) && !entry.file_name().as_encoded_bytes().starts_with(b".") {
            paths.push(path);
        }
    }
    paths.sort();
    Ok(paths)
}

fn standard_input(only_check: bool) -> Outcome {
    let (limit, mut bytes) = (MAX_SOURCE_MIB << 20, Vec::new());
    let read = io::stdin().take(limit + 1).read_to_end(&mut bytes);
    if read.map_err(|error| unreadable(Path::new(STANDARD_INPUT), &error))? as u64 > limit {
        let message = driver::source_too_large(STANDARD_INPUT, MAX_SOURCE_MIB);
        return Err(Stop::fault(message, driver::split_the_source()));
    }
    match reformatted(STANDARD_INPUT, snask_source::decode_source(&bytes))? {
        Some(_) if only_check => unformatted(STANDARD_INPUT),
        Some(text) => report::to_stdout(saved_like(&bytes, &text)),
        None if only_check => Ok(()),
        None => report::to_stdout(bytes),
    }
}

fn file(path: &Path, only_check: bool) -> Outcome {
    let name = path.display().to_string();
    let text = load::read_source(path).map_err(|error| *error)?;
    let is_script = path.extension().is_none() && text.starts_with("#!");
    if !is_script && Language::of_path(path) != Some(Language::Snask) {
        let help = editing::only_snask_is_formatted_help();
        return Err(Stop::usage(editing::only_snask_is_formatted(name), help));
    }
    match reformatted(&name, text)? {
        Some(_) if only_check => unformatted(&name),
        Some(text) => rewrite(path, &text).map_err(|error| {
            let message = driver::cannot_write(name, files::reason(&error));
            report::file_error(message, editing::left_as_it_was()).into()
        }),
        None => Ok(()),
    }
}

/// The formatted text, if it differs.
fn reformatted(name: &str, text: String) -> Outcome<Option<String>> {
    let mut sources = SourceMap::default();
    let file = sources.add(name.to_owned(), text);
    let formatted = snask_format::format(file, &sources[file].text).map_err(|errors| {
        report::diagnostics(&errors, &sources, ErrorStyle::Annotated);
        Stop::REPORTED
    })?;
    Ok((formatted != sources[file].text).then_some(formatted))
}

fn unformatted(name: &str) -> Outcome {
    let name = snask_source::escape_controls(name).replace('\n', "\\x0a");
    report::to_stdout(format!("{name}\n")).and(Err(Stop::REPORTED))
}

fn unreadable(path: &Path, error: &io::Error) -> Stop {
    let message = driver::cannot_read(path.display(), files::reason(error));
    report::file_error(message, driver::check_the_path()).into()
}

/// Replaces the file in one step. One that is marked read-only stays, even for an administrator.
fn rewrite(path: &Path, text: &str) -> io::Result<()> {
    let metadata = fs::metadata(path)?;
    if metadata.permissions().readonly() || !metadata.is_file() {
        return Err(ErrorKind::PermissionDenied.into());
    }
    replace_file(path, &saved_like(&fs::read(path)?, text), Content::Source)
}

/// The text with the original's BOM, UTF-16 and CRLF, if it has them, and otherwise as UTF-8.
fn saved_like(original: &[u8], text: &str) -> Vec<u8> {
    let decoded = snask_source::decode(original);
    let has_crlf = decoded.split_once('\n').is_some_and(|(first, _)| first.ends_with('\r'));
    let text = text.replace('\n', if has_crlf { "\r\n" } else { "\n" });
    let marked = format!("\u{FEFF}{text}");
    match original {
        [0xFF, 0xFE, ..] => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        [0xFE, 0xFF, ..] => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        [0xEF, 0xBB, 0xBF, ..] => marked.into_bytes(),
        _ => text.into_bytes(),
    }
}
