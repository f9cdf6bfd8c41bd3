//! The checks that a front end spells out: declared types, unset variables and recursion.

use snask_hir::{Builtin, MAX_CALL_DEPTH, Role, Type};
use snask_source::Code;
use snask_source::catalog::operations as say;

use crate::{Error, Result, Str, Value, describe};

pub fn fit(operands: &[Value]) -> Result<Value> {
    let code = |value: &Value| value.as_int().map(|code| code as usize);
    if let [value, ty, role, name] = operands
        && let Some(&ty) = code(ty).and_then(|code| Type::ALL.get(code))
        && let Some(&role) = code(role).and_then(|code| Role::ALL.get(code))
        && let Some(name) = name.as_str()
    {
        return match (value.type_of(), value.as_whole()) {
            (actual, _) if actual == ty || ty == Type::Any => Ok(value.clone()),
            (Type::Int, Some(int)) if ty == Type::Float => Ok(int.to_float()?.into()),
            _ => Err(misfit(value, ty, role, name)),
        };
    }
    Err(Error::mismatch(Builtin::Fit, operands))
}

#[cold]
fn misfit(value: &Value, ty: Type, role: Role, name: &Str) -> Error {
    let (message, help) = role.misfit(&name.to_string(), ty, value.type_of(), describe(value));
    Error::new(Code::TypeMismatch, message).with_help(help)
}

pub fn fail_unset(operands: &[Value]) -> Result<Value> {
    Err(match super::only(operands).and_then(Value::as_str) {
        Some(name) => {
            Error::new(Code::UnsetVariable, say::unset(name)).with_help(say::declare_first(name))
        }
        None => Error::mismatch(Builtin::FailUnset, operands),
    })
}

pub fn fail_too_deep(_: &[Value]) -> Result<Value> {
    Err(Error::new(Code::TooDeep, say::recursion_too_deep(MAX_CALL_DEPTH))
        .with_help(say::check_base_case()))
}
