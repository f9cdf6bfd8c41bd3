//! Floats as text with a chosen number of digits, laid out as Python does.

use crate::Result;
use crate::number::decimal_units;
use crate::value::{TextSink, write_float};

/// Past this many digits, or places, every float has only zeros.
const MAX_DIGITS: usize = 1100;

/// Python's `f` format.
pub(super) fn write_fixed(out: &mut impl TextSink, float: f64, places: usize) -> Result<()> {
    if !float.is_finite() {
        return write_float(out, float);
    }
    let Some(units) = decimal_units(float, places) else {
        let computed = places.min(MAX_DIGITS);
        out.put_ascii(&format!("{float:.computed$}"))?;
        return out.put_repeated('0', places - computed);
    };
    let mut buffer = itoa::Buffer::new();
    let digits = buffer.format(units);
    let (whole, fraction) = digits.split_at(digits.len().saturating_sub(places));
    out.put_ascii(if float.is_sign_negative() { "-" } else { "" })?;
    out.put_ascii(if whole.is_empty() { "0" } else { whole })?;
    out.put_ascii(if places > 0 { "." } else { "" })?;
    out.put_repeated('0', places - fraction.len())?;
    out.put_ascii(fraction)
}

/// What Python makes of a precision with no format letter: at most this many significant digits.
pub(super) fn write_significant(out: &mut impl TextSink, float: f64, count: usize) -> Result<()> {
    if !float.is_finite() {
        return write_float(out, float);
    }
    let places = count.clamp(1, MAX_DIGITS) - 1;
    let scientific = format!("{float:.places$e}");
    let (mantissa, exponent) = scientific.split_once('e').expect("this format has an exponent");
    let exponent: i64 = exponent.parse().expect("an exponent is an int");
    if (-4..places as i64).contains(&exponent) {
        let positional = format!("{float:.*}", (places as i64 - exponent) as usize);
        let trimmed = positional.trim_end_matches('0');
        out.put_ascii(&positional[..trimmed.len() + usize::from(trimmed.ends_with('.'))])
    } else {
        let short = if places > 0 {
            mantissa.trim_end_matches('0').trim_end_matches('.')
        } else {
            mantissa
        };
        out.put_ascii(&format!("{short}e{exponent:+03}"))
    }
}
