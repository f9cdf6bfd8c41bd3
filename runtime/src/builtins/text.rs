//! The `text` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn upper(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Upper, operands))
}

pub fn lower(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Lower, operands))
}

pub fn trim(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Trim, operands))
}

pub fn starts_with(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::StartsWith, operands))
}

pub fn ends_with(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::EndsWith, operands))
}

pub fn split(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Split, operands))
}

pub fn join(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Join, operands))
}

pub fn replace(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Replace, operands))
}

pub fn ord(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Ord, operands))
}

pub fn chr(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Chr, operands))
}

pub fn format(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Format, operands))
}
