//! Arithmetic that takes more than a machine instruction: on ints of any size, and exact rounding.

mod rounding;
mod whole;

pub use rounding::{decimal_units, round_to_places};
