//! Windows. A user's own folders are closed to other users there, so nothing needs checking.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Write};
use std::os::windows::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, mem, panic, thread};

use snask_runtime::windows::{PROGRAM_NAME_VARIABLE, intercept_ctrl_c, tether};

/// Enough for the interpreter's deepest recursion. A thread's stack takes memory only as it is used,
/// whereas one from `stacker` would count against the system's memory in full.
const STACK_SIZE: usize = 4 << 30;

pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, work);
        let outcome = thread.expect("address space can be reserved").join();
        outcome.unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

/// Where temporary files may go, the user's choice first.
pub fn temporary_folders() -> [PathBuf; 2] {
    [env::temp_dir(), ".".into()]
}

pub fn cache_folder() -> Option<PathBuf> {
    own_folder("cache")
}

/// For what is kept between runs and cannot be made again, such as a history.
pub fn state_folder() -> Option<PathBuf> {
    own_folder("state")
}

fn own_folder(name: &str) -> Option<PathBuf> {
    let parent = env::var_os("LOCALAPPDATA").map(PathBuf::from).filter(|it| it.is_absolute())?;
    let folder = parent.join("snaskc").join(name);
    fs::create_dir_all(&folder).ok().map(|()| folder)
}

pub fn guards_its_entries(_folder: &Path) -> io::Result<bool> {
    Ok(true)
}

pub fn make_private(_folder: &mut tempfile::Builder) {}

/// Opens a file so that its times can be set, even while it runs.
pub fn open_for_dating(path: &Path) -> io::Result<File> {
    const FILE_WRITE_ATTRIBUTES: u32 = 0x100;
    File::options().access_mode(FILE_WRITE_ATTRIBUTES).open(path)
}

/// A second hard link is not seen, but replacing a file under one name leaves the other as it was.
pub fn is_same_file(first: &Path, second: &Path) -> bool {
    fs::canonicalize(first).is_ok_and(|first| Some(first) == fs::canonicalize(second).ok())
}

/// On Ctrl-C, calls `tidy` and ends. What `tidy` returns, such as a lock's guard, is never dropped.
pub fn on_interrupt<T: 'static>(tidy: fn() -> T) -> io::Result<()> {
    intercept_ctrl_c(move || {
        mem::forget(tidy());
        false
    });
    Ok(())
}

/// Has Ctrl-C set the flag. If the flag is still set at the next one, that ends the process.
pub fn flag_interrupts(flag: &Arc<AtomicBool>) -> io::Result<()> {
    let flag = Arc::clone(flag);
    intercept_ctrl_c(move || !flag.swap(true, Ordering::Relaxed));
    Ok(())
}

/// Runs the program, and gives its exit status. Ctrl-C reaches both processes, and is the
/// program's to act on.
pub fn execute(path: &Path, words: &[OsString], setting: (&str, &Path)) -> io::Result<i32> {
    let mut program = Command::new(path);
    program.env(PROGRAM_NAME_VARIABLE, &words[0]).args(&words[1..]).env(setting.0, setting.1);
    let mut child = program.spawn()?;
    intercept_ctrl_c(|| true);
    tether(&child);
    Ok(child.wait().ok().and_then(|status| status.code()).unwrap_or(1))
}

/// Gives `start` a path to the executable, which is removed afterwards.
pub fn execute_from_memory(
    executable: &[u8],
    start: impl Fn(&Path) -> io::Result<i32>,
) -> io::Result<i32> {
    let mut file = tempfile::Builder::new().prefix("snask-").suffix(".exe").tempfile()?;
    file.write_all(executable)?;
    // A file that is open for writing cannot be run.
    start(&file.into_temp_path())
}
