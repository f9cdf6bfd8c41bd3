//! The `comparison` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn not(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Not, operands))
}

pub fn equal(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Equal, operands))
}

pub fn not_equal(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::NotEqual, operands))
}

pub fn less(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Less, operands))
}

pub fn less_or_equal(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LessOrEqual, operands))
}

pub fn greater(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Greater, operands))
}

pub fn greater_or_equal(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::GreaterOrEqual, operands))
}
