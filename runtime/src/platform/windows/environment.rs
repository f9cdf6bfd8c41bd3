//! The system's strings, and the environment variables.

use std::env;
use std::ffi::{OsStr, OsString};

/// Windows passes an executable no name but its path, so `snaskc run` passes the source's here.
pub const PROGRAM_NAME_VARIABLE: &str = "SNASK_PROGRAM_NAME";

/// The program's name and its arguments.
pub(crate) fn command_line() -> Vec<OsString> {
    let name = env::var_os(PROGRAM_NAME_VARIABLE);
    // No program that this one starts may inherit it.
    set_variable(PROGRAM_NAME_VARIABLE.as_ref(), None);
    let mut words = env::args_os();
    name.or(words.next()).into_iter().chain(words).collect()
}

/// The name or value with these bytes. Here a name is always text.
pub(crate) fn os_string(bytes: Vec<u8>) -> OsString {
    snask_source::decode_unmarked(&bytes).into()
}

/// Sets the variable, or removes it if there is no value. The name must not be empty nor hold a
/// `=`, and neither may hold a zero byte.
pub(crate) fn set_variable(name: &OsStr, value: Option<&OsStr>) {
    // SAFETY: Windows guards its environment with a lock.
    unsafe {
        match value {
            Some(value) => env::set_var(name, value),
            None => env::remove_var(name),
        }
    }
}
