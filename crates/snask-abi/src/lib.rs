//! What compiled code and the runtime agree on: how values lie in memory, and what an executable
//! says about itself.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod encoding;
mod layout;
pub mod program;
mod request;

pub use encoding::Encoded;
pub use layout::*;
pub use request::Request;
