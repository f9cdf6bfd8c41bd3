//! A child process that cannot outlive the program, and a channel to it.

use std::ffi::OsString;
use std::io::{self, ErrorKind, PipeReader, PipeWriter, Read, Write};
use std::net::Shutdown;
use std::os::windows::io::{AsHandle, AsRawHandle, OwnedHandle};
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::{env, fs, ptr};

use windows_sys::Win32::Foundation::{HANDLE_FLAG_INHERIT, SetHandleInformation};
use windows_sys::Win32::System::JobObjects::{
    AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE,
    JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
    JobObjectExtendedLimitInformation, SetInformationJobObject,
};
use windows_sys::Win32::System::Threading::WaitForSingleObject;

/// How long a child gets to save its data when the program is interrupted. Longer would let more of
/// them finish, and make Ctrl-C slower when one is deaf to it.
const MILLISECONDS_TO_END: u32 = 3000;

/// An end of a pipe, which any thread may close.
type End<T> = Mutex<Option<T>>;

/// The latest child, and the pipe that leads to it.
static LATEST: Mutex<Option<(OwnedHandle, Arc<End<PipeWriter>>)>> = Mutex::new(None);

/// Two pipes that behave as one socket.
pub(crate) struct Channel {
    reader: End<PipeReader>,
    writer: Arc<End<PipeWriter>>,
}

/// The `python` on the path, which is the one that `pip` installs for, or else the launcher. One in
/// `WindowsApps` may only be a shortcut to the Store, so it comes last.
///
/// It is always a whole path. A bare name is looked for beside the executable first, where a
/// program made from `python.snask` would find itself, and start itself without end.
pub(crate) fn default_python() -> OsString {
    let path = env::var_os("PATH").unwrap_or_default();
    let folders = env::split_paths(&path).filter(|folder| folder.has_root());
    let (store, others): (Vec<_>, Vec<_>) = folders.partition(|it| it.ends_with("WindowsApps"));
    let places =
        [(&others, "python.exe"), (&others, "py.exe"), (&store, "py.exe"), (&store, "python.exe")];
    let mut files =
        places.iter().flat_map(|(folders, name)| folders.iter().map(move |it| it.join(name)));
    let own = env::current_exe().and_then(fs::canonicalize).ok();
    let is_another = |file: &PathBuf| own.is_none() || fs::canonicalize(file).ok() != own;
    // A Store shortcut is a link that can be run but not followed, so `exists` would miss it.
    let found = files.find(|file| file.symlink_metadata().is_ok() && is_another(file));
    let windows = env::var_os("SystemRoot").unwrap_or(r"C:\Windows".into());
    found.unwrap_or(PathBuf::from(windows).join("py.exe")).into()
}

/// Always true here, so that the read itself does all the waiting.
pub(crate) fn may_read_now(_: &Channel) -> bool {
    true
}

/// Starts the command with one more argument, `READ,WRITE`: the handles of its ends of the channel.
pub(crate) fn spawn_tethered(mut command: Command) -> io::Result<(Child, Channel)> {
    let ((their_reader, writer), (reader, their_writer)) = (io::pipe()?, io::pipe()?);
    let inherited = [their_reader.as_raw_handle(), their_writer.as_raw_handle()];
    for handle in inherited {
        // SAFETY: the handle is open.
        unsafe { SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) };
    }
    let child = command.arg(inherited.map(|it| it.addr().to_string()).join(",")).spawn()?;
    tether(&child);
    let channel = Channel { reader: Some(reader).into(), writer: Arc::new(Some(writer).into()) };
    let process = child.as_handle().try_clone_to_owned().ok();
    *lock(&LATEST) = process.map(|process| (process, Arc::clone(&channel.writer)));
    Ok((child, channel))
}

/// Has the system end the child when this process ends, however that happens. What the child
/// starts, such as a browser, lives on.
pub fn tether(child: &Child) {
    let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    let (class, size) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
    // SAFETY: the record is of the class that is named. The job's handle is left open on purpose,
    // for the system to close.
    unsafe {
        let job = CreateJobObjectW(ptr::null(), ptr::null());
        SetInformationJobObject(job, class, (&raw const limits).cast(), size);
        AssignProcessToJobObject(job, child.as_raw_handle());
    }
}

/// Hangs up on the child, which has had the same Ctrl-C, and waits for it to end.
pub(super) fn let_end() {
    if let Some((process, writer)) = lock(&LATEST).take() {
        lock(&writer).take();
        // SAFETY: the handle is open.
        unsafe { WaitForSingleObject(process.as_raw_handle(), MILLISECONDS_TO_END) };
    }
}

/// Windows has no signals: a crash is an exit status.
pub(crate) fn fatal_signal(_: ExitStatus) -> Option<i32> {
    None
}

impl Channel {
    /// Closes both pipes.
    pub(crate) fn shutdown(&self, _: Shutdown) -> io::Result<()> {
        lock(&self.writer).take();
        lock(&self.reader).take();
        Ok(())
    }
}

impl Read for &Channel {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        lock(&self.reader).as_mut().map_or(Ok(0), |reader| reader.read(buffer))
    }
}

impl Read for Channel {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (&*self).read(buffer)
    }
}

impl Write for Channel {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        lock(&self.writer).as_mut().ok_or(ErrorKind::BrokenPipe)?.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
