//! The last passes, which make code ready for code generation.

pub mod big_int_barriers;
pub mod continuations;
pub mod in_place_append;
pub mod reference_counting;
