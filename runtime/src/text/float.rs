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

/// The digits with this many places after the first, and the power of ten.
fn scientific(float: f64, places: usize) -> (String, i64) {
    let mut text = format!("{float:.places$e}");
    let at = text.find('e').expect("this format has an exponent");
    let exponent = text[at + 1..].parse().expect("an exponent is an int");
    text.truncate(at);
    (text, exponent)
}

/// Python's `e` format.
pub(super) fn write_scientific(out: &mut impl TextSink, float: f64, places: usize) -> Result<()> {
    if !float.is_finite() {
        return write_float(out, float);
    }
    let computed = places.min(MAX_DIGITS);
    let (mantissa, exponent) = scientific(float, computed);
    out.put_ascii(&mantissa)?;
    out.put_repeated('0', places - computed)?;
    out.put_ascii(&format!("e{exponent:+03}"))
}

/// Writes at most this many significant digits, as Python's `g` format does. With `keeps_point` a
/// whole number keeps its `.0`, as in Python's `{:.3}`.
pub(super) fn write_significant(
    out: &mut impl TextSink,
    float: f64,
    count: usize,
    keeps_point: bool,
) -> Result<()> {
    if !float.is_finite() {
        return write_float(out, float);
    }
    let places = count.clamp(1, MAX_DIGITS) as i64 - 1;
    let (mantissa, exponent) = scientific(float, places as usize);
    if !(-4..=places - i64::from(keeps_point)).contains(&exponent) {
        return out.put_ascii(&format!("{}e{exponent:+03}", without_last_zeros(&mantissa)));
    }
    let positional = format!("{float:.*}", (places - exponent) as usize);
    let short = without_last_zeros(&positional);
    out.put_ascii(short)?;
    out.put_ascii(if keeps_point && !short.contains('.') { ".0" } else { "" })
}

fn without_last_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
}
