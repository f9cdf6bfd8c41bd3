//! What stops a run: a fault, or the program's own wish to exit.

use std::any::Any;
use std::cell::Cell;
use std::fmt;
use std::rc::Rc;

use snask_hir::Builtin;
use snask_source::catalog::{operations, values as say};
use snask_source::{Code, Message};

/// Printing, comparing or dumping a value nested deeper than this is `too-deep`.
pub const MAX_NESTING: usize = 10_000;

type Ending = fn(Error) -> !;

thread_local! {
    static ON_ABANDON: Cell<Option<Ending>> = const { Cell::new(None) };
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Boxed, so that `Result<Value>` is no larger than a value.
#[derive(Clone)]
pub struct Error(Box<(ErrorKind, Detail)>);

/// What a few faults carry besides their words.
#[derive(Clone)]
pub(crate) enum Detail {
    None,
    /// The status that an HTTP server answered with.
    Status(u16),
    /// No `catch` may take it, whatever its code.
    Fatal,
    /// The `Value` that `fail` made of its operand. This layer does not know that type.
    Raised(Rc<dyn Any>),
    /// Works out a hint that is too costly for an error that may only be caught.
    LateHelp(Rc<dyn Fn() -> Message>),
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.kind().fmt(formatter)
    }
}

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
        Error(Box::new((ErrorKind::Fault { code, message, help: None }, Detail::None)))
    }

    #[cold]
    pub fn exit(status: u8) -> Error {
        Error(Box::new((ErrorKind::Exit(status), Detail::None)))
    }

    #[cold]
    pub fn with_help(mut self, advice: Message) -> Error {
        if let ErrorKind::Fault { help, .. } = &mut self.0.0 {
            *help = Some(advice);
        }
        self
    }

    /// An `http` error that came with this status, which a `catch` gets to see.
    #[cold]
    pub fn with_status(self, status: u16) -> Error {
        self.with_detail(Detail::Status(status))
    }

    #[cold]
    pub(crate) fn with_detail(mut self, detail: Detail) -> Error {
        self.0.1 = detail;
        self
    }

    pub fn kind(&self) -> &ErrorKind {
        &self.0.0
    }

    pub(crate) fn detail(&self) -> &Detail {
        &self.0.1
    }

    /// `None` for an exit.
    pub fn code(&self) -> Option<Code> {
        match *self.kind() {
            ErrorKind::Fault { code, .. } => Some(code),
            ErrorKind::Exit(_) => None,
        }
    }

    /// `None` for a fault.
    pub fn exit_status(&self) -> Option<u8> {
        match *self.kind() {
            ErrorKind::Fault { .. } => None,
            ErrorKind::Exit(status) => Some(status),
        }
    }

    #[cold]
    pub fn bad_value(message: Message) -> Error {
        Error::new(Code::BadValue, message)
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

/// Chooses how [`abandon`] ends the process. Reporting an error needs the higher layers.
pub(crate) fn on_abandon(ending: Ending) {
    ON_ABANDON.set(Some(ending));
}

pub(crate) fn is_in_a_run() -> bool {
    ON_ABANDON.get().is_some()
}

/// Ends the process for an error that has no caller to go to.
#[cold]
pub(crate) fn abandon(error: Error) -> ! {
    match ON_ABANDON.get() {
        Some(ending) => ending(error),
        None => panic!("an error outside any run: {error:?}"),
    }
}
