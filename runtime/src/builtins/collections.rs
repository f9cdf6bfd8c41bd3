//! The `collections` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn new_list(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::NewList, operands))
}

pub fn new_dict(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::NewDict, operands))
}

pub fn index(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Index, operands))
}

pub fn set_index(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::SetIndex, operands))
}

pub fn append(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Append, operands))
}

pub fn put(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Put, operands))
}

pub fn length(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Length, operands))
}

pub fn contains(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Contains, operands))
}

pub fn slice(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Slice, operands))
}

pub fn range(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Range, operands))
}

pub fn pluck(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Pluck, operands))
}

pub fn get_or(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::GetOr, operands))
}

pub fn insert(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Insert, operands))
}

pub fn remove(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Remove, operands))
}

pub fn sort(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Sort, operands))
}

pub fn keys(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Keys, operands))
}

pub fn values(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Values, operands))
}
