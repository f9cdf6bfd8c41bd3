//! The `words` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn read_word(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadWord, operands))
}

pub fn read_phrase(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ReadPhrase, operands))
}
