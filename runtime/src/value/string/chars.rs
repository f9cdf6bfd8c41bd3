//! Borrowed text, in either of the widths that a str can have.

use std::borrow::Cow;
use std::ops::Range;

/// A part of a str. Unlike a whole str, a wide part may hold only narrow characters.
#[derive(Clone, Copy)]
pub enum Chars<'a> {
    Latin1(&'a [u8]),
    Wide(&'a [char]),
}

impl<'a> Chars<'a> {
    pub const EMPTY: Chars<'static> = Chars::Latin1(&[]);

    #[inline(always)]
    pub fn len(self) -> usize {
        match self {
            Chars::Latin1(bytes) => bytes.len(),
            Chars::Wide(characters) => characters.len(),
        }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline(always)]
    pub fn at(self, index: usize) -> char {
        match self {
            Chars::Latin1(bytes) => bytes[index].into(),
            Chars::Wide(characters) => characters[index],
        }
    }

    #[inline(always)]
    pub fn get(self, index: usize) -> Option<char> {
        (index < self.len()).then(|| self.at(index))
    }

    #[inline(always)]
    pub fn slice(self, part: Range<usize>) -> Chars<'a> {
        match self {
            Chars::Latin1(bytes) => Chars::Latin1(&bytes[part]),
            Chars::Wide(characters) => Chars::Wide(&characters[part]),
        }
    }

    #[inline(always)]
    pub fn skip(self, count: usize) -> Chars<'a> {
        self.slice(count..self.len())
    }

    #[inline(always)]
    pub fn iter(self) -> impl DoubleEndedIterator<Item = char> + ExactSizeIterator + Clone + 'a {
        (0..self.len()).map(move |index| self.at(index))
    }

    #[inline(always)]
    pub fn position(self, is_it: impl Fn(char) -> bool) -> Option<usize> {
        match self {
            Chars::Latin1(bytes) => bytes.iter().position(|&byte| is_it(byte.into())),
            Chars::Wide(characters) => characters.iter().position(|&character| is_it(character)),
        }
    }

    /// Whether each character fits a byte.
    #[inline(always)]
    pub fn fits_latin1(self) -> bool {
        // Or-ing a block of characters together needs no branch, so the compiler vectorises it.
        let fits = |block: &[char]| block.iter().fold(0, |bits, &c| bits | u32::from(c)) <= 0xFF;
        match self {
            Chars::Latin1(_) => true,
            Chars::Wide(characters) => characters.chunks(64).all(fits),
        }
    }

    /// Without the characters at either end that pass the test.
    #[inline]
    pub fn trim(self, is_dropped: impl Fn(char) -> bool) -> Chars<'a> {
        self.slice(self.trimmed_part(is_dropped))
    }

    /// What [`Chars::trim`] keeps.
    #[inline]
    pub fn trimmed_part(self, is_dropped: impl Fn(char) -> bool) -> Range<usize> {
        let is_kept = |character| !is_dropped(character);
        self.position(is_kept).unwrap_or(0)
            ..self.iter().rposition(is_kept).map_or(0, |last| last + 1)
    }

    /// Borrows when the text is ASCII.
    pub fn to_utf8(self) -> Cow<'a, str> {
        match self {
            Chars::Latin1(bytes) if bytes.is_ascii() => {
                Cow::Borrowed(str::from_utf8(bytes).expect("ASCII is UTF-8"))
            }
            _ => Cow::Owned(self.iter().collect()),
        }
    }
}

impl PartialEq for Chars<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Chars::Latin1(a), Chars::Latin1(b)) => a == b,
            _ => self.len() == other.len() && self.iter().eq(other.iter()),
        }
    }
}

/// White space as Python has it, which adds four separators to Unicode's.
#[inline(always)]
pub fn is_space(character: char) -> bool {
    match character {
        '!'..='~' => false,
        '\x1c'..=' ' => true,
        _ => character.is_whitespace(),
    }
}
