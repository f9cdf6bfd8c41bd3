//! Files: their names, reading one whole, and replacing one whole.

mod folders;
mod names;
mod replace;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

pub use folders::{MAIN_FOLDER_VARIABLE, set_own_folder};
pub(crate) use folders::{
    change_folder, first_folder, own_folder, take_folder_change, take_main_folder,
};
pub(crate) use names::{Named, text_of};
pub use replace::{Content, replace_file};

use crate::{Error, Result, heap, platform};

/// The least room that is set aside for what is still to be read. More would save a stream a few
/// reads, and cost every small file that memory.
const LEAST_ROOM: usize = 8 << 10;
/// The most symlinks that are followed in a row, as in Linux itself.
const MAX_LINKS: usize = 40;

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

/// The stream of this process that a path such as `/dev/stdout` leads to, with its number.
pub(crate) fn own_stream(path: &Path) -> Option<(i32, File)> {
    links(path).find_map(|step| platform::own_stream(&step))
}

/// The path, then where each symlink leads. The last need not exist.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MAX_LINKS + 1)
}
