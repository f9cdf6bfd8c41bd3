//! What a running program needs: values, memory, the built-in operations and the outside world.
//!
//! The interpreter and compiled code share all of it. Its state belongs to the thread that runs the
//! program, which needs [`stack_reserve`] of stack to print and compare deeply nested values.
//!
//! Its modules form layers, whose order `tests/layers.rs` states and keeps.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod builtins;
mod catching;
pub mod compare;
pub mod console;
mod csv;
mod error;
mod files;
#[cfg(feature = "http")]
mod http;
mod json;
mod memory;
mod native;
mod number;
mod platform;
mod python;
mod random;
mod run;
mod text;
mod value;

pub use builtins::call;
pub use error::{Error, ErrorKind, MAX_NESTING, Result};
pub use files::{Content, MAIN_FOLDER_VARIABLE, replace_file, set_own_folder};
pub use memory::{Allocator, is_memory_tight, stack_reserve, stack_size};
#[cfg(windows)]
pub use platform::windows;
pub use python::python_command;
pub use run::{at_finish, begin, check_memory, exit, finish, report, wants_colour};
pub use value::{
    BigInt, Dict, Foreign, List, Module, Str, StrBuilder, Value, View, describe, heap,
    latin1_table, write_quoted, write_value,
};
