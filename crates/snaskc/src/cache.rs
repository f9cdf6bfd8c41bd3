//! The executables that `snaskc run` has made, kept so that an unchanged program starts at once.
//!
//! The cache is only ever a saving: whatever goes wrong with it, the program is compiled instead.

use std::env::consts::EXE_SUFFIX;
use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, io};

use snask_runtime::{Content, replace_file};

use crate::backend::Options;
use crate::host;
use crate::load::Unit;

/// Past this many, those that were used longest ago are removed.
const MAX_ENTRIES: usize = 100;

/// macOS refuses an executable with bytes after its signature, which is a checksum of its own.
const CHECKSUM_LEN: usize = if cfg!(target_os = "macos") { 0 } else { size_of::<u64>() };

/// The place of one executable. The file ends in a checksum, which the system's loader ignores.
pub struct Entry {
    folder: PathBuf,
    path: PathBuf,
}

impl Entry {
    /// Named after all that goes into the executable.
    pub fn of(unit: &Unit, options: &Options) -> Option<Entry> {
        // A home folder may be shared by machines with different processors.
        if options.native_cpu {
            return None;
        }
        let folder = host::cache_folder()?;
        let snaskc = env::current_exe().and_then(fs::metadata).ok()?;
        let compiler = (env!("CARGO_PKG_VERSION"), snaskc.len(), snaskc.modified().ok()?);
        let files: Vec<_> = unit.sources.files().iter().map(|it| (&it.name, &it.text)).collect();
        let options = (options, options.debugging_folder());
        let key = hash((compiler, env::var_os("CC"), options, files, unit.program.to_string()));
        Some(Entry { path: folder.join(format!("{key:016x}{EXE_SUFFIX}")), folder })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The executable, if it is there and undamaged.
    pub fn read(&self) -> Option<Vec<u8>> {
        let bytes = fs::read(&self.path).ok()?;
        let (executable, checksum) = bytes.split_at(bytes.len().checked_sub(CHECKSUM_LEN)?);
        let _ = host::open_for_dating(&self.path).and_then(|it| it.set_modified(SystemTime::now()));
        (hash(executable).to_le_bytes()[..CHECKSUM_LEN] == *checksum).then_some(bytes)
    }

    pub fn write(&self, executable: &[u8]) -> io::Result<()> {
        let bytes = [executable, &hash(executable).to_le_bytes()[..CHECKSUM_LEN]].concat();
        replace_file(&self.path, &bytes, Content::Executable)?;
        self.evict()
    }

    fn evict(&self) -> io::Result<()> {
        let last_used =
            |entry: fs::DirEntry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()));
        let mut entries: Vec<_> =
            fs::read_dir(&self.folder)?.flatten().flat_map(last_used).collect();
        entries.sort();
        for (_, path) in entries.iter().rev().skip(MAX_ENTRIES) {
            // Another snaskc may have been quicker.
            let _ = fs::remove_file(path);
        }
        Ok(())
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
