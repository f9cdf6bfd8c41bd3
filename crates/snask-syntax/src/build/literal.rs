//! The values of constants, numbers and strings.

use crate::ast::Literal;

pub(super) fn constant(word: &str) -> Literal {
    match word {
        "true" | "True" => Literal::Bool(true),
        "false" | "False" => Literal::Bool(false),
        _ => Literal::None,
    }
}

pub(super) fn number(text: &str) -> Literal {
    let text = text.replace('_', "");
    if text.contains(['.', 'e', 'E']) {
        return Literal::Float(text.parse().expect("the grammar's floats are Rust's too"));
    }
    text.parse().map_or_else(|_| Literal::BigInt(text.trim_start_matches('0').into()), Literal::Int)
}

/// The text of a quoted string, or else an escape in it that is half of a surrogate pair.
pub(super) fn string(quoted: &str) -> Result<String, &str> {
    let mut rest = &quoted[1..quoted.len() - 1];
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = rest.find('\\') {
        text.push_str(&rest[..backslash]);
        let (character, length) = escape(&rest[backslash..])?;
        text.push(character);
        rest = &rest[backslash + length..];
    }
    Ok(text + rest)
}

/// The character that the escape at the start of `text` stands for, and the escape's length.
fn escape(text: &str) -> Result<(char, usize), &str> {
    if let Some(unit) = hex_escape(text, "\\u", 4) {
        let units = std::iter::once(unit).chain(hex_escape(&text[6..], "\\u", 4));
        let decoded = char::decode_utf16(units).next().and_then(Result::ok).ok_or(&text[..6])?;
        return Ok((decoded, 6 * decoded.len_utf16()));
    }
    if let Some(byte) = hex_escape(text, "\\x", 2) {
        return Ok((char::from(byte as u8), 4));
    }
    if let [_, b'0', high @ b'0'..=b'7', low @ b'0'..=b'7', ..] = *text.as_bytes() {
        return Ok((char::from((high - b'0') * 8 + (low - b'0')), 4));
    }
    Ok(match text.as_bytes().get(1) {
        Some(b'n') => ('\n', 2),
        Some(b't') => ('\t', 2),
        Some(b'r') => ('\r', 2),
        Some(b'0') => ('\0', 2),
        Some(b'\\') => ('\\', 2),
        Some(b'"') => ('"', 2),
        _ => ('\\', 1),
    })
}

fn hex_escape(text: &str, prefix: &str, length: usize) -> Option<u16> {
    let digits = text.strip_prefix(prefix)?.get(..length)?;
    digits.chars().try_fold(0, |value, digit| Some(value * 16 + digit.to_digit(16)? as u16))
}
