//! Everything that depends on the operating system.
//!
//! Each system has a folder with the same files, and the list below is what every one provides.

#![allow(unsafe_code)]

#[cfg_attr(unix, path = "unix/mod.rs")]
mod system;

pub(crate) use system::access::copy_access;
pub(crate) use system::child::{Channel, DEFAULT_PYTHON, fatal_signal, spawn_tethered};
pub(crate) use system::clock::monotonic_time;
pub(crate) use system::environment::{os_string, set_variable};
pub(crate) use system::files::{create_draft, create_unnamed, give_name, own_stream};
pub(crate) use system::input::{read_input, unread_input};
pub(crate) use system::memory::{has_room, memory_size, prepare_to_fill};
pub(crate) use system::signals::{set_up_signals, survive_failed_writes, uninterrupted};
pub(crate) use system::stack::{Entry, return_addresses, run_on_large_stack};
pub(crate) use system::streams::write_output;
