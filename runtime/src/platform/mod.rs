//! Everything that depends on the operating system.
//!
//! Each system has a folder with the same files, and the list below is what every one provides.

#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows/mod.rs")]
mod system;

pub(crate) use system::access::copy_access;
pub(crate) use system::child::{
    Channel, default_python, fatal_signal, may_read_now, spawn_tethered,
};
pub(crate) use system::clock::monotonic_time;
pub(crate) use system::console::{enable_colour, window_closes_at_exit};
pub(crate) use system::environment::{command_line, os_string, set_variable};
pub(crate) use system::files::{create_draft, create_unnamed, give_name, own_stream, put_in_place};
pub(crate) use system::input::{read_input, unread_input};
pub(crate) use system::math;
pub(crate) use system::memory::{address_limit, has_room, memory_size, prepare_to_fill};
pub(crate) use system::signals::{set_up_signals, survive_failed_writes, uninterrupted};
pub(crate) use system::stack::{Entry, return_addresses, run_on_large_stack};
pub(crate) use system::streams::write_output;

/// What `snaskc` itself needs of Windows, and cannot have without `unsafe` code.
#[cfg(windows)]
pub mod windows {
    pub use super::system::child::tether;
    pub use super::system::environment::PROGRAM_NAME_VARIABLE;
    pub use super::system::signals::intercept_ctrl_c;
}
