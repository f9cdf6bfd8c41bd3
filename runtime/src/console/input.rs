//! Standard input, a line at a time, decoded as source text is.

use std::cell::RefCell;

use snask_source::catalog::operations as say;
use snask_source::{Code, decode, decode_unmarked};

use crate::value::Chars;
use crate::{Error, Result, Str, heap, platform};

/// The least room for one read. More would make fewer system calls, and more to read again after
/// each call into Python.
const READ_SIZE: usize = 32 << 10;
const UTF8_BOM: &[u8] = b"\xEF\xBB\xBF";

#[derive(Clone, Copy)]
enum Encoding {
    Bytes,
    Utf16 { bom: [u8; 2], unit: fn(u16) -> [u8; 2] },
}

struct Input {
    buffer: Vec<u8>,
    /// The bytes before this have been used.
    start: usize,
    /// Known once the first bytes have come.
    encoding: Option<Encoding>,
    /// Known after the first line: LF, or CR in an input that has no LF at all.
    line_end: Option<u8>,
}

thread_local! {
    static INPUT: RefCell<Input> =
        const { RefCell::new(Input { buffer: Vec::new(), start: 0, encoding: None, line_end: None }) };
}

/// The next line without its line end, or `None` at the end of the input.
pub fn read_line() -> Result<Option<Str>> {
    INPUT.with_borrow_mut(Input::line)
}

/// Whether there is another line. It waits until that is known, and takes nothing.
pub fn has_line() -> Result<bool> {
    INPUT.with_borrow_mut(|input| {
        Ok(input.encoding()?.is_some() && (!input.unread().is_empty() || input.read_more()?))
    })
}

/// The next line without its line end. The end of the input is `no-input`.
pub fn require_line() -> Result<Str> {
    read_line()?.ok_or_else(|| {
        Error::new(Code::NoInput, say::input_ended()).with_help(say::give_more_input())
    })
}

/// All the bytes that are left, with the BOM that they need to be decoded.
pub(crate) fn read_rest() -> Result<Vec<u8>> {
    INPUT.with_borrow_mut(|input| {
        let encoding = input.encoding()?;
        while encoding.is_some() && input.read_more()? {}
        let mut rest = std::mem::take(&mut input.buffer);
        if let Some(Encoding::Utf16 { bom, .. }) = encoding {
            rest.splice(..0, bom);
        }
        Ok(rest)
    })
}

/// Returns what was read ahead to standard input, for another reader to find there.
pub(crate) fn give_back_input() {
    INPUT.with(|input| {
        // The run may be ending in the middle of a read.
        if let Ok(mut input) = input.try_borrow_mut() {
            let kept = input.buffer.len() - platform::unread_input(input.unread().len());
            input.buffer.truncate(kept);
        }
    });
}

impl Input {
    fn unread(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// `None` if the input ends before its first byte.
    fn encoding(&mut self) -> Result<Option<Encoding>> {
        if self.encoding.is_none() && self.read_more()? {
            self.detect_encoding()?;
        }
        Ok(self.encoding)
    }

    fn line(&mut self) -> Result<Option<Str>> {
        let Some(encoding) = self.encoding()? else { return Ok(None) };
        let (line_end, mut searched) = (self.line_end.unwrap_or(b'\n'), 0);
        let len = loop {
            if let Some(len) = encoding.first_line_len(&self.unread()[searched..], line_end) {
                self.line_end = Some(line_end);
                break searched + len;
            }
            searched = self.unread().len() & !1;
            if !self.read_more()? {
                let up_to_cr = encoding.first_line_len(self.unread(), b'\r');
                let up_to_cr = up_to_cr.filter(|_| self.line_end.is_none());
                self.line_end = up_to_cr.map(|_| b'\r').or(self.line_end);
                break up_to_cr.unwrap_or(self.unread().len());
            }
        };
        self.start += len;
        (len > 0)
            .then(|| encoding.decode_line(&self.buffer[self.start - len..self.start]))
            .transpose()
    }

    fn detect_encoding(&mut self) -> Result<()> {
        while matches!(self.unread(), [0xFE | 0xFF | 0xEF] | [0xEF, 0xBB]) && self.read_more()? {}
        let (encoding, bom_len) = match *self.unread() {
            [0xFF, 0xFE, ..] => (Encoding::Utf16 { bom: [0xFF, 0xFE], unit: u16::to_le_bytes }, 2),
            [0xFE, 0xFF, ..] => (Encoding::Utf16 { bom: [0xFE, 0xFF], unit: u16::to_be_bytes }, 2),
            _ if self.unread().starts_with(UTF8_BOM) => (Encoding::Bytes, UTF8_BOM.len()),
            _ => (Encoding::Bytes, 0),
        };
        self.start += bom_len;
        self.encoding = Some(encoding);
        Ok(())
    }

    /// Reads another block, and gives whether there was one. It flushes first, since the user may
    /// need to see a prompt.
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
    /// The length in bytes of the first line with its line end, if it has one.
    fn first_line_len(self, bytes: &[u8], line_end: u8) -> Option<usize> {
        match self {
            Encoding::Bytes => memchr::memchr(line_end, bytes).map(|at| at + 1),
            Encoding::Utf16 { unit, .. } => {
                let (units, line_end) = (bytes.as_chunks().0, unit(line_end.into()));
                units.iter().position(|unit| *unit == line_end).map(|at| 2 * (at + 1))
            }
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
        [text @ .., b'\r', b'\n'] | [text @ .., b'\n' | b'\r'] | text => text,
    }
}
