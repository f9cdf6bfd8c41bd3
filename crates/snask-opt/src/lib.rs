//! The optimiser: from generic IR to IR that is ready for code generation.
//!
//! `pipeline.rs` lists the passes in order, and each pass opens by saying what it assumes and
//! ensures.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod analysis;
mod edit;
mod passes;
mod pipeline;
mod runner;

pub use pipeline::{Level, optimise};
pub use runner::Observer;
