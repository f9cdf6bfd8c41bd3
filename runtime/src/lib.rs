//! What a running program needs: values, memory, the built-in operations and the outside world.
//!
//! The interpreter and compiled code share all of it. Its state belongs to the thread that runs the
//! program, which needs a stack of 64 MB to print and compare deeply nested values.
//!
//! Internal to `snaskc`: this crate is not a public API.

pub mod builtins;
pub mod compare;
pub mod console;
mod error;
mod files;
pub mod heap;
#[cfg(feature = "http")]
mod http;
mod json;
mod native;
pub mod number;
mod platform;
mod python;
mod random;
mod run;
pub mod text;
mod value;

pub use builtins::call;
pub use error::{Error, ErrorKind, Result, describe};
pub use run::{at_finish, begin, check_memory, finish, report};
pub use value::{BigInt, Dict, Foreign, List, Module, Str, StrBuilder, Value, View, latin1_table};

/// Printing, comparing or dumping a value nested deeper than this is `too-deep`.
pub const MAX_NESTING: usize = 10_000;
