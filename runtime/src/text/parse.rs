//! Numbers from text, as Python's `int()` and `float()` read them.

use std::borrow::Cow;

use dashu_int::IBig;
use snask_source::catalog::operations as say;

use super::comma::from_comma;
use super::grouping::{THOUSANDS, is_first_group, is_grouped, unsigned};
use crate::number::POWERS_OF_TEN;
use crate::value::number::ensure_bits;
use crate::value::{Chars, excerpt};
use crate::{Error, Result, Str, Value, heap};

/// The digit 0 of each script. Its other digits follow it.
#[rustfmt::skip]
const ZEROS: [u32; 66] = [
    0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66,
    0xDE6, 0xE50, 0xED0, 0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90,
    0x1B50, 0x1BB0, 0x1C40, 0x1C50, 0xA620, 0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10,
    0x104A0, 0x10D30, 0x11066, 0x110F0, 0x11136, 0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650,
    0x116C0, 0x11730, 0x118E0, 0x11950, 0x11C50, 0x11D50, 0x11DA0, 0x16A60, 0x16AC0, 0x16B50,
    0x1D7CE, 0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E950, 0x1FBF0,
];

/// `None` if the text is not an int.
pub fn parse_int(text: Chars) -> Result<Option<Value>> {
    if let Some(small) = parse_plain_digits(text) {
        return Ok(Some(small.into()));
    }
    let Some(text) = simplify(text)? else { return Ok(None) };
    let digits = text.strip_prefix(['+', '-']).unwrap_or(&text);
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return Ok(None);
    }
    let bits = digits.trim_start_matches('0').len() as f64 * std::f64::consts::LOG2_10;
    ensure_bits(bits as usize, 8)?;
    text.parse::<IBig>().ok().map(Value::from_big).transpose()
}

/// A sign and a few ASCII digits, as nearly every int is written.
#[inline(always)]
pub(crate) fn parse_plain_digits(text: Chars) -> Option<i64> {
    let (sign, digits) = match text {
        Chars::Latin1([b'-', digits @ ..]) => (-1, digits),
        Chars::Latin1(digits) => (1, digits),
        Chars::Wide(_) => return None,
    };
    if !(1..=i64::MAX.ilog10() as usize).contains(&digits.len()) {
        return None;
    }
    let append =
        |int: i64, digit: &u8| digit.is_ascii_digit().then(|| int * 10 + i64::from(digit - b'0'));
    digits.iter().try_fold(0, append).map(|int| sign * int)
}

/// `None` if the text is not a float. A decimal comma is not one here.
pub fn parse_float(text: Chars) -> Result<Option<f64>> {
    Ok(simplify(text)?.and_then(|text| text.parse().ok()))
}

/// The result of reading a number that may have a decimal comma and groups of digits.
pub(crate) enum Decimal {
    Number(f64),
    /// The comma could be decimal or separate thousands, as in `1,000`.
    Ambiguous,
    Invalid,
}

/// A sign and a few ASCII digits around one decimal mark or none, as nearly every float is written.
/// The digits and the power of ten are both exact as floats, so their quotient is rounded once.
#[inline]
fn parse_plain_decimal(text: Chars) -> Option<f64> {
    let (sign, bytes) = match text {
        Chars::Latin1([b'-', rest @ ..]) => (-1.0, rest),
        Chars::Latin1(bytes) => (1.0, bytes),
        Chars::Wide(_) => return None,
    };
    if !(1..=f64::DIGITS as usize).contains(&bytes.len()) {
        return None;
    }
    let (mut units, mut places) = (0, 0);
    for (index, &byte) in bytes.iter().enumerate() {
        let following = bytes.len() - index - 1;
        let is_mark = byte == b'.' || (byte == b',' && following != THOUSANDS);
        match byte {
            b'0'..=b'9' => units = units * 10 + i64::from(byte - b'0'),
            _ if is_mark && places == 0 && following > 0 => places = following,
            _ => return None,
        }
    }
    Some(sign * units as f64 / POWERS_OF_TEN[places])
}

pub(crate) fn parse_decimal(text: Chars) -> Result<Decimal> {
    if let Some(float) = parse_plain_decimal(text) {
        return Ok(Decimal::Number(float));
    }
    let Some(text) = simplify(text)? else { return Ok(Decimal::Invalid) };
    if let Ok(float) = text.parse() {
        return Ok(Decimal::Number(float));
    }
    // The last mark is the decimal one. The other may stand between groups before it.
    let Some(at) = text.rfind([',', '.']) else { return Ok(Decimal::Invalid) };
    let (whole, fraction) = (&text[..at], &text[at + 1..]);
    let group_mark = if text[at..].starts_with(',') { '.' } else { ',' };
    if whole.contains(group_mark) && !is_grouped(unsigned(whole), group_mark) {
        return Ok(Decimal::Invalid);
    }
    let places = fraction.bytes().take_while(u8::is_ascii_digit).count();
    Ok(match [&whole.replace(group_mark, ""), ".", fraction].concat().parse() {
        Ok(_) if places == THOUSANDS && is_first_group(unsigned(whole)) => Decimal::Ambiguous,
        Ok(float) => Decimal::Number(float),
        Err(_) => Decimal::Invalid,
    })
}

/// Whether `fromcomma` reads the text, and takes a point in it for a mark between groups.
fn has_thousands(text: &Str) -> bool {
    text.chars().iter().any(|character| character == '.')
        && from_comma(text.chars()).is_ok_and(|float| float.is_some())
}

/// The int that a str spells, or `bad-value`.
#[inline]
pub(crate) fn int_of(text: &Str) -> Result<Value> {
    parse_int(text.chars())?.ok_or_else(|| {
        let is_float =
            matches!(parse_decimal(text.chars()), Ok(Decimal::Number(float)) if float.is_finite());
        let help = if has_thousands(text) {
            say::int_with_thousands()
        } else if is_float {
            say::read_as_float()
        } else {
            say::int_spelling()
        };
        Error::bad_value(say::not_an_int(excerpt(&text.clone().into()))).with_help(help)
    })
}

/// The float that a str spells, or `bad-value`.
pub(crate) fn float_of(text: &Str) -> Result<f64> {
    let shown = || excerpt(&text.clone().into());
    let (message, help) = match parse_decimal(text.chars())? {
        Decimal::Number(float) => return Ok(float),
        Decimal::Ambiguous => (say::ambiguous_comma(shown()), say::avoid_the_comma()),
        Decimal::Invalid if has_thousands(text) => {
            (say::not_a_number(shown()), say::float_with_thousands())
        }
        Decimal::Invalid => (say::not_a_number(shown()), say::float_spelling()),
    };
    Err(Error::bad_value(message).with_help(help))
}

/// The text in ASCII, without the spaces around it or the `_` between its digits.
fn simplify(text: Chars<'_>) -> Result<Option<Cow<'_, str>>> {
    let text = text.trim(char::is_whitespace);
    heap::ensure_room(text.len() * 3)?;
    if matches!(text, Chars::Latin1(bytes) if bytes.is_ascii() && !bytes.contains(&b'_')) {
        return Ok(Some(text.to_utf8()));
    }
    let digit_at = |index: usize| text.get(index).and_then(ascii_digit);
    let is_separator = |index: usize| {
        text.at(index) == '_' && digit_at(index.wrapping_sub(1)).and(digit_at(index + 1)).is_some()
    };
    let kept = (0..text.len()).filter(|&index| !is_separator(index));
    Ok(kept.map(|index| digit_at(index).or(text.get(index).filter(char::is_ascii))).collect())
}

fn ascii_digit(character: char) -> Option<char> {
    let code = u32::from(character);
    let script = ZEROS.partition_point(|&zero| zero <= code).checked_sub(1)?;
    char::from_digit(code - ZEROS[script], 10)
}
