//! Places that text is written to.

use super::Chars;
use crate::{Result, heap};

/// Writing fails only for lack of memory.
pub trait TextSink {
    fn put(&mut self, chars: Chars) -> Result<()>;

    #[inline(always)]
    fn put_ascii(&mut self, text: &str) -> Result<()> {
        debug_assert!(text.is_ascii());
        self.put(Chars::Latin1(text.as_bytes()))
    }

    #[inline]
    fn put_char(&mut self, character: char) -> Result<()> {
        match u8::try_from(character) {
            Ok(byte) => self.put(Chars::Latin1(&[byte])),
            Err(_) => self.put(Chars::Wide(&[character])),
        }
    }

    fn put_repeated(&mut self, character: char, count: usize) -> Result<()> {
        (0..count).try_for_each(|_| self.put_char(character))
    }

    fn put_str(&mut self, mut text: &str) -> Result<()> {
        loop {
            let ascii = ascii_len(text.as_bytes());
            self.put_ascii(&text[..ascii])?;
            let mut rest = text[ascii..].chars();
            let Some(character) = rest.next() else { return Ok(()) };
            self.put_char(character)?;
            text = rest.as_str();
        }
    }
}

/// How many bytes at the start are ASCII.
#[inline]
fn ascii_len(bytes: &[u8]) -> usize {
    let words = bytes.as_chunks::<8>().0.iter().take_while(|word| word.is_ascii()).count();
    8 * words + bytes[8 * words..].iter().take_while(|byte| byte.is_ascii()).count()
}

/// Collects UTF-8.
impl TextSink for Vec<u8> {
    #[inline]
    fn put(&mut self, chars: Chars) -> Result<()> {
        match chars {
            Chars::Latin1(bytes) if bytes.is_ascii() => heap::extend(self, bytes),
            _ => encode(self, chars),
        }
    }

    #[inline]
    fn put_ascii(&mut self, text: &str) -> Result<()> {
        heap::extend(self, text.as_bytes())
    }
}

fn encode(utf8: &mut Vec<u8>, chars: Chars) -> Result<()> {
    heap::reserve(utf8, chars.iter().map(char::len_utf8).sum())?;
    for character in chars.iter() {
        match character {
            '\0'..='\x7f' => utf8.push(character as u8),
            _ => utf8.extend_from_slice(character.encode_utf8(&mut [0; 4]).as_bytes()),
        }
    }
    Ok(())
}
