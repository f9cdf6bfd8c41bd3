//! Statements and blocks.

use snask_source::Span;

use super::{Expr, Name, Suffix};

#[derive(Clone, Debug)]
pub struct Stmt {
    pub kind: StmtKind,
    /// The whole statement, or only the first header of one that has blocks.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StmtKind {
    /// `make x: T = e`, and the same with `keep`, `pack` or `box`. `dict x = e` has become
    /// `make x: dict = e`.
    Declare {
        declarer: Declarer,
        name: Name,
        ty: Option<Name>,
        value: Expr,
    },
    /// `set x = e`, or `set x[i]… = e`. Each suffix is an index.
    Set {
        name: Name,
        indexes: Vec<Suffix>,
        value: Expr,
    },
    Zap {
        name: Name,
        ty: Option<Name>,
    },
    Convert {
        name: Name,
        ty: Name,
    },
    /// `shoo`, with the values of a `.cdr{…}` among its arguments.
    Shoo(Vec<Expr>),
    Grab {
        grabber: Grabber,
        name: Name,
        ty: Option<Name>,
    },
    /// A `when` and its `whenn` arms, then its `whenem`.
    When {
        arms: Vec<Arm>,
        otherwise: Option<Block>,
    },
    Spin {
        condition: Expr,
        body: Block,
    },
    Loopy(Block),
    For {
        variable: Name,
        items: Expr,
        body: Block,
    },
    /// A `try` that lacks its `catch` is already reported.
    Try {
        body: Block,
        catch: Option<Catch>,
    },
    Breaky,
    Skipit,
    Craft(Craft),
    Back(Option<Expr>),
    /// A call, `packget` or `boxget` that stands alone. A bare `f` is the call `f()`.
    Eval(Expr),
    PackAdd {
        list: Expr,
        value: Expr,
    },
    /// A bare `KEY` has become a str literal.
    BoxPut {
        dict: Expr,
        key: Expr,
        value: Expr,
    },
    Snooze(Expr),
    ReadFile {
        path: Expr,
        name: Name,
    },
    WriteFile {
        path: Expr,
        content: Expr,
    },
    /// `to use`. The text of a quoted name is without its quotes.
    Use(Name),
    /// A broken statement, which may have been meant to declare a variable or to head a block.
    /// Nothing is known of that block: it may be a loop's or a craft's.
    Error {
        declares: Vec<Name>,
        body: Option<Block>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Declarer {
    Make,
    Keep,
    Pack,
    Box,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Grabber {
    Grab,
    GrabNum,
    GrabTxt,
}

#[derive(Clone, Debug)]
pub struct Arm {
    pub condition: Expr,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub struct Catch {
    pub variable: Option<Name>,
    pub body: Block,
}

/// A `craft`, or a `function`, which puts each type before its name.
#[derive(Clone, Debug)]
pub struct Craft {
    pub name: Name,
    pub signature: Signature,
    pub result: Option<Name>,
    pub body: Block,
}

#[derive(Clone, Debug)]
pub enum Signature {
    /// No parentheses, and so no scope of its own.
    Bare,
    Params(Vec<Param>),
    /// Broken: these names may be parameters, and any number of arguments may be right.
    Error(Vec<Name>),
}

#[derive(Clone, Debug)]
pub struct Param {
    pub name: Name,
    pub ty: Option<Name>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub kind: BlockKind,
    /// The header, from its keyword to just before the `:` or `{`.
    pub header: Span,
    /// From the `:` or `{` to the end of the closer, or else of the last statement.
    pub span: Span,
    pub statements: Vec<Stmt>,
    /// The `done` or `}` that ends it, if one does.
    pub closer: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    Braced,
    Inline,
    Indented,
    Flat,
}

impl Stmt {
    /// Visits the expressions directly under this statement, in order. Those of its blocks are not.
    pub fn for_each_value<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        match &self.kind {
            StmtKind::Declare { value, .. }
            | StmtKind::Spin { condition: value, .. }
            | StmtKind::For { items: value, .. }
            | StmtKind::Eval(value)
            | StmtKind::Snooze(value)
            | StmtKind::ReadFile { path: value, .. } => visit(value),
            StmtKind::Set { indexes, value, .. } => {
                indexes.iter().flat_map(Suffix::parts).chain([value]).for_each(visit)
            }
            StmtKind::Shoo(values) => values.iter().for_each(visit),
            StmtKind::When { arms, .. } => arms.iter().for_each(|arm| visit(&arm.condition)),
            StmtKind::Back(value) => value.iter().for_each(visit),
            StmtKind::PackAdd { list: place, value }
            | StmtKind::WriteFile { path: place, content: value } => {
                [place, value].into_iter().for_each(visit)
            }
            StmtKind::BoxPut { dict, key, value } => [dict, key, value].into_iter().for_each(visit),
            StmtKind::Zap { .. }
            | StmtKind::Convert { .. }
            | StmtKind::Grab { .. }
            | StmtKind::Loopy(_)
            | StmtKind::Try { .. }
            | StmtKind::Breaky
            | StmtKind::Skipit
            | StmtKind::Craft(_)
            | StmtKind::Use(_)
            | StmtKind::Error { .. } => {}
        }
    }

    /// The blocks directly under this statement, in order.
    pub fn blocks(&self) -> impl DoubleEndedIterator<Item = &Block> {
        let mut first = None;
        let (arms, last): (&[Arm], _) = match &self.kind {
            StmtKind::Try { body, catch } => {
                first = Some(body);
                (&[], catch.as_ref().map(|catch| &catch.body))
            }
            StmtKind::When { arms, otherwise } => (arms, otherwise.as_ref()),
            StmtKind::Spin { body, .. }
            | StmtKind::Loopy(body)
            | StmtKind::For { body, .. }
            | StmtKind::Craft(Craft { body, .. }) => (&[], Some(body)),
            StmtKind::Error { body, .. } => (&[], body.as_ref()),
            StmtKind::Declare { .. }
            | StmtKind::Set { .. }
            | StmtKind::Zap { .. }
            | StmtKind::Convert { .. }
            | StmtKind::Shoo(_)
            | StmtKind::Grab { .. }
            | StmtKind::Breaky
            | StmtKind::Skipit
            | StmtKind::Back(_)
            | StmtKind::Eval(_)
            | StmtKind::PackAdd { .. }
            | StmtKind::BoxPut { .. }
            | StmtKind::Snooze(_)
            | StmtKind::ReadFile { .. }
            | StmtKind::WriteFile { .. }
            | StmtKind::Use(_) => (&[], None),
        };
        first.into_iter().chain(arms.iter().map(|arm| &arm.body)).chain(last)
    }
}
