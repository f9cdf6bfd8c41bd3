//! Passes on generic code that clear the way for type inference.

pub mod branch_narrowing;
pub mod builtin_fusion;
pub mod constant_arguments;
pub mod constant_folding;
pub mod global_constants;
pub mod inline;
pub mod localise_globals;
pub mod scalar_promotion;
