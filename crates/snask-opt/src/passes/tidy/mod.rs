//! Passes that clean up between the others.

pub mod checkpoint_removal;
pub mod dead_functions;
pub mod peephole;
pub mod simplify_cfg;
