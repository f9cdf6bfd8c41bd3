//! Values in messages, and the errors that show them.

use snask_hir::{Builtin, Type};
use snask_source::catalog::{operations, python, values as say};
use snask_source::{Code, Message};

use super::excerpt;
use crate::{Error, Value};

/// More would describe all of a longer call, and bury the operand that is wrong.
const MAX_SHOWN_OPERANDS: usize = 6;

/// A value with its type, as in `the str "a"`.
pub fn describe(value: &Value) -> Message {
    let text = excerpt(value);
    match value.type_of() {
        Type::Void | Type::Any => say::the_none(),
        Type::List => say::the_feminine(Type::List.noun(), text),
        // Of all modules, only a handle has no name.
        Type::Module if value.as_module().is_some_and(|it| it.name().is_empty()) => {
            python::the_object(text)
        }
        other => say::the_masculine(other.noun(), text),
    }
}

impl Error {
    /// The operands match no signature of the built-in.
    #[cold]
    pub fn mismatch(builtin: Builtin, operands: &[Value]) -> Error {
        let given = operands.iter().take(MAX_SHOWN_OPERANDS).map(describe).reduce(say::and);
        let given = given.unwrap_or_else(say::nothing);
        Error::new(Code::TypeMismatch, say::cannot_take(builtin.name(), given))
            .with_help(builtin.usage())
    }

    #[cold]
    pub fn not_a_key(key: &Value) -> Error {
        Error::new(Code::TypeMismatch, say::not_a_key(describe(key)))
            .with_help(say::what_keys_are())
    }

    #[cold]
    pub fn divided_by_zero(dividend: &Value) -> Error {
        Error::new(Code::DivisionByZero, operations::divided_by_zero(excerpt(dividend)))
            .with_help(operations::check_divisor())
    }
}
