//! One folder for each stage, and one file for each pass. [`pipeline`](crate::pipeline) has their
//! order.

pub mod finish;
pub mod infer;
pub mod remove_checks;
pub mod reshape;
pub mod simplify;
pub mod specialise;
pub mod tidy;
