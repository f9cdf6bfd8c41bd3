//! JSON, read straight from a str into values and written straight from values into a str.
//!
//! JSON libraries read UTF-8, which a str is not, so each would cost a copy of the text and a
//! second decoding of every string in it.

mod cursor;
mod dump;
mod numbers;
mod parse;
mod records;
mod strings;

pub(crate) use dump::dump;
pub(crate) use parse::parse;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// RFC 8259. A BOM is skipped.
    Standard,
    /// The defaults of Python's `json`: with `NaN` and `Infinity`, and written in ASCII.
    Python,
}

/// The short escape of a character, or else `\u` escapes.
fn escape(character: char) -> impl Iterator<Item = char> {
    let short = match character {
        '"' | '\\' => Some(character),
        '\n' => Some('n'),
        '\r' => Some('r'),
        '\t' => Some('t'),
        '\x08' => Some('b'),
        '\x0c' => Some('f'),
        _ => None,
    };
    let mut units = [0; 2];
    let count = if short.is_some() { 0 } else { character.encode_utf16(&mut units).len() };
    let long = units.into_iter().take(count).flat_map(|unit| {
        let digit = |shift: u16| char::from(b"0123456789abcdef"[usize::from(unit >> shift & 15)]);
        ['\\', 'u', digit(12), digit(8), digit(4), digit(0)]
    });
    short.into_iter().flat_map(|short| ['\\', short]).chain(long)
}
