//! Reading a file or a stream whole, and replacing a file whole.

mod replace;

use std::io::{self, Read};

pub(crate) use replace::replace;
use snask_source::{Code, Message};

use crate::{Error, Result, heap};

/// The least room that is set aside for what is still to be read.
const LEAST_ROOM: usize = 8 << 10;

/// All that is left in the source, of which about `expected` bytes are to come. Running out of
/// memory is `too-large`, so an endless source does no harm.
pub(crate) fn read_all(
    source: &mut dyn Read,
    expected: usize,
    failed: &dyn Fn(io::Error) -> Error,
) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut room = expected.saturating_add(LEAST_ROOM);
    loop {
        heap::reserve(&mut bytes, room)?;
        if source.take(room as u64).read_to_end(&mut bytes).map_err(failed)? < room {
            return Ok(bytes);
        }
        room = bytes.len();
    }
}

/// The text of bytes in any encoding that source text may have.
pub(crate) fn decode(bytes: Vec<u8>) -> Result<String> {
    match String::from_utf8(bytes) {
        Ok(mut text) => {
            if text.starts_with('\u{feff}') {
                text.remove(0);
            }
            Ok(text)
        }
        Err(other) => {
            // A byte of Windows-1252 takes up to three, in a buffer that grows by doubling.
            heap::ensure_room(other.as_bytes().len().saturating_mul(4))?;
            Ok(snask_source::decode(other.as_bytes()))
        }
    }
}

/// A `file` error, with `advice` if the path leads nowhere.
#[cold]
pub(crate) fn failure(message: Message, error: &io::Error, path: &str, advice: Message) -> Error {
    let failure = Error::new(Code::File, message);
    match error.kind() {
        io::ErrorKind::NotFound if path.contains(['\n', '\t', '\r', '\\']) => {
            failure.with_help(snask_source::catalog::files::backslash_in_path())
        }
        io::ErrorKind::NotFound => failure.with_help(advice),
        _ => failure,
    }
}
