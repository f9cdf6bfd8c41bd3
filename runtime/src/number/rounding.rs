//! Rounding floats to decimal places, by their exact binary value.

use dashu_int::UBig;

use super::whole::divide_to_even;
use crate::value::number::{EXACT_IN_FLOAT, decompose};

/// All those that are exact as floats.
pub const POWERS_OF_TEN: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];

/// The absolute value of a finite float times `10 ** places`, rounded half to even. `None` if
/// finding that needs big ints.
#[inline]
pub fn decimal_units(float: f64, places: usize) -> Option<u64> {
    let (power, twos) = decompose(*POWERS_OF_TEN.get(places)?);
    let (mantissa, exponent) = decompose(float.abs());
    let (scaled, exponent) =
        (u128::from(mantissa as u64) * u128::from(power as u64), exponent + twos);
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
        && units <= EXACT_IN_FLOAT
    {
        return (units as f64 / POWERS_OF_TEN[places as usize]).copysign(float);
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
