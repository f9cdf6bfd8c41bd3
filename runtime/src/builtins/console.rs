//! The `console` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn print(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Print, operands))
}

pub fn write(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Write, operands))
}

pub fn read_line(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadLine, operands))
}

pub fn read_int(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadInt, operands))
}

pub fn read_float(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadFloat, operands))
}

pub fn read_bool(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadBool, operands))
}
