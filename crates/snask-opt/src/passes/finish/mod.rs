//! The last passes, which make code ready for code generation.

pub mod continuations;
pub mod count_removal;
pub mod in_place_append;
pub mod reference_counting;
pub mod retain_sinking;
