//! Text: how it is borrowed and written, and how values become it.

mod chars;
mod display;
mod float;
mod sink;

pub use chars::Chars;
pub(crate) use display::TYPICAL_LEN;
pub use display::{excerpt, write_quoted, write_value};
pub use float::write_float;
pub use sink::TextSink;
