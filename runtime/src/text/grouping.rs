//! Digits in groups, and the decimal comma: `1,234.5` and `1.234,5`.

use crate::Result;
use crate::value::{Chars, TextSink};

/// How many decimal digits make a group.
pub(super) const THOUSANDS: usize = 3;

/// Writes the digits with `mark` between groups of `size`, counted from the right. Zeros go in
/// front, in groups too, until at least `width` characters are written.
pub(super) fn write_grouped(
    out: &mut dyn TextSink,
    digits: Chars,
    mark: char,
    size: usize,
    width: usize,
) -> Result<()> {
    let count = digits.len().max(width - width.saturating_sub(1) / (size + 1));
    for remaining in (1..=count).rev() {
        out.put_char(digits.len().checked_sub(remaining).map_or('0', |at| digits.at(at)))?;
        if remaining > 1 && (remaining - 1) % size == 0 {
            out.put_char(mark)?;
        }
    }
    Ok(())
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub(super) fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

/// One to three digits that do not start with 0.
pub(super) fn is_first_group(text: &str) -> bool {
    is_digits(text) && text.len() <= THOUSANDS && !text.starts_with('0')
}

/// Whether this is a first group, and then `mark` before each group of three digits.
pub(super) fn is_grouped(text: &str, mark: char) -> bool {
    let mut groups = text.split(mark);
    groups.next().is_some_and(is_first_group)
        && groups.all(|group| is_digits(group) && group.len() == THOUSANDS)
}
