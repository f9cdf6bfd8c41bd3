//! Type inference, and the passes on generic code that need its results.

pub mod constant_pooling;
pub mod loop_outlining;
pub mod type_inference;
