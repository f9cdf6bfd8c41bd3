//! The `machine_arithmetic` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn divide(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::TruncatingDivide, operands))
}

pub fn remainder(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::TruncatingRemainder, operands))
}

pub fn power(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::FloatPower, operands))
}

pub fn whole_to_int(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::WholeToInt, operands))
}
