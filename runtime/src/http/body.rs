//! From the body of an answer to a str.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Encoding, REPLACEMENT, UTF_8};
use flate2::bufread::{MultiGzDecoder, ZlibDecoder};
use snask_source::catalog::http as say;
use ureq::Body;
use ureq::http::{Response, header};

use super::fault::Fault;
use crate::{Error, Result, Str, files, heap};

/// After decompression. A body reader of `ureq` has no limit of its own.
const MAX_GIB: u64 = 1;
const MAX_BYTES: u64 = MAX_GIB << 30;

pub(super) fn text(response: Response<Body>, failed: &dyn Fn(Fault) -> Error) -> Result<Str> {
    let (head, body) = response.into_parts();
    let too_large = || failed(say::body_too_large(MAX_GIB).into());
    if body.content_length().is_some_and(|declared| declared > MAX_BYTES) {
        return Err(too_large());
    }
    let header = |name| {
        let bytes = head.headers.get(name).map_or(&[][..], |value| value.as_bytes());
        String::from_utf8_lossy(bytes).to_lowercase()
    };
    let reader = BufReader::new(body.into_reader());
    let reader = decompressed(reader, header(header::CONTENT_ENCODING).trim()).map_err(failed)?;
    let mut reader = reader.take(MAX_BYTES);
    let bytes = files::read_all(&mut reader, 0, &|error| failed(unread(error)))?;
    if reader.into_inner().read(&mut [0]).map_err(|error| failed(unread(error)))? > 0 {
        return Err(too_large());
    }
    match charset(&header(header::CONTENT_TYPE)) {
        Some(charset) if charset != UTF_8 && charset != REPLACEMENT => {
            heap::ensure_room(bytes.len() * 4)?;
            Str::new(&charset.decode(&bytes).0)
        }
        _ => Str::new(&files::decode(bytes)?),
    }
}

fn decompressed(mut body: impl BufRead + 'static, coding: &str) -> Result<Box<dyn Read>, Fault> {
    Ok(match coding {
        _ if body.fill_buf().map_err(unread)?.is_empty() => Box::new(io::empty()),
        "gzip" | "x-gzip" => Box::new(MultiGzDecoder::new(body)),
        "deflate" => Box::new(ZlibDecoder::new(body)),
        "br" | "zstd" | "compress" => return Err(say::unknown_compression(coding).into()),
        // Servers also put `identity`, `none` and even a charset here.
        _ => Box::new(body),
    })
}

fn unread(error: io::Error) -> Fault {
    ureq::Error::from(error).into()
}

/// By the names that browsers know, and Python's spellings of them such as `latin-1` and `utf_16`.
fn charset(content_type: &str) -> Option<&'static Encoding> {
    let mut parameters = content_type.split(';').filter_map(|it| it.split_once('='));
    let (_, name) = parameters.find(|(key, _)| key.trim() == "charset")?;
    let name = name.trim_matches([' ', '"', '\'']);
    let spellings = [name.to_owned(), name.replace('_', "-"), name.replace(['-', '_'], "")];
    spellings.iter().find_map(|name| Encoding::for_label(name.as_bytes()))
}
