//! Standard input and output, as a program sees them.

mod input;
mod output;

pub(crate) use input::{give_back_input, read_rest};
pub use input::{has_line, read_line, require_line};
pub use output::{flush, write_with};
