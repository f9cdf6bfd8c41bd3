//! Everything that depends on the operating system.

#![allow(unsafe_code)]

mod memory;
mod stack;
mod streams;

pub(crate) use memory::memory_size;
pub(crate) use stack::{return_addresses, run_on_large_stack};
pub(crate) use streams::{read_input, set_up_signals, write_output};
