//! The status and the headers of an answer, read as leniently as browsers read them.

use std::io::{BufRead, BufReader, Read};

use snask_source::catalog::http as say;

use super::connection::Connection;
use super::fault::Fault;

/// For all the heads of one answer together. More would only let a faulty server waste memory.
const MAX_HEAD_KIB: u64 = 256;
/// A larger buffer makes fewer system calls for a large body, and costs every request that memory.
const BUFFER_SIZE: usize = 64 << 10;

pub(super) struct Answer {
    pub(super) status: u16,
    headers: Vec<(String, Vec<u8>)>,
    /// Just after the head.
    pub(super) rest: BufReader<Connection>,
}

impl Answer {
    /// Skips the interim answers, such as `100 Continue`.
    pub(super) fn read(connection: Connection) -> Result<Answer, Fault> {
        let mut source = BufReader::with_capacity(BUFFER_SIZE, connection).take(MAX_HEAD_KIB << 10);
        loop {
            let (head, is_whole) = read_head(&mut source)?;
            let lines = memchr::memchr_iter(b'\n', &head).count();
            let mut fields = vec![httparse::EMPTY_HEADER; lines];
            let mut parsed = httparse::Response::new(&mut fields);
            let outcome = httparse::ParserConfig::default()
                .allow_multiple_spaces_in_response_status_delimiters(true)
                .allow_spaces_after_header_name_in_responses(true)
                .allow_obsolete_multiline_headers_in_responses(true)
                .ignore_invalid_headers_in_responses(true)
                .parse_response(&mut parsed, &head)
                .map_err(say::not_an_answer)?;
            match parsed.code.filter(|_| is_whole && outcome.is_complete()) {
                None if source.limit() == 0 => return Err(say::head_too_large(MAX_HEAD_KIB).into()),
                None => return Err(say::cut_off().into()),
                Some(100..200) => {}
                Some(status) => {
                    let own = |it: &httparse::Header| (it.name.to_owned(), unfolded(it.value));
                    let headers = parsed.headers.iter().map(own).collect();
                    return Ok(Answer { status, headers, rest: source.into_inner() });
                }
            }
        }
    }

    /// The value of the first header of this name.
    pub(super) fn header(&self, name: &str) -> Option<&[u8]> {
        self.values(name).next()
    }

    /// The items between commas, in lower case, of all the headers of this name.
    pub(super) fn list(&self, name: &str) -> Vec<String> {
        let items = self.values(name).flat_map(|value| value.split(|&byte| byte == b','));
        let items = items.map(<[u8]>::trim_ascii).filter(|item| !item.is_empty());
        items.map(|item| String::from_utf8_lossy(item).to_lowercase()).collect()
    }

    fn values(&self, name: &str) -> impl Iterator<Item = &[u8]> {
        let named = self.headers.iter().filter(move |(own, _)| own.eq_ignore_ascii_case(name));
        named.map(|(_, value)| &value[..])
    }
}

/// The lines up to an empty one, and whether that came. It stops at a first line that is not
/// HTTP's, since a server of another kind may send no more.
fn read_head(source: &mut impl BufRead) -> Result<(Vec<u8>, bool), Fault> {
    let mut head = Vec::new();
    while source.read_until(b'\n', &mut head)? > 0 {
        if head.trim_ascii_start().is_empty() {
            head.clear();
        } else if head.ends_with(b"\n\r\n") || head.ends_with(b"\n\n") {
            return Ok((head, true));
        } else if !head.starts_with(b"HTTP/") {
            break;
        }
    }
    Ok((head, false))
}

/// A value that goes on over several lines, with one space for each line end.
fn unfolded(value: &[u8]) -> Vec<u8> {
    let lines = value.trim_ascii().split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    lines.collect::<Vec<_>>().join(&b' ')
}
