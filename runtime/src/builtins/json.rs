//! The `json` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn parse(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::JsonParse, operands))
}

pub fn dump(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::JsonDump, operands))
}

pub fn loads(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::JsonLoads, operands))
}

pub fn dumps(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::JsonDumps, operands))
}
