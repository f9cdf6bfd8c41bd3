//! `httpget` and `httppost`.

#[cfg(feature = "http")]
pub use present::{callback, get, post};

#[cfg(not(feature = "http"))]
pub use {absent as callback, absent as get, absent as post};

#[cfg(not(feature = "http"))]
pub fn absent(_: &[crate::Value]) -> crate::Result<crate::Value> {
    unreachable!("a program that uses HTTP is linked with the runtime that has it")
}

#[cfg(feature = "http")]
mod present {
    use snask_hir::Builtin;

    use crate::builtins::callbacks::of_builtin;
    use crate::builtins::only;
    use crate::http::{self, Body, Request};
    use crate::json::{self, Dialect};
    use crate::value::{TextSink, write_value};
    use crate::{Dict, Error, Result, Str, Value, console, heap};

    /// Encoding a URL and joining a request's head take up to this many bytes for each character.
    const BYTES_PER_CHARACTER: usize = 48;

    pub fn get(operands: &[Value]) -> Result<Value> {
        let (url, headers) = url_and_headers(Builtin::HttpGet, operands, 1)?;
        fetch(url, Request::default(), headers)
    }

    pub fn post(operands: &[Value]) -> Result<Value> {
        let (url, headers) = url_and_headers(Builtin::HttpPost, operands, 2)?;
        let (content, mut bytes) = (&operands[1], Vec::new());
        let content_type = if content.as_list().is_some() || content.as_dict().is_some() {
            bytes.put(json::dump(content, Dialect::Standard, None)?.chars())?;
            "application/json"
        } else {
            write_value(&mut bytes, content)?;
            "text/plain; charset=utf-8"
        };
        fetch(url, Request::post(Body { content_type, bytes }), headers)
    }

    pub fn callback(operands: &[Value]) -> Result<Value> {
        match only(operands).and_then(Value::as_int) {
            Some(index) if index == Builtin::HttpGet as i64 => of_builtin(Builtin::HttpGet, get),
            Some(index) if index == Builtin::HttpPost as i64 => of_builtin(Builtin::HttpPost, post),
            _ => Err(Error::mismatch(Builtin::HttpCallback, operands)),
        }
    }

    /// The first operand, and the dict that may follow the `required` ones.
    fn url_and_headers(
        builtin: Builtin,
        operands: &[Value],
        required: usize,
    ) -> Result<(&Str, Option<&Dict>)> {
        match (operands.first().and_then(Value::as_str), operands.get(required..)) {
            (Some(url), Some([])) => Ok((url, None)),
            (Some(url), Some([headers])) if headers.as_dict().is_some() => {
                Ok((url, headers.as_dict()))
            }
            _ => Err(Error::mismatch(builtin, operands)),
        }
    }

    fn fetch(url: &Str, mut request: Request, headers: Option<&Dict>) -> Result<Value> {
        for (name, value) in headers.iter().flat_map(|headers| headers.iter()) {
            request.add_header(copied(&name.to_text()?)?, &copied(&value.to_text()?)?)?;
        }
        console::flush()?;
        Ok(http::fetch(&copied(url)?, request)?.into())
    }

    fn copied(text: &Str) -> Result<String> {
        heap::ensure_room(text.chars().len().saturating_mul(BYTES_PER_CHARACTER))?;
        Ok(text.to_string())
    }
}
