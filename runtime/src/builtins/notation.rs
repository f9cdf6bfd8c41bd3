//! How the sibling languages write numbers, and how they tell a number from text.

use snask_hir::Builtin;

use crate::builtins::conversion::{to_float, to_int};
use crate::builtins::machine_arithmetic::whole_to_int;
use crate::text::{parse_float, parse_int};
use crate::{Error, Result, Str, Value, View};

pub fn scientific_text(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::ScientificText, operands)) };
    Ok(match value.view() {
        View::Bool(truth) => if truth { "true" } else { "false" }.into(),
        View::Float(float) => scientific(float).as_str().into(),
        _ => value.to_text()?.into(),
    })
}

/// Java's `Double.toString`.
fn scientific(float: f64) -> String {
    if float.is_nan() {
        return "NaN".into();
    }
    if float.is_infinite() {
        return if float < 0.0 { "-Infinity" } else { "Infinity" }.into();
    }
    let mut buffer = zmij::Buffer::new();
    let shortest = buffer.format_finite(float);
    if float == 0.0 || (1e-3..1e7).contains(&float.abs()) {
        return shortest.into();
    }
    // Two digits are always written, so a lone digit gives way to the nearest two: `4.9E-324`.
    let mantissa = shortest.split('e').next().unwrap_or(shortest).replace(['-', '.'], "");
    let decimals = mantissa.trim_matches('0').len().max(2) - 1;
    let nearest = format!("{float:.decimals$E}");
    // Just above a power of two, the nearest digits may read back as the float below.
    if nearest.parse() == Ok(float) { nearest } else { format!("{float:E}") }
}

pub fn decimal_or_text(operands: &[Value]) -> Result<Value> {
    let text = text_operand(Builtin::DecimalOrText, operands)?.chars().to_utf8();
    let trimmed = text.trim();
    let unsigned = trimmed.strip_prefix(['+', '-']).unwrap_or(trimmed);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
    if digits.peek().is_none() || !digits.all(|digit| digit.is_ascii_digit()) {
        return Ok(operands[0].clone());
    }
    if unsigned.contains('.') { to_float(operands) } else { to_int(operands) }
}

pub fn number_or_text(operands: &[Value]) -> Result<Value> {
    let text = text_operand(Builtin::NumberOrText, operands)?.chars();
    if let Some(int) = parse_int(text)? {
        return Ok(int);
    }
    match parse_float(text)? {
        Some(float) if float.is_finite() => whole_to_int(&[float.into()]),
        _ => Ok(operands[0].clone()),
    }
}

fn text_operand(builtin: Builtin, operands: &[Value]) -> Result<&Str> {
    operands.first().and_then(Value::as_str).ok_or_else(|| Error::mismatch(builtin, operands))
}

#[cfg(test)]
mod tests {
    use super::scientific;

    #[test]
    fn floats_are_written_as_in_java() {
        let cases = [
            (-0.0, "-0.0"),
            (0.001, "0.001"),
            (0.000_99, "9.9E-4"),
            (9_999_999.5, "9999999.5"),
            (1e7, "1.0E7"),
            (-12_345_678.9, "-1.23456789E7"),
            (2e23, "2.0E23"),
            (5e-324, "4.9E-324"),
            (f64::MAX, "1.7976931348623157E308"),
            (f64::NEG_INFINITY, "-Infinity"),
        ];
        for (float, text) in cases {
            assert_eq!(scientific(float), text);
        }
    }

    #[test]
    fn every_power_of_two_reads_back() {
        for float in std::iter::successors(Some(5e-324_f64), |float| Some(float * 2.0)).take(2098) {
            assert_eq!(scientific(float).parse(), Ok(float));
        }
    }
}
