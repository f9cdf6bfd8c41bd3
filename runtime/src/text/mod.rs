//! Operations on text: case, templates and their placeholders, and reading numbers.

pub(crate) mod case;
pub(crate) mod comma;
mod float;
mod grouping;
mod parse;
mod placeholder;
pub(crate) mod plain;
mod template;

pub(crate) use parse::{Decimal, float_of, int_of, parse_decimal, parse_plain_digits};
pub use parse::{parse_float, parse_int};
pub(crate) use template::line_of;
pub use template::write_line;
