//! One file for each pass.

pub mod appends;
pub mod counts;
