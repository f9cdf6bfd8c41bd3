//! The `conversion` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn type_of(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::TypeOf, operands))
}

pub fn to_int(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ToInt, operands))
}

pub fn to_float(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ToFloat, operands))
}

pub fn to_str(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ToStr, operands))
}

pub fn to_bool(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ToBool, operands))
}

pub fn is_number(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::IsNumber, operands))
}
