//! Linux and macOS.

use std::ffi::{CString, OsStr, OsString};
use std::fs::{self, DirBuilder, File, Permissions};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::{env, thread};

use nix::unistd::execve;
use rustix::process::{getegid, geteuid};
use signal_hook::consts::{SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;

pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    stacker::grow(snask_runtime::stack_size(), work)
}

/// Where temporary files may go, the user's choice first.
pub fn temporary_folders() -> [PathBuf; 4] {
    [env::temp_dir(), "/tmp".into(), "/var/tmp".into(), ".".into()]
}

pub fn cache_folder() -> Option<PathBuf> {
    own_folder("XDG_CACHE_HOME", ".cache")
}

/// For what is kept between runs and cannot be made again, such as a history.
pub fn state_folder() -> Option<PathBuf> {
    own_folder("XDG_STATE_HOME", ".local/state")
}

/// Our folder in the one that `variable` names, made if need be, unless another user could tamper
/// with it.
fn own_folder(variable: &str, in_home: &str) -> Option<PathBuf> {
    let absolute = |name| env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let parent = absolute(variable).or_else(|| Some(absolute("HOME")?.join(in_home)))?;
    let folder = parent.join("snaskc");
    DirBuilder::new().recursive(true).mode(0o700).create(&folder).ok()?;
    let metadata = fs::symlink_metadata(&folder).ok()?;
    let is_private = metadata.uid() == geteuid().as_raw() && metadata.mode() & 0o022 == 0;
    (is_private && guards_its_entries(&parent).ok()?).then_some(folder)
}

/// Whether what we put in this folder is safe from being replaced by another user.
pub fn guards_its_entries(folder: &Path) -> io::Result<bool> {
    const STICKY: u32 = 0o1000;
    let metadata = fs::metadata(folder)?;
    let owner_is_trusted = [0, geteuid().as_raw()].contains(&metadata.uid());
    // Many systems give each user a group of their own, and let it write.
    let strangers_write = if metadata.gid() == getegid().as_raw() { 0o002 } else { 0o022 };
    let mode = metadata.mode();
    Ok(owner_is_trusted && (mode & strangers_write == 0 || mode & STICKY != 0))
}

pub fn make_private(folder: &mut tempfile::Builder) {
    folder.permissions(Permissions::from_mode(0o700));
}

/// Opens a file so that its times can be set, even while it runs.
pub fn open_for_dating(path: &Path) -> io::Result<File> {
    File::open(path)
}

pub fn is_same_file(first: &Path, second: &Path) -> bool {
    let identity = |path| fs::metadata(path).ok().map(|file| (file.dev(), file.ino()));
    identity(first).is_some_and(|first| Some(first) == identity(second))
}

/// On Ctrl-C or a request to stop, calls `tidy` and dies of that signal. What `tidy` returns, such as
/// a lock's guard, is never dropped.
pub fn on_interrupt<T: 'static>(tidy: fn() -> T) -> io::Result<()> {
    // Catching SIGXFSZ makes a write past the size limit fail, instead of ending the process.
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGXFSZ])?;
    let watch = move || {
        if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
            let _held = tidy();
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    };
    thread::Builder::new().spawn(watch).map(drop)
}

/// Has Ctrl-C set the flag. If the flag is still set at the next one, that ends the process.
pub fn flag_interrupts(flag: &Arc<AtomicBool>) -> io::Result<()> {
    signal_hook::flag::register_conditional_default(SIGINT, Arc::clone(flag))?;
    signal_hook::flag::register(SIGINT, Arc::clone(flag)).map(drop)
}

/// Replaces this process with the program, so that signals and the exit status are the program's.
/// It returns only if that fails. `words` are the program's name and arguments, and `setting` is one
/// more variable for its environment.
pub fn execute(path: &Path, words: &[OsString], setting: (&str, &Path)) -> io::Result<i32> {
    let c_string = |text: &OsStr| CString::new(text.as_bytes());
    let others = env::vars_os().filter(|(name, _)| name != setting.0);
    let variables = others.chain([(setting.0.into(), setting.1.into())]);
    let variables = variables.map(|(name, value)| c_string(&[name, value].join("=".as_ref())));
    let variables: Vec<_> = variables.collect::<Result<_, _>>()?;
    let words: Vec<_> = words.iter().map(|word| c_string(word)).collect::<Result<_, _>>()?;
    // `Command::exec` would hand a file that the system cannot run to the shell, as a script.
    let Err(error) = execve(&c_string(path.as_os_str())?, &words, &variables);
    Err(error.into())
}

/// Gives `start` a path to the executable, with no file on any disk to remove afterwards.
#[cfg(target_os = "linux")]
pub fn execute_from_memory(
    executable: &[u8],
    start: impl Fn(&Path) -> io::Result<i32>,
) -> io::Result<i32> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{MemfdFlags, memfd_create};

    let path_of = |file: &File| PathBuf::from(format!("/proc/self/fd/{}", file.as_raw_fd()));
    let load = || {
        let mut file = File::from(memfd_create("snask", MemfdFlags::CLOEXEC)?);
        file.write_all(executable)?;
        // Some kernels refuse to run a file that is open for writing.
        File::open(path_of(&file))
    };
    start(&path_of(&load()?))
}

/// Gives `start` a path to the executable. It stays in the user's temporary folder, which macOS
/// clears after a few days.
#[cfg(target_os = "macos")]
pub fn execute_from_memory(
    executable: &[u8],
    start: impl Fn(&Path) -> io::Result<i32>,
) -> io::Result<i32> {
    let mut builder = tempfile::Builder::new();
    make_private(builder.prefix("snask-"));
    let mut file = builder.tempfile()?;
    file.write_all(executable)?;
    start(&file.into_temp_path())
}
