//! Rounding floats to decimal places, by their exact binary value.

use dashu_int::UBig;

use super::whole::divide_to_even;
use crate::value::number::decompose;

/// The highest power of ten that is exact as a float. Times any mantissa, it still fits 128 bits.
const MAX_EXACT_POWER: u32 = 22;

/// The absolute value of a finite float times `10 ** places`, rounded half to even. `None` if
/// finding that needs big ints.
#[inline]
pub fn decimal_units(float: f64, places: usize) -> Option<u64> {
    let places = u32::try_from(places).ok().filter(|&places| places <= MAX_EXACT_POWER)?;
    let (mantissa, exponent) = decompose(float.abs());
    let scaled = mantissa as u128 * 10u128.pow(places);
    let units = match -exponent {
        ..=0 => return None,
        128.. => 0,
        dropped => (scaled + (1 << (dropped - 1)) - 1 + (scaled >> dropped & 1)) >> dropped,
    };
    u64::try_from(units).ok()
}

/// Python's `round(float, places)`, which is infinite if rounding up passes the largest float.
pub fn round_to_places(float: f64, places: i64) -> f64 {
    if !float.is_finite() || places > 323 {
        return float;
    }
    if places < -308 {
        return 0.0 * float;
    }
    if let Some(units) =
        usize::try_from(places).ok().and_then(|places| decimal_units(float, places))
        && units <= 1 << f64::MANTISSA_DIGITS
    {
        return (units as f64 / 10u128.pow(places as u32) as f64).copysign(float);
    }
    let (mantissa, exponent) = decompose(float.abs());
    let factor =
        |twos: i32, tens: i64| UBig::from(10u8).pow(tens.max(0) as usize) << twos.max(0) as usize;
    let units =
        divide_to_even(factor(exponent, places) * mantissa as u64, &factor(-exponent, -places));
    let rounded: f64 =
        format!("{units}e{}", -places).parse().expect("these are digits and an exponent");
    rounded.copysign(float)
}
