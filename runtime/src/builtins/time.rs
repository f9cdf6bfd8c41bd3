//! The `time` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn time(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::TimeTime, operands))
}

pub fn monotonic(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::TimeMonotonic, operands))
}
