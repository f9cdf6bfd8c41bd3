//! The `process` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn sleep(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Sleep, operands))
}

pub fn exit(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Exit, operands))
}

pub fn arguments(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::Arguments, operands))
}

pub fn sys_exit(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::SysExit, operands))
}
