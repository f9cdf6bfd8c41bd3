//! The last passes, which make code ready for code generation.

pub mod continuations;
pub mod count_removal;
pub mod loop_isolation;
pub mod reference_counting;
pub mod retain_sinking;
pub mod routine_selection;
