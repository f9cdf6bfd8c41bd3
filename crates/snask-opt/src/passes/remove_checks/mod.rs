//! Passes that remove checks from fast code, or move them out of its loops.

pub mod loop_invariant_motion;
pub mod loop_unswitching;
pub mod loop_versioning;
pub mod range_checks;
pub mod shape_versioning;
pub mod tag_threading;
pub mod tag_versioning;
pub mod value_numbering;
