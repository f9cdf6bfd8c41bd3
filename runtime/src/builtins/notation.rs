//! The `notation` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn scientific_text(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::ScientificText, operands))
}

pub fn decimal_or_text(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::DecimalOrText, operands))
}

pub fn number_or_text(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::NumberOrText, operands))
}
