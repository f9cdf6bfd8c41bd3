//! The system's strings, and the environment variables.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStringExt;

/// The program's name and its arguments.
pub(crate) fn command_line() -> Vec<OsString> {
    env::args_os().collect()
}

/// The name or value with these bytes, which need not be UTF-8.
pub(crate) fn os_string(bytes: Vec<u8>) -> OsString {
    OsString::from_vec(bytes)
}

/// Sets the variable, or removes it if there is no value. The name must not be empty nor hold a
/// `=`, and neither may hold a zero byte.
pub(crate) fn set_variable(name: &OsStr, value: Option<&OsStr>) {
    // SAFETY: a program has one thread. The only other that may call C code which reads the
    // environment looks up a host's name, and it has read its variables long before it times out.
    unsafe {
        match value {
            Some(value) => env::set_var(name, value),
            None => env::remove_var(name),
        }
    }
}
