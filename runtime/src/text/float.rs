//! Floats as text, laid out as Python does.

use super::TextSink;
use crate::Result;
use crate::number::decimal_units;

/// Past this many digits, or places, every float has only zeros.
const MAX_DIGITS: usize = 1100;

/// The shortest digits that read back the same.
pub fn write_float(out: &mut impl TextSink, float: f64) -> Result<()> {
    if float.is_nan() {
        return out.put_ascii("nan");
    }
    if float.is_infinite() {
        return out.put_ascii(if float < 0.0 { "-inf" } else { "inf" });
    }
    let mut buffer = zmij::Buffer::new();
    let text = buffer.format_finite(float);
    if float == 0.0 || (1e-4..1e16).contains(&float.abs()) {
        return out.put_ascii(text);
    }
    match text.split_once('e') {
        Some((mantissa, exponent)) => {
            let (sign, digits) = exponent.split_at(1);
            let padding = if digits.len() < 2 { "0" } else { "" };
            [mantissa, "e", sign, padding, digits].iter().try_for_each(|part| out.put_ascii(part))
        }
        // The library keeps one more power of ten positional than Python does.
        None => {
            let (first, rest) = text.trim_start_matches(['-', '0', '.']).split_at(1);
            let sign = if float < 0.0 { "-" } else { "" };
            let point = if rest.is_empty() { "" } else { "." };
            [sign, first, point, rest, "e-05"].iter().try_for_each(|part| out.put_ascii(part))
        }
    }
}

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
