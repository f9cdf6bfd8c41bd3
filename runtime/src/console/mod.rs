//! Standard input and output, as a program sees them.

mod output;

pub use output::{flush, write_with};
