//! Reads the editor's messages, and mends what JSON parsers refuse in them.
//!
//! An editor's text is UTF-16, and may hold half a surrogate pair. Dropping the message that brings
//! one would leave the server out of step for good, so the half becomes U+FFFD, which is as long.

use std::io::{self, BufRead, ErrorKind, Read};

use lsp_server::Message;

/// `None` at the end of the input. After an `InvalidData` error, the next message can be read.
pub(crate) fn read(input: &mut impl BufRead) -> io::Result<Option<Message>> {
    let invalid = |what: String| io::Error::new(ErrorKind::InvalidData, what);
    let (mut length, mut header) = (None, Vec::new());
    loop {
        header.clear();
        if input.read_until(b'\n', &mut header)? == 0 {
            return Ok(None);
        }
        match String::from_utf8_lossy(&header).trim().split_once(':') {
            Some((name, value)) if name.eq_ignore_ascii_case("Content-Length") => {
                length = value.trim().parse::<u64>().ok();
            }
            None if header.trim_ascii().is_empty() => break,
            _ => {}
        }
    }
    let length = length.ok_or_else(|| invalid("no Content-Length".into()))?;
    let mut body = Vec::new();
    if input.take(length).read_to_end(&mut body)? as u64 != length {
        return Err(ErrorKind::UnexpectedEof.into());
    }
    replace_halves(&mut body);
    serde_json::from_slice(&body).map_err(|error| invalid(error.to_string()))
}

/// Replaces each lone surrogate, whether it is escaped or is encoded as if it were a character.
fn replace_halves(json: &mut [u8]) {
    let unit_at = |json: &[u8], at: usize| {
        let digits = json.get(at..at + 6)?.strip_prefix(b"\\u")?;
        u16::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
    };
    let mut at = 0;
    while at < json.len() {
        at += match (unit_at(json, at), &json[at..]) {
            (Some(0xD800..0xDC00), _) if matches!(unit_at(json, at + 6), Some(0xDC00..0xE000)) => {
                12
            }
            (Some(0xD800..0xE000), _) => overwrite(&mut json[at..], "\\uFFFD"),
            (_, [0xED, 0xA0..0xC0, 0x80..0xC0, ..]) => overwrite(&mut json[at..], "\u{FFFD}"),
            (_, [b'\\', ..]) => 2,
            _ => 1,
        };
    }
}

fn overwrite(bytes: &mut [u8], text: &str) -> usize {
    bytes[..text.len()].copy_from_slice(text.as_bytes());
    text.len()
}
