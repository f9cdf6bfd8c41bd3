//! Expressions.

use snask_source::Span;

use super::Name;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    /// The whole expression. Parentheses make no node, and those around it are not part of it.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Literal(Literal),
    /// A variable, or a call of the craft with no arguments.
    Name(Name),
    List(Vec<Expr>),
    /// Keys and values. A key that was a lone name has become a str literal.
    Dict(Vec<(Expr, Expr)>),
    Call {
        name: Name,
        arguments: Vec<Expr>,
    },
    /// `craft f`, which only an argument can be.
    Craft(Name),
    /// `name = value`, which only the last arguments of a member can be, each with its own name.
    Named(Name, Box<Expr>),
    /// A value and the one or more indexes and members that follow it.
    Postfix(Box<Expr>, Vec<Suffix>),
    /// `packget xs i`, whose keyword is at `operator`.
    PackGet {
        operator: Span,
        list: Box<Expr>,
        index: Box<Expr>,
    },
    /// `boxget d KEY`. A bare `KEY` has become a str literal.
    BoxGet {
        operator: Span,
        dict: Box<Expr>,
        key: Box<Expr>,
    },
    /// One or more `-`, outermost first, and what they negate.
    Negate(Vec<Span>, Box<Expr>),
    /// One or more `not`, outermost first, and what they deny.
    Not(Vec<Span>, Box<Expr>),
    /// `a ** b ** …`, which groups to the right.
    Power(Box<Expr>, Vec<Exponent>),
    /// Operators of one level, applied from left to right. A comparison has exactly one link.
    Binary(Box<Expr>, Vec<Link>),
    /// Two or more operands of `and`.
    And(Vec<Expr>),
    /// Two or more operands of `or`.
    Or(Vec<Expr>),
    Error,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    None,
    Bool(bool),
    Int(i64),
    /// The decimal digits, with no leading zero, of an int that does not fit 64 bits.
    BigInt(String),
    Float(f64),
    Str(String),
}

#[derive(Clone, Debug)]
pub struct Suffix {
    pub kind: SuffixKind,
    /// From the `[` or `.` to its end.
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum SuffixKind {
    Index(Expr),
    Member(Name),
    MemberCall(Name, Vec<Expr>),
}

/// The `** -b` of `a ** -b ** c`. Its signs negate the whole power to their right.
#[derive(Clone, Debug)]
pub struct Exponent {
    pub operator: Span,
    pub signs: Vec<Span>,
    pub operand: Expr,
}

#[derive(Clone, Debug)]
pub struct Link {
    pub op: BinaryOp,
    pub operator: Span,
    pub operand: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Equal,
    NotEqual,
    Greater,
    Less,
    GreaterOrEqual,
    LessOrEqual,
}
