//! `csvparse` and `csvdump`.

use snask_hir::Builtin;

use crate::csv::{self, Separator};
use crate::{Error, Result, Value};

pub fn parse(operands: &[Value]) -> Result<Value> {
    let (text, separator) = split(Builtin::CsvParse, operands, Value::as_str)?;
    Ok(csv::parse(text, separator)?.into())
}

pub fn dump(operands: &[Value]) -> Result<Value> {
    let (rows, separator) = split(Builtin::CsvDump, operands, Value::as_list)?;
    Ok(csv::dump(rows, separator.unwrap_or(Separator::COMMA))?.into())
}

/// Splits the operands into the data and the separator, if one is given.
fn split<T>(
    builtin: Builtin,
    operands: &[Value],
    first: fn(&Value) -> Option<&T>,
) -> Result<(&T, Option<Separator>)> {
    match operands {
        [value] if let Some(value) = first(value) => Ok((value, None)),
        [value, separator]
            if let Some((value, separator)) = first(value).zip(separator.as_str()) =>
        {
            Ok((value, Some(Separator::new(separator)?)))
        }
        _ => Err(Error::mismatch(builtin, operands)),
    }
}
