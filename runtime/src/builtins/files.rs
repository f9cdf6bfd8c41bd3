//! The `files` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn read(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadFile, operands))
}

pub fn write(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::WriteFile, operands))
}

pub fn exists(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Exists, operands))
}
