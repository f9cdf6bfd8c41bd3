//! Writing a file so that a reader, or a failure, finds all of the old content or all of the new.

use std::fs::{self, File, Metadata, OpenOptions};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use crate::platform;

/// Linux itself follows no more.
const MAX_LINKS: usize = 40;

/// Writes a draft beside the file, and renames it over the file. A device or a pipe is written to.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if let Some(mut stream) = links(path).find_map(|step| platform::own_stream(&step)) {
        return stream.write_all(bytes);
    }
    // Renaming asks only for the folder's permission. Opening asks for the file's.
    let original = match OpenOptions::new().write(true).open(path) {
        Ok(mut file) => match file.metadata()? {
            metadata if metadata.is_file() => Some(metadata),
            _ => return file.write_all(bytes),
        },
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let target = links(path).last().unwrap_or_default();
    let folder = Path::new(".").join(target.parent().ok_or(ErrorKind::NotFound)?);
    let draft = folder.join(format!(".snask-{:016x}", RandomState::new().hash_one(())));
    let fill = |file| fill(file, original.as_ref(), bytes);

    let unnamed = platform::create_unnamed(&folder).ok().map(fill).transpose()?;
    platform::uninterrupted(|| {
        let is_named = unnamed.is_some_and(|file| platform::give_name(&file, &draft).is_ok());
        let written = if is_named { Ok(()) } else { fill(File::create_new(&draft)?).map(drop) };
        written.and_then(|()| fs::rename(&draft, &target)).inspect_err(|_| {
            let _ = fs::remove_file(&draft);
        })
    })
}

/// The mode comes first, so that private content is never open to others.
fn fill(mut file: File, original: Option<&Metadata>, bytes: &[u8]) -> io::Result<File> {
    if let Some(original) = original {
        platform::copy_access(original, &file)?;
    }
    file.write_all(bytes)?;
    Ok(file)
}

/// The path, then where each symlink leads. The last need not exist.
fn links(path: &Path) -> impl Iterator<Item = PathBuf> {
    let follow = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_owned()), follow).take(MAX_LINKS + 1)
}
