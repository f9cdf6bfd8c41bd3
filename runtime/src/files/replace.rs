//! Writing a file so that a reader, or a failure, finds all of the old content or all of the new.

use std::fs::{self, File, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use super::{links, own_stream};
use crate::platform;

/// What a file holds, which decides how it is replaced.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// The file must be writable, and keeps its owner, mode and attributes.
    Data,
    /// As `Data`, and the new content reaches the disk before the old is given up.
    Source,
    /// The file is made anew, as a linker makes it, even if the old one is running.
    Executable,
}

/// Writes a draft beside the file, and renames it over the file. A symlink is followed, and a
/// device or a pipe is written to.
pub fn replace_file(path: &Path, bytes: &[u8], content: Content) -> io::Result<()> {
    platform::survive_failed_writes();
    if let Some((_, mut stream)) = own_stream(path) {
        return stream.write_all(bytes);
    }
    let original = if content == Content::Executable && path.is_file() {
        None
    } else {
        // Renaming asks only for the folder's permission. Opening asks for the file's.
        match OpenOptions::new().write(true).open(path) {
            Ok(file) if file.metadata().is_ok_and(|metadata| metadata.is_file()) => Some(file),
            Ok(mut device) => return device.write_all(bytes),
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        }
    };
    // A draft is private until it has the original's permissions, and empty until then.
    let mode = match content {
        Content::Executable => 0o777,
        Content::Data | Content::Source if original.is_some() => 0o600,
        Content::Data | Content::Source => 0o666,
    };
    let target = links(path).last().unwrap_or_default();
    let folder = Path::new(".").join(target.parent().ok_or(ErrorKind::NotFound)?);
    let draft = folder.join(format!(".snask-{:016x}", RandomState::new().hash_one(())));

    let unnamed = platform::create_unnamed(&folder, mode).ok();
    let unnamed = unnamed.map(|file| fill(file, original.as_ref(), bytes, content)).transpose()?;
    platform::uninterrupted(|| {
        let is_named = unnamed.is_some_and(|file| platform::give_name(&file, &draft).is_ok());
        let written = match is_named {
            true => Ok(()),
            false => {
                let file = platform::create_draft(&draft, mode)?;
                fill(file, original.as_ref(), bytes, content).map(drop)
            }
        };
        // Windows cannot rename over a file that is open.
        drop(original);
        written.and_then(|()| platform::put_in_place(&draft, &target)).inspect_err(|_| {
            let _ = fs::remove_file(&draft);
        })
    })
}

fn fill(
    mut file: File,
    original: Option<&File>,
    bytes: &[u8],
    content: Content,
) -> io::Result<File> {
    if let Some(original) = original {
        platform::copy_access(original, &file)?;
    }
    file.write_all(bytes)?;
    if content == Content::Source {
        file.sync_all()?;
    }
    Ok(file)
}
