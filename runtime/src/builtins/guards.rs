//! The `guards` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn has_type(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::HasType, operands))
}

pub fn require(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Require, operands))
}

pub fn fail(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Fail, operands))
}
