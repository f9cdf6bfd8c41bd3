//! Text: how it is borrowed, searched and written, and how values become it and come from it.

pub(crate) mod case;
mod chars;
mod display;
mod float;
mod parse;
mod placeholder;
mod search;
mod sink;
mod template;

pub use chars::{Chars, is_space};
pub(crate) use display::TYPICAL_LEN;
pub use display::{excerpt, write_quoted, write_value};
pub use float::write_float;
pub(crate) use parse::{Decimal, float_of, int_of, parse_decimal};
pub use parse::{parse_float, parse_int};
pub(crate) use search::Matches;
pub use sink::TextSink;
pub use template::write_line;
