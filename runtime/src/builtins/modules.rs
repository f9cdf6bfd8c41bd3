//! The `modules` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn library(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LibraryModule, operands))
}

pub fn python(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::PythonModule, operands))
}

pub fn get_member(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::GetMember, operands))
}

pub fn call_member(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::CallMember, operands))
}
