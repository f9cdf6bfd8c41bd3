//! The one type for errors and warnings, whether found before the run or during it.

use crate::{Message, Span};

macro_rules! codes {
    ($($variant:ident $name:literal,)*) => {
        /// The kind of a fault. Its name is the same in every language and every release.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code {
            $($variant,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Code::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    Syntax "syntax",
    UnknownName "unknown-name",
    Constant "constant",
    WrongArguments "wrong-arguments",
    Duplicate "duplicate",
    Misplaced "misplaced",
    LibraryNotFound "library-not-found",
    TypeMismatch "type-mismatch",
    UnsetVariable "unset-variable",
    DivisionByZero "division-by-zero",
    IndexOutOfRange "index-out-of-range",
    MissingKey "missing-key",
    BadValue "bad-value",
    NoInput "no-input",
    File "file",
    Http "http",
    Json "json",
    Python "python",
    Failed "failed",
    TooDeep "too-deep",
    TooLarge "too-large",
    // Warnings
    UnreachableCode "unreachable-code",
    UnusedVariable "unused-variable",
    CommentLikeDivision "comment-like-division",
    AmbiguousIndex "ambiguous-index",
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// How a language lays its errors out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorStyle {
    /// The code, the message, then the source line with the place marked.
    Annotated,
    /// `Erro : MESSAGE --> "SOURCE LINE", linha N`.
    OneLine,
}

/// A craft in progress when a run failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    pub craft: String,
    pub called_at: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Option<Code>,
    /// The code that a program gave to `fail`, which is shown in the place of `code`.
    pub own_code: Option<String>,
    pub message: Message,
    pub span: Option<Span>,
    /// Other places that explain this one.
    pub related: Vec<(Span, Message)>,
    /// What to do about it.
    pub help: Option<Message>,
    /// The crafts in progress, innermost first.
    pub trace: Vec<Frame>,
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, message: Message) -> Self {
        Self { code: Some(code), span: Some(span), ..Self::unplaced(message) }
    }

    pub fn warning(span: Span, message: Message) -> Self {
        Self { severity: Severity::Warning, span: Some(span), ..Self::unplaced(message) }
    }

    /// An error that is about no place in the source, such as a file that cannot be read.
    pub fn unplaced(message: Message) -> Self {
        Self {
            severity: Severity::Error,
            code: None,
            own_code: None,
            message,
            span: None,
            related: Vec::new(),
            help: None,
            trace: Vec::new(),
        }
    }

    pub fn with_code(self, code: Code) -> Self {
        Self { code: Some(code), ..self }
    }

    pub fn with_help(self, help: Message) -> Self {
        Self { help: Some(help), ..self }
    }

    pub fn with_related(mut self, span: Span, message: Message) -> Self {
        self.related.push((span, message));
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
