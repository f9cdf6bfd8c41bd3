//! Type tests and failures for the sibling languages, whose front ends supply the messages.

use snask_hir::{Builtin, Types};
use snask_source::catalog::fault::Fault;

use crate::value::excerpt;
use crate::{Error, Result, Value, View};

pub fn has_type(operands: &[Value]) -> Result<Value> {
    match operands {
        [value, mask] => Ok(is_among(value, mask).into()),
        _ => Err(Error::mismatch(Builtin::HasType, operands)),
    }
}

pub fn require(operands: &[Value]) -> Result<Value> {
    match operands {
        [value, mask, _] if is_among(value, mask) => Ok(value.clone()),
        [value, _, fault] => fail(&[fault.clone(), value.clone()]),
        _ => Err(Error::mismatch(Builtin::Require, operands)),
    }
}

#[cold]
pub fn fail(operands: &[Value]) -> Result<Value> {
    let culprit = operands.get(1).map(as_written).unwrap_or_default();
    let packed = operands.first().and_then(Value::as_str);
    let fault = packed.and_then(|packed| Fault::unpack(&packed.chars().to_utf8(), &culprit));
    let Fault { code, message, help } =
        fault.ok_or_else(|| Error::mismatch(Builtin::Fail, operands))?;
    Err(help.into_iter().fold(Error::new(code, message), Error::with_help))
}

/// The value as source code would spell it. A bool is in lower case in every language.
fn as_written(value: &Value) -> String {
    match value.view() {
        View::Bool(truth) => truth.to_string(),
        _ => excerpt(value),
    }
}

fn is_among(value: &Value, mask: &Value) -> bool {
    let types = mask.as_int().map_or(Types::NEVER, |bits| Types::from_bits(bits as u16));
    types.overlaps(Types::of(value.type_of()))
}
