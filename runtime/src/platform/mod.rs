//! Everything that depends on the operating system.

#![allow(unsafe_code)]

mod child;
mod clock;
mod files;
mod memory;
mod stack;
mod streams;

pub(crate) use child::{Channel, DEFAULT_PYTHON, fatal_signal, spawn_tethered};
pub(crate) use clock::monotonic_time;
pub(crate) use files::{copy_access, create_unnamed, give_name, own_stream, uninterrupted};
pub(crate) use memory::{has_room, memory_size, prepare_to_fill};
pub(crate) use stack::{return_addresses, run_on_large_stack};
pub(crate) use streams::{read_input, set_up_signals, write_output};
