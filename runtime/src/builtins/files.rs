//! `readfile`, `writefile` and `exists`.

use std::borrow::Cow;
use std::fs::File;
use std::io;
use std::path::Path;

use snask_hir::Builtin;
use snask_source::catalog::{driver, files as say};

use crate::value::{TextSink, write_value};
use crate::{Error, Result, Str, StrBuilder, Value, console, files};

pub fn read(operands: &[Value]) -> Result<Value> {
    let [path] = texts(Builtin::ReadFile, operands)?;
    let failed = |error: io::Error| {
        let message = driver::cannot_read(&path, say::reason(&error));
        files::failure(message, &error, &path, say::paths_are_relative())
    };
    // The file may be a terminal or a pipe, which waits for what the output so far asks.
    console::flush()?;
    let mut file = File::open(&*path).map_err(failed)?;
    let size = file.metadata().map_or(0, |metadata| metadata.len() as usize);
    let text = files::decode(files::read_all(&mut file, size, &failed)?)?;
    Ok(with_line_feeds(&text)?.into())
}

fn with_line_feeds(text: &str) -> Result<Str> {
    let mut builder = StrBuilder::with_capacity(text.chars().count())?;
    let mut start = 0;
    for at in memchr::memchr_iter(b'\r', text.as_bytes()) {
        if text[at..].starts_with("\r\n") {
            builder.put_str(&text[start..at])?;
            start = at + 1;
        }
    }
    builder.put_str(&text[start..])?;
    Ok(builder.finish())
}

pub fn write(operands: &[Value]) -> Result<Value> {
    let (path, content) = match operands {
        [path, content] if let Some(path) = path.as_str() => (path.chars().to_utf8(), content),
        _ => return Err(Error::mismatch(Builtin::WriteFile, operands)),
    };
    let mut bytes = Vec::new();
    write_value(&mut bytes, content)?;
    // The file may be where the output goes.
    console::flush()?;
    files::replace(Path::new(&*path), &bytes).map_err(|error| {
        let message = driver::cannot_write(&path, say::reason(&error));
        files::failure(message, &error, &path, say::make_the_folder_first())
    })?;
    Ok(Value::NONE)
}

pub fn exists(operands: &[Value]) -> Result<Value> {
    let [path] = texts(Builtin::Exists, operands)?;
    Ok(Path::new(&*path).exists().into())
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
