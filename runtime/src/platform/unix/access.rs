//! Giving a new file all that says who may use the file that it replaces.

use std::fs::{File, Permissions};
use std::io;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

use super::kernel;

/// Copies the mode, the access control list and the extended attributes, and the owner and group
/// as far as this user may. Nobody gains access by it.
pub(crate) fn copy_access(original: &File, file: &File) -> io::Result<()> {
    let metadata = original.metadata()?;
    let group = Some(metadata.gid());
    let _ = fchown(file, Some(metadata.uid()), group).or_else(|_| fchown(file, None, group));
    kernel::copy_attributes(original, file)?;

    let (now, mut mode) = (file.metadata()?, metadata.mode());
    if now.gid() != metadata.gid() {
        // The file is now another group's, which gets no more than everyone else had.
        mode &= !0o070 | (mode & 0o007) << 3;
    }
    // A file system with no modes refuses even a change that changes nothing.
    if now.mode() == mode { Ok(()) } else { file.set_permissions(Permissions::from_mode(mode)) }
}
