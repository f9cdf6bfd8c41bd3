//! The checked tree, which every front end produces, and the table of built-in operations.
//!
//! Nothing here knows which language a program was written in. Names are resolved, every check
//! that the run must make is spelled out, and every operation is a row of the table.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod builtin;
mod handles;
mod print;
mod recursion;
mod table;
mod tree;
mod types;
mod wording;

pub use builtin::{Builtin, Effect, Flow, Signature, Spelling};
pub use recursion::{MAX_CALL_DEPTH, Recursion, component_numbers, strongly_connected};
pub use tree::*;
pub use types::{Role, Type, Types};
