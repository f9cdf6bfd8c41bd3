//! Goes through every statement and expression of a file, telling what each value is used for.

use snask_source::Span;
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Literal, Stmt, StmtKind};

use super::survey::literal_of;

#[derive(Clone, Copy)]
pub enum Node<'a> {
    Block(&'a [Stmt]),
    /// With the span of its block.
    Statement(&'a Stmt, Span),
    Expression(&'a Expr, Usage),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// A call that stands alone.
    Dropped,
    /// The whole condition of a `when` or a `spin`.
    Condition,
    /// A part of a condition, under `and`, `or` or `not`.
    Clause,
    /// Printed, alone or joined to other text.
    Shown,
    /// Put in a variable, a collection, a file or its name, alone or joined to other text.
    Stored,
    Returned,
    /// An argument of a call.
    Passed,
    /// The value of a named argument, which goes to Python.
    Named,
    /// Compared with `none`, or given to `typeis`.
    Probed,
    Operand,
}

pub fn file<'a>(statements: &'a [Stmt], visit: &mut impl FnMut(Node<'a>)) {
    if let Some(first) = statements.first() {
        block(statements, Span { start: 0, end: u32::MAX, ..first.span }, visit);
    }
}

fn block<'a>(statements: &'a [Stmt], span: Span, visit: &mut impl FnMut(Node<'a>)) {
    visit(Node::Block(statements));
    for stmt in statements {
        visit(Node::Statement(stmt, span));
        stmt.for_each_value(&mut |value| expression(value, usage_in(stmt, value), visit));
        stmt.blocks().for_each(|inner| block(&inner.statements, inner.span, visit));
    }
}

fn usage_in(stmt: &Stmt, part: &Expr) -> Usage {
    match &stmt.kind {
        StmtKind::Declare { value, .. }
        | StmtKind::Set { value, .. }
        | StmtKind::PackAdd { value, .. }
        | StmtKind::BoxPut { value, .. }
            if std::ptr::eq(value, part) =>
        {
            Usage::Stored
        }
        StmtKind::WriteFile { .. } | StmtKind::ReadFile { .. } => Usage::Stored,
        StmtKind::Shoo(_) => Usage::Shown,
        StmtKind::When { .. } | StmtKind::Spin { .. } => Usage::Condition,
        StmtKind::Back(_) => Usage::Returned,
        StmtKind::Eval(_) => Usage::Dropped,
        _ => Usage::Operand,
    }
}

pub fn expression<'a>(expr: &'a Expr, usage: Usage, visit: &mut impl FnMut(Node<'a>)) {
    visit(Node::Expression(expr, usage));
    let inner = match (&expr.kind, usage) {
        (ExprKind::Call { name, .. }, _) => match name.text.as_str() {
            "put" | "format" | "ask" | "fail" => Usage::Shown,
            "typeis" => Usage::Probed,
            _ => Usage::Passed,
        },
        (
            ExprKind::And(_) | ExprKind::Or(_) | ExprKind::Not(..),
            Usage::Condition | Usage::Clause,
        ) => Usage::Clause,
        (ExprKind::Named(..), _) => Usage::Named,
        (ExprKind::Binary(first, links), _) => match (links[0].op, usage) {
            (BinaryOp::Equal | BinaryOp::NotEqual, _)
                if [&**first, &links[0].operand]
                    .map(literal_of)
                    .contains(&Some(&Literal::None)) =>
            {
                Usage::Probed
            }
            (BinaryOp::Add, Usage::Shown) => Usage::Shown,
            (BinaryOp::Add, Usage::Stored | Usage::Returned) => Usage::Stored,
            _ => Usage::Operand,
        },
        _ => Usage::Operand,
    };
    expr.for_each_part(&mut |part| expression(part, inner, visit));
}
