//! From a str to a path and back, and the errors that name a path.
//!
//! On Unix a file's name is any bytes, and old archives and disks hold names in Windows-1252.
//! Such a name becomes the text that it stands for, and that text finds the file again.

use std::ffi::OsStr;
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use snask_source::catalog::{driver, files as say};
use snask_source::{Code, Message, windows_1252};

use crate::value::excerpt;
use crate::{Error, Result, Str, platform};

/// The most characters that any system allows in a path, which is Windows's limit.
const MAX_PATH_LEN: usize = 32_767;

/// A path that the program gave.
pub(crate) struct Named {
    /// As the program wrote it.
    pub(crate) text: String,
    /// As the system knows it.
    pub(crate) path: PathBuf,
}

impl Named {
    /// A str that is too long for a path is refused here, before anything copies it.
    pub(crate) fn new(text: &Str) -> Result<Named> {
        if text.chars().len() > MAX_PATH_LEN {
            let message = say::not_a_path(excerpt(&text.clone().into()), text.chars().len());
            return Err(Error::new(Code::File, message).with_help(say::path_comes_first()));
        }
        let text = text.to_string();
        Ok(Named { path: locate(&text), text })
    }

    /// The error for a file or folder that had to be there already.
    #[cold]
    pub(crate) fn not_used(&self, message: Message, error: &io::Error) -> Error {
        let is_beside = super::own_folder().is_ok_and(|folder| folder.join(&self.path).exists());
        let advice = match is_beside && !self.path.exists() {
            true => say::it_is_beside(self.text.replace('\\', "/").replace('"', "\\\"")),
            false => say::paths_are_relative(),
        };
        self.failure(message, error, advice)
    }

    /// The error for a file or folder that could not be made.
    #[cold]
    pub(crate) fn not_made(&self, message: Message, error: &io::Error) -> Error {
        self.failure(message, error, say::make_the_folder_first())
    }

    #[cold]
    pub(crate) fn not_read(&self, error: &io::Error) -> Error {
        self.not_used(driver::cannot_read(&self.text, say::reason(error)), error)
    }

    fn failure(&self, message: Message, error: &io::Error, if_missing: Message) -> Error {
        let failure = Error::new(Code::File, message);
        // On Windows a backslash is at home in a path, unless it made an escape.
        let is_suspect =
            |it: char| it.is_ascii_control() || it == '\\' && !std::path::is_separator(it);
        match error.kind() {
            ErrorKind::NotFound | ErrorKind::InvalidFilename if self.text.contains(is_suspect) => {
                failure.with_help(say::backslash_in_path())
            }
            ErrorKind::NotFound => failure.with_help(if_missing),
            _ => failure,
        }
    }
}

/// A path or an argument as text. Each part that is not UTF-8 is read as Windows-1252.
pub(crate) fn text_of(name: &OsStr) -> String {
    let mut text = String::new();
    for part in name.as_encoded_bytes().split_inclusive(|&byte| byte == b'/') {
        match str::from_utf8(part) {
            Ok(part) => text += part,
            Err(_) => text.extend(part.iter().copied().map(windows_1252)),
        }
    }
    text
}

/// Each part is taken as UTF-8, unless only its Windows-1252 spelling is on the disk.
fn locate(text: &str) -> PathBuf {
    let is_there = |path: &Path| path.symlink_metadata().is_ok();
    if text.is_ascii() || is_there(text.as_ref()) {
        return text.into();
    }
    let mut found = Vec::new();
    for part in text.split_inclusive('/') {
        let leads_somewhere =
            |part: &[u8]| is_there(platform::os_string([&found, part].concat()).as_ref());
        let old = in_windows_1252(part).filter(|old| str::from_utf8(old).is_err());
        let old = old.filter(|old| leads_somewhere(old) && !leads_somewhere(part.as_bytes()));
        found.extend(old.as_deref().unwrap_or(part.as_bytes()));
    }
    platform::os_string(found).into()
}

fn in_windows_1252(text: &str) -> Option<Vec<u8>> {
    text.chars().map(|letter| (0..=u8::MAX).find(|&byte| windows_1252(byte) == letter)).collect()
}
