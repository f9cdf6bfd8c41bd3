//! The `http` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn get(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::HttpGet, operands))
}
