//! Finding one text in another, in linear time.

use memchr::memmem::Finder;

use super::Chars;
use crate::{Result, Str, heap};

/// In a text up to this long, every place is tried. More would skip the preparation of a search
/// more often, and be slower on longer texts.
const SHORT: usize = 32;

impl Str {
    /// The first place at which the part occurs.
    #[inline(always)]
    pub(crate) fn find(&self, part: &Str) -> Result<Option<usize>> {
        Ok(match (self.chars(), part.chars()) {
            _ if part.is_empty() => Some(0),
            (Chars::Latin1(bytes), Chars::Latin1(&[byte])) if bytes.len() <= SHORT => {
                bytes.iter().position(|&other| other == byte)
            }
            (text, part) => Matches::new(text, part)?.next(),
        })
    }

    /// Whether the part occurs at this place, which must be within the str or at its end.
    #[inline(always)]
    pub(crate) fn has_at(&self, start: usize, part: &Str) -> bool {
        part.len() <= self.len() - start
            && match (self.short(), part.short()) {
                (Some(text), Some(part)) => text.part(start, part.len) == part,
                _ => self.has_long_at(start, part),
            }
    }

    #[inline(never)]
    fn has_long_at(&self, start: usize, part: &Str) -> bool {
        self.chars().slice(start..start + part.len()) == part.chars()
    }

    #[inline(always)]
    pub(crate) fn ends_with(&self, part: &Str) -> bool {
        self.has_at(self.len().saturating_sub(part.len()), part)
    }
}

/// The places where a part occurs in a text, from left to right and without overlaps.
pub(crate) struct Matches<'a> {
    text: Chars<'a>,
    part: Chars<'a>,
    next: usize,
    /// Looks for the part's bytes, at the width of the text.
    finder: Option<Box<Finder<'a>>>,
}

impl<'a> Matches<'a> {
    /// The part is a whole str, and is not empty.
    #[inline]
    pub(crate) fn new(text: Chars<'a>, part: Chars<'a>) -> Result<Matches<'a>> {
        let is_easy = text.len() <= SHORT || part.len() == 1 || part.len() > text.len();
        let finder = if is_easy { None } else { finder(text, part)? };
        Ok(Matches { text, part, next: 0, finder })
    }

    #[inline]
    fn find_in(&self, rest: Chars) -> Option<usize> {
        match (rest, self.part, &self.finder) {
            (Chars::Latin1(bytes), _, Some(finder)) => finder.find(bytes),
            (Chars::Wide(characters), _, Some(finder)) => find_wide(characters, finder),
            (Chars::Latin1(_), Chars::Wide(_), None) => None,
            (Chars::Latin1(bytes), Chars::Latin1(&[byte]), None) => memchr::memchr(byte, bytes),
            (Chars::Latin1(bytes), Chars::Latin1(part), None) => {
                bytes.windows(part.len()).position(|window| window[0] == part[0] && window == part)
            }
            (Chars::Wide(_), part, None) => (0..(rest.len() + 1).saturating_sub(part.len()))
                .find(|&at| rest.at(at) == part.at(0) && rest.slice(at..at + part.len()) == part),
        }
    }
}

impl Iterator for Matches<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let at = self.next + self.find_in(self.text.skip(self.next))?;
        self.next = at + self.part.len();
        Some(at)
    }
}

fn finder<'a>(text: Chars, part: Chars<'a>) -> Result<Option<Box<Finder<'a>>>> {
    Ok(match (text, part) {
        (Chars::Latin1(_), Chars::Wide(_)) => None,
        (Chars::Latin1(_), Chars::Latin1(bytes)) => Some(Box::new(Finder::new(bytes))),
        (Chars::Wide(_), _) => {
            heap::ensure_room(2 * part.len() * size_of::<char>())?;
            let widened: Vec<char> = part.iter().collect();
            Some(Box::new(Finder::new(bytes_of(&widened)).into_owned()))
        }
    })
}

fn find_wide(characters: &[char], finder: &Finder) -> Option<usize> {
    let mut from = 0;
    loop {
        let offset = finder.find(bytes_of(&characters[from..]))?;
        from += offset.div_ceil(size_of::<char>());
        // A match of the bytes that starts inside a character is no match of the text.
        if offset % size_of::<char>() == 0 {
            return Some(from);
        }
    }
}

#[allow(unsafe_code)]
fn bytes_of(characters: &[char]) -> &[u8] {
    // SAFETY: a `char` has no padding, and bytes need no alignment.
    unsafe { std::slice::from_raw_parts(characters.as_ptr().cast(), size_of_val(characters)) }
}
