//! Arithmetic that takes more than a machine instruction: on ints of any size, and exact rounding
//! and remainders of floats.

mod remainder;
mod rounding;
mod whole;

pub use remainder::float_remainder;
pub use rounding::{POWERS_OF_TEN, decimal_units, round_to_places};
