//! The program's two folders: the one that it works in, and the one that it lives in.

use std::cell::{Cell, OnceCell, RefCell};
use std::path::{Path, PathBuf};
use std::{env, io};

use crate::platform;

/// How `snaskc run` tells an executable in its cache where the main file is.
pub const MAIN_FOLDER_VARIABLE: &str = "SNASK_MAIN_FOLDER";

thread_local! {
    static OWN_FOLDER: RefCell<Option<PathBuf>> = const { RefCell::new(None) };
    static FIRST_FOLDER: OnceCell<Option<PathBuf>> = const { OnceCell::new() };
    static HAS_CHANGED: Cell<bool> = const { Cell::new(false) };
}

/// Names the folder that stands for the executable's, in a program that runs from its source.
pub fn set_own_folder(folder: PathBuf) {
    OWN_FOLDER.set(Some(folder));
}

/// Takes the folder that `snaskc run` passed, which no program that this one starts may inherit.
pub(crate) fn take_main_folder() {
    if let Some(folder) = env::var_os(MAIN_FOLDER_VARIABLE) {
        platform::set_variable(MAIN_FOLDER_VARIABLE.as_ref(), None);
        OWN_FOLDER.with_borrow_mut(|own| _ = own.get_or_insert(folder.into()));
    }
}

/// The absolute path of the executable's folder, or of the main file's, with symlinks followed.
pub(crate) fn own_folder() -> io::Result<PathBuf> {
    if let Some(folder) = OWN_FOLDER.with_borrow(Clone::clone) {
        return Ok(folder);
    }
    let executable = env::current_exe()?;
    // An executable that was removed while it runs still has its folder.
    let mut folder = dunce::canonicalize(&executable).unwrap_or(executable);
    folder.pop();
    Ok(folder)
}

pub(crate) fn change_folder(folder: &Path) -> io::Result<()> {
    FIRST_FOLDER.with(|first| _ = first.get_or_init(|| env::current_dir().ok()));
    env::set_current_dir(folder).inspect(|()| HAS_CHANGED.set(true))
}

/// The folder that the program started in, if it has left it and the folder is still there.
pub(crate) fn first_folder() -> Option<PathBuf> {
    FIRST_FOLDER.with(|first| first.get()?.clone()).filter(|folder| folder.is_dir())
}

/// Whether [`change_folder`] has moved the program since this was last asked.
pub(crate) fn take_folder_change() -> bool {
    HAS_CHANGED.take()
}
