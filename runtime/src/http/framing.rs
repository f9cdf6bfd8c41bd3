//! Where the body of an answer ends: after its declared length, its last chunk, or the connection.

use std::io::{self, BufRead, ErrorKind, Read};

use snask_source::catalog::http as say;

use super::answer::Answer;
use super::fault::Fault;

/// For the line with a chunk's size and extensions. More would only let a server waste memory.
const MAX_LINE_LEN: u64 = 64 << 10;

#[derive(Clone, Copy)]
pub(super) enum Framing {
    /// This many bytes are left.
    Length(u64),
    /// This many bytes are left of the present chunk.
    Chunks(u64),
    UntilClosed,
}

impl Framing {
    pub(super) fn of(answer: &Answer) -> Result<Framing, Fault> {
        if matches!(answer.status, 204 | 304) {
            return Ok(Framing::Length(0));
        }
        if answer.list("transfer-encoding").iter().any(|coding| coding == "chunked") {
            return Ok(Framing::Chunks(0));
        }
        let mut lengths = answer.list("content-length");
        lengths.dedup();
        match &lengths[..] {
            [] => Ok(Framing::UntilClosed),
            [length] if let Ok(length) = length.parse() => Ok(Framing::Length(length)),
            _ => Err(say::not_an_answer(say::bad_length()).into()),
        }
    }
}

/// Reads just the body. One that is cut short is an `UnexpectedEof`.
pub(super) struct Framed<R> {
    pub(super) source: R,
    pub(super) framing: Framing,
}

impl<R: BufRead> Read for Framed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if let Framing::Chunks(0) = self.framing {
            // Trailers may follow the last chunk. Nothing needs them, nor the connection.
            self.framing = match self.next_chunk_size()? {
                0 => Framing::Length(0),
                size => Framing::Chunks(size),
            };
        }
        match &mut self.framing {
            Framing::Length(0) => Ok(0),
            Framing::Length(left) | Framing::Chunks(left) => {
                let count = self.source.by_ref().take(*left).read(buffer)?;
                *left -= count as u64;
                if count == 0 && !buffer.is_empty() {
                    return Err(ErrorKind::UnexpectedEof.into());
                }
                Ok(count)
            }
            Framing::UntilClosed => match self.source.read(buffer) {
                // Many servers hang up without first ending TLS.
                Err(error) if error.kind() == ErrorKind::UnexpectedEof => Ok(0),
                outcome => outcome,
            },
        }
    }
}

impl<R: BufRead> Framed<R> {
    fn next_chunk_size(&mut self) -> io::Result<u64> {
        let mut line = self.line()?;
        if line.trim_ascii().is_empty() {
            // That was the line end after the chunk before.
            line = self.line()?;
        }
        let digits = line.split(|&byte| byte == b';').next().unwrap_or_default().trim_ascii();
        let size = str::from_utf8(digits).ok().and_then(|it| u64::from_str_radix(it, 16).ok());
        size.ok_or_else(bad_chunk)
    }

    fn line(&mut self) -> io::Result<Vec<u8>> {
        let mut line = Vec::new();
        match self.source.by_ref().take(MAX_LINE_LEN).read_until(b'\n', &mut line)? as u64 {
            _ if line.ends_with(b"\n") => Ok(line),
            MAX_LINE_LEN => Err(bad_chunk()),
            _ => Err(ErrorKind::UnexpectedEof.into()),
        }
    }
}

fn bad_chunk() -> io::Error {
    Fault::from(say::not_an_answer(say::bad_chunk())).into_io()
}
