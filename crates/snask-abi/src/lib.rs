//! What compiled code and the runtime agree on: how values lie in memory.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod layout;

pub use layout::*;
