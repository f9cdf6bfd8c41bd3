//! Giving a new file all that says who may use the file that it replaces.

use std::ffi::CStr;
use std::fs::{File, Permissions};
use std::io;
use std::os::fd::AsRawFd;
use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};

const ACCESS_LIST: &CStr = c"system.posix_acl_access";
/// These attributes vouch for the old content, so writing to the file would drop them too.
const ABOUT_CONTENT: [&CStr; 3] = [c"security.capability", c"security.ima", c"security.evm"];
/// Linux's limit on an attribute's value, and on the list of names.
const MAX_ATTRIBUTE_SIZE: usize = 64 << 10;

/// Copies the mode, the access control list and the extended attributes, and the owner and group
/// as far as this user may. Nobody gains access by it.
pub(crate) fn copy_access(original: &File, file: &File) -> io::Result<()> {
    let metadata = original.metadata()?;
    let group = Some(metadata.gid());
    let _ = fchown(file, Some(metadata.uid()), group).or_else(|_| fchown(file, None, group));
    copy_attributes(original, file)?;

    let (now, mut mode) = (file.metadata()?, metadata.mode());
    if now.gid() != metadata.gid() {
        // The file is now another group's, which gets no more than everyone else had.
        mode &= !0o070 | (mode & 0o007) << 3;
    }
    // A file system with no modes refuses even a change that changes nothing.
    if now.mode() == mode { Ok(()) } else { file.set_permissions(Permissions::from_mode(mode)) }
}

fn copy_attributes(original: &File, file: &File) -> io::Result<()> {
    let (from, to) = (original.as_raw_fd(), file.as_raw_fd());
    // SAFETY: the name is a C string. This drops the list that a new file inherits from its folder.
    unsafe { libc::fremovexattr(to, ACCESS_LIST.as_ptr()) };
    // SAFETY: `filled` passes a buffer and its size.
    let names = filled(|buffer, size| unsafe { libc::flistxattr(from, buffer.cast(), size) });
    let names = names.unwrap_or_default();
    let names = names.split_inclusive(|&byte| byte == 0).flat_map(CStr::from_bytes_with_nul);
    for name in names.filter(|name| !ABOUT_CONTENT.contains(name)) {
        // SAFETY: the name is a C string, and `filled` passes a buffer and its size.
        let read = |buffer: *mut u8, size| unsafe {
            libc::fgetxattr(from, name.as_ptr(), buffer.cast(), size)
        };
        let copied = filled(read).and_then(|value| {
            // SAFETY: the name is a C string, and the pointer and the length are those of a slice.
            let status = unsafe {
                libc::fsetxattr(to, name.as_ptr(), value.as_ptr().cast(), value.len(), 0)
            };
            if status == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
        });
        // Access lists are in `system`. Another attribute may be beyond this user's rights.
        if name.to_bytes().starts_with(b"system.") {
            copied?;
        }
    }
    Ok(())
}

/// What a system call writes into a buffer, given that it returns the number of bytes.
fn filled(call: impl Fn(*mut u8, usize) -> isize) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(MAX_ATTRIBUTE_SIZE);
    let len = call(bytes.as_mut_ptr(), MAX_ATTRIBUTE_SIZE);
    let len = usize::try_from(len).map_err(|_| io::Error::last_os_error())?;
    // SAFETY: the call has written that many bytes.
    unsafe { bytes.set_len(len) };
    Ok(bytes)
}
