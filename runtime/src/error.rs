//! What stops a run: a fault, or the program's own wish to exit.

use snask_hir::{Builtin, Type};
use snask_source::catalog::{operations, values as say};
use snask_source::{Code, Message};

use crate::text::excerpt;
use crate::{MAX_NESTING, Value};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Boxed, so that `Result<Value>` is no larger than a value.
#[derive(Clone, Debug)]
pub struct Error(Box<ErrorKind>);

#[derive(Clone, Debug)]
pub enum ErrorKind {
    Fault {
        code: Code,
        message: Message,
        help: Option<Message>,
    },
    /// The program ends with this status, and nothing is reported.
    Exit(u8),
}

impl Error {
    #[cold]
    pub fn new(code: Code, message: Message) -> Error {
        Error(Box::new(ErrorKind::Fault { code, message, help: None }))
    }

    #[cold]
    pub fn exit(status: u8) -> Error {
        Error(Box::new(ErrorKind::Exit(status)))
    }

    #[cold]
    pub fn with_help(mut self, advice: Message) -> Error {
        if let ErrorKind::Fault { help, .. } = &mut *self.0 {
            *help = Some(advice);
        }
        self
    }

    pub fn kind(&self) -> &ErrorKind {
        &self.0
    }

    /// `None` for an exit.
    pub fn code(&self) -> Option<Code> {
        match *self.0 {
            ErrorKind::Fault { code, .. } => Some(code),
            ErrorKind::Exit(_) => None,
        }
    }

    /// `None` for a fault.
    pub fn exit_status(&self) -> Option<u8> {
        match *self.0 {
            ErrorKind::Fault { .. } => None,
            ErrorKind::Exit(status) => Some(status),
        }
    }

    #[cold]
    pub fn bad_value(message: Message) -> Error {
        Error::new(Code::BadValue, message)
    }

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

    /// Finite operands have a result beyond the largest float.
    #[cold]
    pub fn float_overflow(builtin: Builtin) -> Error {
        Error::bad_value(operations::float_overflow(builtin.name())).with_help(say::float_range())
    }

    #[cold]
    pub fn nested_too_deep() -> Error {
        Error::new(Code::TooDeep, say::nested_too_deep(MAX_NESTING)).with_help(say::check_nesting())
    }

    #[cold]
    pub fn out_of_memory() -> Error {
        Error::new(Code::TooLarge, say::out_of_memory()).with_help(say::check_growth())
    }

    #[cold]
    pub fn too_long() -> Error {
        Error::new(Code::TooLarge, say::too_long()).with_help(say::check_growth())
    }

    #[cold]
    pub fn int_too_large() -> Error {
        Error::new(Code::TooLarge, say::int_too_large()).with_help(say::check_growth())
    }
}

const MAX_SHOWN_OPERANDS: usize = 6;

/// A value with its type, as in `the str "a"`.
pub fn describe(value: &Value) -> Message {
    let text = excerpt(value);
    match value.type_of() {
        Type::Void | Type::Any => say::the_none(),
        Type::Str | Type::List => say::the_feminine(value.type_of().name(), text),
        other => say::the_masculine(other.name(), text),
    }
}
