//! Operations on text: case, templates and their placeholders, and reading numbers.

pub(crate) mod case;
mod float;
mod parse;
mod placeholder;
mod template;

pub(crate) use parse::{Decimal, float_of, int_of, parse_decimal};
pub use parse::{parse_float, parse_int};
pub use template::write_line;
