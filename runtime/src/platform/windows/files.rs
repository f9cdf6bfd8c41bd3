//! What replacing a file safely needs of the system.

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind};
use std::os::windows::fs::OpenOptionsExt;
use std::os::windows::io::AsHandle;
use std::path::Path;
use std::thread;
use std::time::Duration;

use windows_sys::Win32::Foundation::{ERROR_SHARING_VIOLATION, GENERIC_WRITE};
use windows_sys::Win32::Storage::FileSystem::WRITE_DAC;

/// Virus scanners and indexers hold a new file open for a moment. More or longer pauses outlast
/// more of them, and delay the error for a file that stays open.
const MILLISECONDS_BETWEEN_ATTEMPTS: [u64; 6] = [1, 10, 50, 100, 300, 500];

/// Every file has a name here.
pub(crate) fn create_unnamed(_folder: &Path, _mode: u32) -> io::Result<File> {
    Err(ErrorKind::Unsupported.into())
}

pub(crate) fn give_name(_: &File, _: &Path) -> io::Result<()> {
    Err(ErrorKind::Unsupported.into())
}

/// A file that must not exist yet. Nobody else can open it while it is being written.
pub(crate) fn create_draft(path: &Path, _mode: u32) -> io::Result<File> {
    let mut options = OpenOptions::new();
    options.write(true).create_new(true).share_mode(0);
    // A shared folder may allow new files, but no change to their access lists.
    options
        .clone()
        .access_mode(GENERIC_WRITE | WRITE_DAC)
        .open(path)
        .or_else(|_| options.open(path))
}

/// Renames the draft over the target, in one step.
pub(crate) fn put_in_place(draft: &Path, target: &Path) -> io::Result<()> {
    let mut pauses = MILLISECONDS_BETWEEN_ATTEMPTS.into_iter().map(Duration::from_millis);
    loop {
        match fs::rename(draft, target) {
            Err(error) if is_in_use(&error) || error.kind() == ErrorKind::PermissionDenied => {
                match pauses.next() {
                    Some(pause) => thread::sleep(pause),
                    // Renaming says only that it was refused. Opening says if the file is in use.
                    None => {
                        let opened = OpenOptions::new().write(true).share_mode(0).open(target);
                        return Err(opened.err().filter(is_in_use).unwrap_or(error));
                    }
                }
            }
            outcome => return outcome,
        }
    }
}

fn is_in_use(error: &io::Error) -> bool {
    error.raw_os_error() == Some(ERROR_SHARING_VIOLATION as i32)
}

/// The stream of this process that a path such as `/dev/stdout` names, with its number. Windows
/// has no such files, but a program that uses them should run on every system.
pub(crate) fn own_stream(path: &Path) -> Option<(i32, File)> {
    let (number, copy) = match path.to_str()? {
        "/dev/stdin" => (0, io::stdin().as_handle().try_clone_to_owned()),
        "/dev/stdout" => (1, io::stdout().as_handle().try_clone_to_owned()),
        "/dev/stderr" => (2, io::stderr().as_handle().try_clone_to_owned()),
        _ => return None,
    };
    Some((number, copy.ok()?.into()))
}
