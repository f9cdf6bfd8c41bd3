//! `readfile`, `writefile`, `exists` and `beside`.

use std::borrow::Cow;
use std::fs::File;

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::{driver, files as say};

use crate::files::{self, Content, Named};
use crate::value::{TextSink, write_value};
use crate::{Error, Result, Str, StrBuilder, Value, console};

/// The numbers of the standard streams, on every system.
const INPUT: i32 = 0;
const OUTPUT: i32 = 1;

pub fn read(operands: &[Value]) -> Result<Value> {
    let named = only_path(Builtin::ReadFile, operands)?;
    // The file may be a terminal or a pipe whose writer is waiting to see our prompt.
    console::flush()?;
    let bytes = match files::own_stream(&named.path) {
        // Opening a pipe again would skip what has been read ahead.
        Some((INPUT, _)) if !named.path.is_file() => console::read_rest()?,
        _ => {
            let failed = |error| named.not_read(&error);
            let mut file = File::open(&named.path).map_err(failed)?;
            let size = file.metadata().map_or(0, |metadata| metadata.len() as usize);
            files::read_all(&mut file, size, &failed)?
        }
    };
    Ok(with_line_feeds(&files::decode(bytes)?)?.into())
}

/// A CR alone ends a line only in a text with no LF. Elsewhere it is data, as in a quoted cell.
fn with_line_feeds(text: &str) -> Result<Str> {
    let has_line_feeds = text.contains('\n');
    let mut builder = StrBuilder::with_capacity(text.chars().count())?;
    let mut start = 0;
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        if !has_line_feeds || text[at..].starts_with("\r\n") {
            builder.put_str(&text[start..at])?;
            start = at + 1;
        }
        if !has_line_feeds {
            builder.put_ascii("\n")?;
        }
    }
    builder.put_str(&text[start..])?;
    Ok(builder.finish())
}

pub fn write(operands: &[Value]) -> Result<Value> {
    let (named, content) = match operands {
        [path, content] if let Some(path) = path.as_str() => (Named::new(path)?, content),
        _ => return Err(Error::mismatch(Builtin::WriteFile, operands)),
    };
    if matches!(files::own_stream(&named.path), Some((OUTPUT, _))) {
        console::write_with(|out| write_value(out, content))?;
        return console::flush().map(|()| Value::NONE);
    }
    let mut bytes = Vec::new();
    write_value(&mut bytes, content)?;
    // The path may lead to the same file or terminal as the output, which must come first.
    console::flush()?;
    files::replace_file(&named.path, &bytes, Content::Data).map_err(|error| {
        named.not_made(driver::cannot_write(&named.text, say::reason(&error)), &error)
    })?;
    Ok(Value::NONE)
}

pub fn exists(operands: &[Value]) -> Result<Value> {
    match only_path(Builtin::Exists, operands) {
        Err(error) if error.code() == Some(Code::File) => Ok(false.into()),
        named => Ok(named?.path.exists().into()),
    }
}

pub fn beside(operands: &[Value]) -> Result<Value> {
    let name = only_path(Builtin::Beside, operands)?.text;
    let folder = files::own_folder()
        .map_err(|error| Error::new(Code::File, say::no_own_folder(say::reason(&error))))?;
    Ok(Str::new(&files::text_of(folder.join(name).as_os_str()))?.into())
}

/// The operand as a path, if there is exactly one and it is a str.
pub(super) fn only_path(builtin: Builtin, operands: &[Value]) -> Result<Named> {
    let text = super::only(operands).and_then(Value::as_str);
    Named::new(text.ok_or_else(|| Error::mismatch(builtin, operands))?)
}

/// The operands as UTF-8, if they are exactly `N` strs.
pub(super) fn texts<const N: usize>(
    builtin: Builtin,
    operands: &[Value],
) -> Result<[Cow<'_, str>; N]> {
    let texts = operands.iter().map(|operand| Some(operand.as_str()?.chars().to_utf8()));
    (texts.collect::<Option<Vec<_>>>().and_then(|texts| texts.try_into().ok()))
        .ok_or_else(|| Error::mismatch(builtin, operands))
}
