//! Type inference, and the passes on generic code that need its results.

pub mod allocation_sinking;
pub mod constant_pooling;
pub mod float_conversion;
pub mod loop_outlining;
pub mod modular_arithmetic;
pub mod range_propagation;
pub mod scalar_replacement;
pub mod type_inference;
