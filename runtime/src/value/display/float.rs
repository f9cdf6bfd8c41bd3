//! A float as the shortest text that reads back the same, laid out as Python does.

use crate::Result;
use crate::value::TextSink;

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
        // The library writes 0.00001 where Python already writes 1e-05.
        None => {
            let (first, rest) = text.trim_start_matches(['-', '0', '.']).split_at(1);
            let sign = if float < 0.0 { "-" } else { "" };
            let point = if rest.is_empty() { "" } else { "." };
            [sign, first, point, rest, "e-05"].iter().try_for_each(|part| out.put_ascii(part))
        }
    }
}
