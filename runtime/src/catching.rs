//! Errors as a program sees them: those that `fail` raises, and the dict that `catch` declares.

use std::rc::Rc;

use snask_source::catalog::values as say;
use snask_source::{Code, Lang, escape_controls};

use crate::error::Detail;
use crate::{Dict, Error, ErrorKind, Result, Str, Value, heap};

impl Error {
    /// The error of `fail(value)`.
    #[cold]
    pub(crate) fn raised(value: &Value) -> Result<Error> {
        let described = value.as_dict().filter(|dict| text_at(dict, "code").is_some());
        let (message, kept): (Str, Value) =
            match described.and_then(|dict| Some((text_at(dict, "message")?, dict))) {
                Some((message, dict)) => (message, dict.copy()?.into()),
                None => value.to_text().map(|text| (text.clone(), text.into()))?,
            };
        // A message holds its text as UTF-8, once for each language.
        heap::ensure_room(message.len() * 3 * size_of::<char>())?;
        let error = Error::new(Code::Failed, say::verbatim(message));
        Ok(error.with_detail(Detail::Raised(Rc::new(kept))))
    }

    /// Whether a `try` takes it.
    pub fn can_be_caught(&self) -> bool {
        let is_limit = |code| matches!(code, Code::TooDeep | Code::TooLarge);
        self.code().is_some_and(|code| !is_limit(code)) && !matches!(self.detail(), Detail::Fatal)
    }

    /// The new dict that `catch x` declares, for an error that arose on this line. It fails only
    /// for lack of memory, or if the error is an exit.
    pub fn into_caught(self, line: u32) -> Result<Value> {
        let ErrorKind::Fault { code, message, .. } = self.kind() else { return Err(self) };
        let caught = match self.raised_value() {
            Some(value) if let Some(dict) = value.as_dict() => dict.copy()?,
            Some(text) => describe(*code, text.clone())?,
            None => {
                let first_line = message.text(Lang::from_env()).lines().next().unwrap_or("");
                describe(*code, Str::new(&escape_controls(first_line))?.into())?
            }
        };
        let key = Value::from("line");
        if caught.position(&key)?.is_none() {
            caught.insert(&key, i64::from(line).into())?;
        }
        if let Detail::Status(status) = *self.detail() {
            caught.insert(&"status".into(), i64::from(status).into())?;
        }
        Ok(caught.into())
    }

    /// The code that the program gave to `fail`, if it gave one.
    pub(crate) fn own_code(&self) -> Option<String> {
        Some(text_at(self.raised_value()?.as_dict()?, "code")?.to_string())
    }

    /// The message of a `fail`, or its dict if that has a code and a message.
    fn raised_value(&self) -> Option<&Value> {
        if let Detail::Raised(value) = self.detail() { value.downcast_ref() } else { None }
    }
}

fn text_at(dict: &Dict, key: &str) -> Option<Str> {
    dict.get(&key.into()).ok()??.into_str().ok()
}

fn describe(code: Code, message: Value) -> Result<Dict> {
    let dict = Dict::with_capacity(3)?;
    dict.insert(&"code".into(), code.name().into())?;
    dict.insert(&"message".into(), message)?;
    Ok(dict)
}
