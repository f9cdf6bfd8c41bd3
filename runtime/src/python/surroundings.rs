//! One working folder and one environment for the program and Python, whichever changes them.
//!
//! The side that made a change sends a note just before its next message. A note is a frame whose
//! size is written as a negative number. It holds fields of the system's own bytes, with a zero
//! byte between them: the new working folder, or nothing; then `NAME=value` for each variable that
//! was set, and `NAME` for each that was removed. Only Python can change a variable.

use std::env;

use snask_source::Code;
use snask_source::catalog::files as say;

use crate::{Error, Result, files, platform};

/// A whole frame, if the program has moved since the last call.
pub(super) fn note_of_changes() -> Option<Vec<u8>> {
    let folder = files::take_folder_change().then(env::current_dir)?.ok()?;
    let folder = folder.as_os_str().as_encoded_bytes();
    Some([&(-(folder.len() as i64)).to_le_bytes(), folder].concat())
}

/// Makes the changes that a note of Python's tells of.
pub(super) fn follow(note: &[u8]) -> Result<()> {
    let mut fields = note.split(|&byte| byte == 0);
    let folder = platform::os_string(fields.next().unwrap_or_default().into());
    for field in fields {
        let mut parts =
            field.splitn(2, |&byte| byte == b'=').map(|it| platform::os_string(it.into()));
        if let Some(name) = parts.next().filter(|name| !name.is_empty()) {
            platform::set_variable(&name, parts.next().as_deref());
        }
    }
    if folder.is_empty() {
        return Ok(());
    }
    env::set_current_dir(&folder).map_err(|error| {
        Error::new(Code::File, say::cannot_enter(folder.display(), say::reason(&error)))
    })
}
