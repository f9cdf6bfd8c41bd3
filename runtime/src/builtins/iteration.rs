//! The `iteration` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn range_bound(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RangeBound, operands))
}

pub fn range_step(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RangeStep, operands))
}

pub fn size(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LoopSize, operands))
}

pub fn seek(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LoopSeek, operands))
}

pub fn end(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LoopEnd, operands))
}

pub fn item(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::LoopItem, operands))
}
