//! Temporary folders that no other user can enter, and that not even Ctrl-C leaves behind.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};
use std::{fs, io};

use snask_source::catalog::{driver, files};

use crate::host;
use crate::report::{self, Outcome, Stop};

static LIVE: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

pub struct Scratch {
    path: PathBuf,
}

impl Scratch {
    /// A folder that holds these files, in the first place that is safe and has room for them.
    pub fn holding(files: &[(&str, &[u8])]) -> Outcome<Scratch> {
        let attempt = |parent: &Path| {
            if !host::guards_its_entries(parent)? {
                return Err(io::Error::other(report::say(driver::open_to_others())));
            }
            let scratch = Scratch::inside(parent)?;
            files.iter().try_for_each(|(name, bytes)| fs::write(scratch.path.join(name), bytes))?;
            Ok(scratch)
        };
        let [chosen, others @ ..] = host::temporary_folders();
        attempt(&chosen).or_else(|error| {
            others.iter().find_map(|parent| attempt(parent).ok()).ok_or_else(|| {
                let message = driver::no_temporary_folder(chosen.display(), files::reason(&error));
                Stop::from(report::file_error(message, driver::set_tmpdir()))
            })
        })
    }

    fn inside(parent: &Path) -> io::Result<Scratch> {
        static WATCH: Once = Once::new();
        // Without the watcher only an interrupted build suffers, so its failure stops nothing.
        WATCH.call_once(|| drop(host::on_interrupt(remove_all)));
        let mut live = live();
        let mut builder = tempfile::Builder::new();
        host::make_private(builder.prefix(".snaskc-"));
        let path = builder.tempdir_in(parent)?.keep();
        live.push(path.clone());
        Ok(Scratch { path })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut live = live();
        remove(&self.path);
        live.retain(|path| *path != self.path);
    }
}

fn live() -> MutexGuard<'static, Vec<PathBuf>> {
    LIVE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps the lock, so that no folder can be made afterwards.
fn remove_all() -> MutexGuard<'static, Vec<PathBuf>> {
    let live = live();
    live.iter().for_each(|path| remove(path));
    live
}

fn remove(folder: &Path) {
    // A linker that is still running may add a file between the listing and the removal.
    const ATTEMPTS: usize = 5;
    (0..ATTEMPTS).find(|_| fs::remove_dir_all(folder).is_ok());
}
