//! The `arithmetic` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn add(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Add, operands))
}

pub fn subtract(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Subtract, operands))
}

pub fn multiply(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Multiply, operands))
}

pub fn divide(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Divide, operands))
}

pub fn modulo(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Modulo, operands))
}

pub fn power(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Power, operands))
}

pub fn negate(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Negate, operands))
}
