//! The one type for errors and warnings, whether found before the run or during it.

use crate::{Edit, Message, Span};

macro_rules! codes {
    (errors { $($error:ident $error_name:literal,)* } warnings { $($warning:ident $name:literal,)* }) => {
        /// The kind of a fault. Its name is the same in every language and every release.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code {
            $($error,)*
            $($warning,)*
        }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$error,)* $(Code::$warning,)*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Code::$error => $error_name,)*
                    $(Code::$warning => $name,)*
                }
            }

            pub fn is_warning(self) -> bool {
                matches!(self, $(Code::$warning)|*)
            }
        }
    };
}

codes! {
    errors {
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
    }
    warnings {
        UnreachableCode "unreachable-code",
        UnusedVariable "unused-variable",
        CommentLikeDivision "comment-like-division",
        AmbiguousIndex "ambiguous-index",
        NameInText "name-in-text",
        ForeignPlaceholder "foreign-placeholder",
        MissingValue "missing-value",
        DecimalComma "decimal-comma",
        TextAsNumber "text-as-number",
        LoneValue "lone-value",
        HiddenBranch "hidden-branch",
        ImpossibleComparison "impossible-comparison",
        EndlessLoop "endless-loop",
        LoopVariableSet "loop-variable-set",
        RemovalInLoop "removal-in-loop",
        NeverCalled "never-called",
        NoResult "no-result",
        UnusedResult "unused-result",
        HiddenGlobal "hidden-global",
        SharedElement "shared-element",
        NoSuchMember "no-such-member",
        UnquotedKey "unquoted-key",
        MissingParentheses "missing-parentheses",
        LostSwap "lost-swap",
        EmptyRange "empty-range",
        SingleRound "single-round",
        ResetInLoop "reset-in-loop",
    }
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
    /// The edits that mend it, in order and in its own file. Empty unless the remedy is certain.
    pub fix: Vec<Edit>,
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
            fix: Vec::new(),
            trace: Vec::new(),
        }
    }

    pub fn with_code(self, code: Code) -> Self {
        Self { code: Some(code), ..self }
    }

    pub fn with_help(self, help: Message) -> Self {
        Self { help: Some(help), ..self }
    }

    /// Adds an edit to the fix, after those that it has.
    pub fn with_edit(mut self, span: Span, text: impl Into<String>) -> Self {
        self.fix.push(Edit { span, text: text.into() });
        self
    }

    pub fn with_related(mut self, span: Span, message: Message) -> Self {
        self.related.push((span, message));
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}
