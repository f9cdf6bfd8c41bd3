//! The remainder of floats.

use crate::value::number::{decompose, scale};

/// How far a mantissa can be shifted within 128 bits.
const MAX_SHIFT: i32 = (u128::BITS - f64::MANTISSA_DIGITS) as i32;

/// Python's `a % b`, which takes the sign of `b`. That must not be 0.
#[inline]
pub fn float_remainder(a: f64, b: f64) -> f64 {
    match remainder_of_sizes(a.abs(), b.abs()).copysign(a) {
        0.0 => 0f64.copysign(b),
        remainder if (remainder < 0.0) != (b < 0.0) => remainder + b,
        remainder => remainder,
    }
}

/// Exact, as C's `fmod` is. That finds one bit of the quotient at a time, where one division of the
/// mantissas will usually do.
#[inline]
fn remainder_of_sizes(a: f64, b: f64) -> f64 {
    if a < b {
        return a;
    }
    let ((dividend, high), (divisor, low)) = (decompose(a), decompose(b));
    if !(a.is_finite() && b.is_finite()) || high - low > MAX_SHIFT {
        return a % b;
    }
    scale((((dividend as u128) << (high - low)) % divisor as u128) as i64 as f64, low)
}
