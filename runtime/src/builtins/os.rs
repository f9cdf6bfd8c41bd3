//! The `os` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn getenv(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsGetenv, operands))
}

pub fn getcwd(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsGetcwd, operands))
}

pub fn listdir(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsListdir, operands))
}

pub fn mkdir(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsMkdir, operands))
}

pub fn remove(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsRemove, operands))
}

pub fn rename(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::OsRename, operands))
}
