//! Standard input, a line at a time, decoded as source text is.

use std::cell::RefCell;

use snask_source::catalog::operations as say;
use snask_source::{Code, decode, decode_unmarked};

use crate::text::Chars;
use crate::{Error, Result, Str, heap, platform};

const READ_SIZE: usize = 32 << 10;
const UTF8_BOM: &[u8] = b"\xEF\xBB\xBF";

#[derive(Clone, Copy)]
enum Encoding {
    Bytes,
    Utf16 { bom: [u8; 2], line_feed: [u8; 2] },
}

struct Input {
    buffer: Vec<u8>,
    /// The bytes before this have been used.
    start: usize,
    /// Known once the first bytes have come.
    encoding: Option<Encoding>,
}

thread_local! {
    static INPUT: RefCell<Input> = const { RefCell::new(Input { buffer: Vec::new(), start: 0, encoding: None }) };
}

/// The next line without its line end, or `None` at the end of the input.
pub fn read_line() -> Result<Option<Str>> {
    INPUT.with_borrow_mut(Input::line)
}

/// The next line without its line end. The end of the input is `no-input`.
pub fn require_line() -> Result<Str> {
    read_line()?.ok_or_else(|| {
        Error::new(Code::NoInput, say::input_ended()).with_help(say::give_more_input())
    })
}

impl Input {
    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    fn line(&mut self) -> Result<Option<Str>> {
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None => {
                if !self.read_more()? {
                    return Ok(None);
                }
                self.detect_encoding()?
            }
        };
        let mut searched = 0;
        let len = loop {
            if let Some(len) = encoding.first_line_len(&self.unread()[searched..]) {
                break searched + len;
            }
            searched = self.unread().len() & !1;
            if !self.read_more()? {
                break self.unread().len();
            }
        };
        self.start += len;
        (len > 0)
            .then(|| encoding.decode_line(&self.buffer[self.start - len..self.start]))
            .transpose()
    }

    fn detect_encoding(&mut self) -> Result<Encoding> {
        while matches!(self.unread(), [0xFE | 0xFF | 0xEF] | [0xEF, 0xBB]) && self.read_more()? {}
        let (encoding, bom_len) = match *self.unread() {
            [0xFF, 0xFE, ..] => (Encoding::Utf16 { bom: [0xFF, 0xFE], line_feed: [b'\n', 0] }, 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16 { bom: [0xFE, 0xFF], line_feed: [0, b'\n'] }, 2),
            _ if self.unread().starts_with(UTF8_BOM) => (Encoding::Bytes, UTF8_BOM.len()),
            _ => (Encoding::Bytes, 0),
        };
        self.start += bom_len;
        Ok(*self.encoding.insert(encoding))
    }

    /// Returns whether there was more. This is where the program may wait, so it flushes.
    fn read_more(&mut self) -> Result<bool> {
        super::flush()?;
        self.buffer.drain(..std::mem::take(&mut self.start));
        heap::reserve(&mut self.buffer, READ_SIZE)?;
        match platform::read_input(&mut self.buffer) {
            Ok(count) => Ok(count > 0),
            Err(error) => Err(Error::new(Code::File, say::cannot_read_input(error))),
        }
    }
}

impl Encoding {
    /// With its line feed.
    fn first_line_len(self, bytes: &[u8]) -> Option<usize> {
        match self {
            Encoding::Bytes => memchr::memchr(b'\n', bytes).map(|at| at + 1),
            Encoding::Utf16 { line_feed, .. } => bytes
                .as_chunks()
                .0
                .iter()
                .position(|unit| *unit == line_feed)
                .map(|at| 2 * (at + 1)),
        }
    }

    fn decode_line(self, line: &[u8]) -> Result<Str> {
        if matches!(self, Encoding::Bytes) {
            let text = without_line_end(line);
            if text.is_ascii() {
                return Str::from_chars(Chars::Latin1(text));
            }
            if let Ok(text) = str::from_utf8(text) {
                return Str::new(text);
            }
        }
        heap::ensure_room(line.len() * 6)?;
        let text = match self {
            Encoding::Bytes => decode_unmarked(line),
            Encoding::Utf16 { bom, .. } => decode(&[&bom, line].concat()),
        };
        Str::new(&text[..without_line_end(text.as_bytes()).len()])
    }
}

fn without_line_end(line: &[u8]) -> &[u8] {
    match line {
        [text @ .., b'\r', b'\n'] | [text @ .., b'\n'] | text => text,
    }
}
