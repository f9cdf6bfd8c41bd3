//! Numbers as Brazil writes them: `1.234,50`.

use super::float::write_fixed;
use super::grouping::{THOUSANDS, is_digits, is_grouped, unsigned, write_grouped};
use crate::value::{Chars, TYPICAL_LEN, TextSink};
use crate::{Result, Str, StrBuilder, heap};

pub(crate) fn to_comma(float: f64, places: usize) -> Result<Str> {
    let mut plain = StrBuilder::with_capacity(TYPICAL_LEN)?;
    write_fixed(&mut plain, float, places)?;
    if !float.is_finite() {
        return Ok(plain.finish());
    }
    let text = plain.chars();
    let start = usize::from(text.at(0) == '-');
    let point = text.position(|character| character == '.').unwrap_or(text.len());
    let mut out = StrBuilder::with_capacity(text.len() + point / THOUSANDS)?;
    out.put(text.slice(0..start))?;
    write_grouped(&mut out, text.slice(start..point), '.', THOUSANDS, 0)?;
    if point < text.len() {
        out.put_char(',')?;
        out.put(text.skip(point + 1))?;
    }
    Ok(out.finish())
}

/// `None` if the text is not a number in this notation.
pub(crate) fn from_comma(text: Chars) -> Result<Option<f64>> {
    heap::ensure_room(text.len() * 2 * size_of::<char>())?;
    let text = text.trim(char::is_whitespace).to_utf8();
    let (whole, fraction) = text.split_once(',').unwrap_or((&text, "0"));
    let digits = unsigned(whole);
    if !(is_digits(digits) || is_grouped(digits, '.')) || !is_digits(fraction) {
        return Ok(None);
    }
    let plain = whole.chars().filter(|&character| character != '.').chain(['.']);
    Ok(plain.chain(fraction.chars()).collect::<String>().parse().ok())
}
