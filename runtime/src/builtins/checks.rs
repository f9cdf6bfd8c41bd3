//! The `checks` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn fit(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Fit, operands))
}

pub fn fail_unset(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::FailUnset, operands))
}

pub fn fail_too_deep(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::FailTooDeep, operands))
}
