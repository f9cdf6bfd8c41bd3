//! `jsonparse` and `jsondump`, and the `json` module's `loads` and `dumps`.

use snask_hir::Builtin;

use super::only;
use crate::json::{self, Dialect};
use crate::{Error, Result, Value};

pub fn parse(operands: &[Value]) -> Result<Value> {
    read(Builtin::JsonParse, operands, Dialect::Standard)
}

pub fn loads(operands: &[Value]) -> Result<Value> {
    read(Builtin::JsonLoads, operands, Dialect::Python)
}

pub fn dump(operands: &[Value]) -> Result<Value> {
    write(Builtin::JsonDump, operands, Dialect::Standard)
}

pub fn dumps(operands: &[Value]) -> Result<Value> {
    write(Builtin::JsonDumps, operands, Dialect::Python)
}

fn read(builtin: Builtin, operands: &[Value], dialect: Dialect) -> Result<Value> {
    let text = only(operands).and_then(Value::as_str);
    json::parse(text.ok_or_else(|| Error::mismatch(builtin, operands))?.chars(), dialect)
}

fn write(builtin: Builtin, operands: &[Value], dialect: Dialect) -> Result<Value> {
    let (value, indent) = match operands {
        [value] => (value, None),
        [value, indent] if let Some(indent) = indent.as_saturated() => {
            (value, Some(indent.max(0) as usize))
        }
        _ => return Err(Error::mismatch(builtin, operands)),
    };
    Ok(json::dump(value, dialect, indent)?.into())
}
