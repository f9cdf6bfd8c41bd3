//! The built-ins that only handles need.

use snask_hir::Builtin;

use super::{offline_at, only};
use crate::{Error, Result, Value, python};

pub fn to_tuple(operands: &[Value]) -> Result<Value> {
    match only(operands).and_then(Value::as_list) {
        Some(_) => python::ask("tuple", operands),
        None => Err(Error::mismatch(Builtin::ToTuple, operands)),
    }
}

pub fn iterate(operands: &[Value]) -> Result<Value> {
    python::iterate(only(operands).ok_or_else(|| Error::mismatch(Builtin::Iterate, operands))?)
}

pub fn operate(operands: &[Value]) -> Result<Value> {
    match operands {
        [index, rest @ ..] if let Some((_, function)) = offline_at(index) => function(rest),
        _ => Err(Error::mismatch(Builtin::Operate, operands)),
    }
}

pub fn keep_alive(_: &[Value]) -> Result<Value> {
    Ok(Value::NONE)
}
