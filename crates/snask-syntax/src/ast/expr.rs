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
        name: Box<Name>,
        arguments: Vec<Expr>,
    },
    /// `craft f`, which only an argument can be.
    Craft(Box<Name>),
    /// `name = value`, which only the last arguments of a member can be, each with its own name.
    Named(Box<Name>, Box<Expr>),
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

impl Expr {
    /// Visits the expressions directly under this one, in order.
    pub fn for_each_part<'a>(&'a self, visit: &mut impl FnMut(&'a Expr)) {
        match &self.kind {
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::Craft(_) | ExprKind::Error => {}
            ExprKind::List(parts)
            | ExprKind::Call { arguments: parts, .. }
            | ExprKind::And(parts)
            | ExprKind::Or(parts) => parts.iter().for_each(visit),
            ExprKind::Dict(entries) => {
                entries.iter().flat_map(|(key, value)| [key, value]).for_each(visit)
            }
            ExprKind::PackGet { list: from, index: key, .. }
            | ExprKind::BoxGet { dict: from, key, .. } => {
                [&**from, key].into_iter().for_each(visit)
            }
            ExprKind::Negate(_, operand)
            | ExprKind::Not(_, operand)
            | ExprKind::Named(_, operand) => visit(operand),
            ExprKind::Postfix(first, suffixes) => {
                visit(first);
                suffixes.iter().flat_map(Suffix::parts).for_each(visit);
            }
            ExprKind::Power(first, exponents) => {
                visit(first);
                exponents.iter().for_each(|exponent| visit(&exponent.operand));
            }
            ExprKind::Binary(first, links) => {
                visit(first);
                links.iter().for_each(|link| visit(&link.operand));
            }
        }
    }
}

impl Suffix {
    /// The index, or the arguments.
    pub fn parts(&self) -> &[Expr] {
        match &self.kind {
            SuffixKind::Index(index) => std::slice::from_ref(index),
            SuffixKind::Member(_) => &[],
            SuffixKind::MemberCall(_, arguments) => arguments,
        }
    }
}
