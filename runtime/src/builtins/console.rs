//! Printing and reading lines.

use snask_hir::Builtin;
use snask_source::catalog::operations as say;

use crate::console::{has_line, require_line, write_with};
use crate::text::{float_of, int_of, write_line};
use crate::value::{TextSink, excerpt, is_space, write_value};
use crate::{Error, Result, Value};

pub fn print(operands: &[Value]) -> Result<Value> {
    write_with(|out| {
        write_line(out, operands)?;
        out.put_ascii("\n")
    })?;
    Ok(Value::NONE)
}

pub fn write(operands: &[Value]) -> Result<Value> {
    let [text] = operands else { return Err(Error::mismatch(Builtin::Write, operands)) };
    write_with(|out| write_value(out, text))?;
    Ok(Value::NONE)
}

pub fn put(operands: &[Value]) -> Result<Value> {
    write_with(|out| write_line(out, operands))?;
    Ok(Value::NONE)
}

pub fn ask(operands: &[Value]) -> Result<Value> {
    if !operands.is_empty() {
        write(operands)?;
    }
    read_line(&[])
}

pub fn has_input(_: &[Value]) -> Result<Value> {
    Ok(has_line()?.into())
}

pub fn read_line(_: &[Value]) -> Result<Value> {
    Ok(require_line()?.into())
}

pub fn read_int(_: &[Value]) -> Result<Value> {
    int_of(&require_line()?)
}

pub fn read_float(_: &[Value]) -> Result<Value> {
    Ok(float_of(&require_line()?)?.into())
}

pub fn read_bool(_: &[Value]) -> Result<Value> {
    let line = require_line()?;
    let word = line.chars().trim(is_space);
    let spells =
        |truth: &str| word.iter().map(|letter| letter.to_ascii_lowercase()).eq(truth.chars());
    if spells("true") || spells("false") {
        return Ok(spells("true").into());
    }
    Err(Error::bad_value(say::not_a_bool(excerpt(&line.into()))).with_help(say::bool_spelling()))
}
