//! From the body of an answer to a str.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Encoding, REPLACEMENT, UTF_8};
use flate2::bufread::{DeflateDecoder, GzDecoder, ZlibDecoder};
use snask_source::catalog::http as say;

use super::answer::Answer;
use super::fault::Fault;
use super::framing::{Framed, Framing};
use crate::{Error, Result, Str, files, heap};

/// The limit on a body, once it is decompressed.
const MAX_GIB: u64 = 1;
const MAX_BYTES: u64 = MAX_GIB << 30;
/// More layers of compression would take more memory and stack, and no real server uses them.
const MAX_CODINGS: usize = 5;
/// Formats that are surely compressed, and that nothing here reads.
const UNREADABLE: [&str; 9] =
    ["br", "zstd", "compress", "x-compress", "bzip2", "lzma", "xz", "dcb", "dcz"];

pub(super) fn text(answer: Answer, failed: &dyn Fn(Fault) -> Error) -> Result<Str> {
    let content_type = String::from_utf8_lossy(answer.header("content-type").unwrap_or_default());
    let charset = charset(&content_type.to_lowercase());
    let mut reader = content(answer).map_err(failed)?.take(MAX_BYTES);
    let bytes = files::read_all(&mut reader, 0, &|error| failed(error.into()))?;
    if reader.limit() == 0 && reader.get_mut().read(&mut [0]).map_err(|it| failed(it.into()))? > 0 {
        return Err(failed(say::body_too_large(MAX_GIB).into()));
    }
    match charset {
        Some(charset) if charset != UTF_8 && charset != REPLACEMENT => {
            heap::ensure_room(bytes.len() * 4)?;
            Str::new(&charset.decode(&bytes).0)
        }
        _ => Str::new(&files::decode(bytes)?),
    }
}

/// The body with all its codings undone, the last that was applied first.
fn content(answer: Answer) -> Result<Box<dyn Read>, Fault> {
    let framing = Framing::of(&answer)?;
    if matches!(framing, Framing::Length(declared) if declared > MAX_BYTES) {
        return Err(say::body_too_large(MAX_GIB).into());
    }
    let codings = [answer.list("content-encoding"), answer.list("transfer-encoding")].concat();
    if codings.len() > MAX_CODINGS {
        return Err(say::unknown_compression(codings[..=MAX_CODINGS].join(", ")).into());
    }
    let framed: Box<dyn Read> = Box::new(Framed { source: answer.rest, framing });
    codings.iter().rev().try_fold(framed, |body, coding| decompressed(body, coding))
}

fn decompressed(mut body: Box<dyn Read>, coding: &str) -> Result<Box<dyn Read>, Fault> {
    let mut start = Vec::new();
    body.by_ref().take(2).read_to_end(&mut start)?;
    // The standard asks for a zlib header before `deflate`, but many servers leave it out.
    let has_zlib_header =
        matches!(start[..], [a, b] if a & 0x8F == 8 && u16::from_be_bytes([a, b]) % 31 == 0);
    let is_empty = start.is_empty();
    let body = BufReader::new(io::Cursor::new(start).chain(body));
    Ok(match coding {
        _ if is_empty => Box::new(io::empty()),
        "gzip" | "x-gzip" => Box::new(GzipMembers(Some(GzDecoder::new(body)))),
        "deflate" if has_zlib_header => Box::new(ZlibDecoder::new(body)),
        "deflate" => Box::new(DeflateDecoder::new(body)),
        _ if UNREADABLE.contains(&coding) => return Err(say::unknown_compression(coding).into()),
        // Besides `chunked`, servers put `identity`, `none` and even a charset here.
        _ => Box::new(body),
    })
}

/// Reads one gzip member after another, and ignores anything else that follows the last.
struct GzipMembers<R>(Option<GzDecoder<R>>);

impl<R: BufRead> Read for GzipMembers<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        const FIRST_BYTE: u8 = 0x1F;
        while let Some(member) = &mut self.0 {
            let count = member.read(buffer)?;
            if count > 0 || buffer.is_empty() {
                return Ok(count);
            }
            let has_another = member.get_mut().fill_buf()?.first() == Some(&FIRST_BYTE);
            self.0 =
                self.0.take().filter(|_| has_another).map(|it| GzDecoder::new(it.into_inner()));
        }
        Ok(0)
    }
}

/// By the names that browsers know, and Python's spellings of them such as `latin-1` and `utf_16`.
fn charset(content_type: &str) -> Option<&'static Encoding> {
    let mut parameters = content_type.split(';').filter_map(|it| it.split_once('='));
    let (_, name) = parameters.find(|(key, _)| key.trim() == "charset")?;
    let name = name.trim_matches([' ', '"', '\'']);
    let spellings = [name.to_owned(), name.replace('_', "-"), name.replace(['-', '_'], "")];
    spellings.iter().find_map(|name| Encoding::for_label(name.as_bytes()))
}
