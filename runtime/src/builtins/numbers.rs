//! The `numbers` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn floor_divide(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::FloorDivide, operands))
}

pub fn absolute(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Absolute, operands))
}

pub fn round(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Round, operands))
}

pub fn min(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Min, operands))
}

pub fn max(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Max, operands))
}

pub fn sum(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Sum, operands))
}
