//! Reading a program's files, and taking them through their front end.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::process::Stdio;

use snask_check::{Loader, PythonAnswer};
use snask_hir::{Checked, Program};
use snask_source::catalog::{driver, files};
use snask_source::{Code, Diagnostic, ErrorStyle, SourceMap};

use crate::language::Language;
use crate::report::{self, Outcome, Stop};

pub const MAX_SOURCE_MIB: u64 = 64;

/// A program after its front end, with or without errors.
pub struct Loaded {
    pub sources: SourceMap,
    pub checked: Checked,
    pub style: ErrorStyle,
}

/// A program without errors.
pub struct Unit {
    pub sources: SourceMap,
    pub program: Program,
}

/// Why a main file never reached a front end.
pub enum Refusal {
    Unreadable(Box<Diagnostic>),
    UnknownLanguage(Box<Diagnostic>),
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Stop {
        match refusal {
            Refusal::Unreadable(diagnostic) => (*diagnostic).into(),
            Refusal::UnknownLanguage(diagnostic) => Stop::from(*diagnostic).blaming_usage(),
        }
    }
}

/// Loads a program, and shows its errors and warnings.
pub fn unit(path: &Path, language: Option<Language>) -> Outcome<Unit> {
    let Loaded { sources, checked, style } = load(path, language)?;
    report::diagnostics(&checked.diagnostics, &sources, style);
    Ok(Unit { program: checked.program.ok_or(Stop::REPORTED)?, sources })
}

pub fn load(path: &Path, language: Option<Language>) -> Result<Loaded, Refusal> {
    let mut text = read_source(path).map_err(Refusal::Unreadable)?;
    let is_script = text.starts_with("#!");
    let language = (language.or_else(|| Language::of_path(path)))
        .or((is_script && path.extension().is_none()).then_some(Language::Snask))
        .ok_or_else(|| unknown_language(path))?;
    if is_script {
        // Not every language has `#` comments. The line end stays, so that lines keep their numbers.
        text.replace_range(..text.find('\n').unwrap_or(text.len()), "");
    }
    let mut sources = SourceMap::default();
    let main = sources.add(path.display().to_string(), text);
    let checked = language.check(&mut sources, main, &mut Disk);
    Ok(Loaded { sources, checked, style: language.error_style() })
}

fn unknown_language(path: &Path) -> Refusal {
    let diagnostic = Diagnostic::unplaced(driver::unknown_language(path.display()));
    Refusal::UnknownLanguage(
        diagnostic.with_help(driver::name_the_language(Language::list())).into(),
    )
}

/// The decoded text of a source file.
pub fn read_source(path: &Path) -> Result<String, Box<Diagnostic>> {
    let limit = MAX_SOURCE_MIB << 20;
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(limit + 1).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() as u64 > limit {
        let message = driver::source_too_large(path.display(), MAX_SOURCE_MIB);
        let diagnostic = Diagnostic::unplaced(message).with_help(driver::split_the_source());
        return Err(Diagnostic { code: Some(Code::TooLarge), ..diagnostic }.into());
    }
    let text = snask_source::decode_source(&bytes);
    if is_binary(&text) {
        let message = driver::not_text(path.display());
        return Err(report::file_error(message, driver::save_as_text()).into());
    }
    Ok(text)
}

/// A stray control character is left for the front end, which can point at it.
fn is_binary(text: &str) -> bool {
    const SAMPLE: usize = 4096;
    let sample = text.bytes().take(SAMPLE);
    let is_noise = |byte: &u8| byte.is_ascii_control() && !byte.is_ascii_whitespace();
    let noise = sample.clone().filter(is_noise).count();
    noise > 2 && noise * 20 > sample.len()
}

fn unreadable(path: &Path, error: &io::Error) -> Diagnostic {
    let siblings = Language::all().map(|language| path.with_extension(language.extension()));
    // Notepad adds `.txt` to a name, and Windows then hides it.
    let mut siblings = siblings.chain([path.with_added_extension("txt")]);
    let help = match siblings.find(|other| other != path && other.is_file()) {
        Some(other) => driver::try_this_file(other.display()),
        None => driver::check_the_path(),
    };
    report::file_error(driver::cannot_read(path.display(), files::reason(error)), help)
}

/// The real files, and the real Python.
pub struct Disk;

/// Looks for the module `argv[1]`, in the folder `argv[2]` too, without running it.
const FIND_MODULE: &str = "\
import sys
sys.path[:] = filter(None, sys.path)
from importlib.util import find_spec
sys.path.insert(0, sys.argv[2])
try:
    found = sys.argv[1] in sys.modules or find_spec(sys.argv[1])
except Exception:
    found = False
sys.exit(0 if found else 3)";

impl Loader for Disk {
    fn canonical(&mut self, path: &Path) -> Option<PathBuf> {
        dunce::canonicalize(path).ok()
    }

    fn read(&mut self, path: &Path) -> Option<Result<String, Box<Diagnostic>>> {
        path.is_file().then(|| read_source(path))
    }

    fn list(&mut self, folder: &Path) -> Vec<PathBuf> {
        folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()).collect()
    }

    fn python_has(&mut self, module: &str, folder: &Path) -> PythonAnswer {
        let status = snask_runtime::python_command()
            .args(["-B", "-c", FIND_MODULE, module])
            .arg(folder)
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .status();
        match status.ok().and_then(|status| status.code()) {
            Some(0) => PythonAnswer::Found,
            Some(3) => PythonAnswer::NotFound,
            _ => PythonAnswer::NoPython,
        }
    }
}
