//! Goes through every statement and expression of a file, telling what each value is used for.

use snask_source::Span;
use snask_syntax::ast::{BinaryOp, Expr, ExprKind, Stmt, StmtKind};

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
    /// Put in a variable, a collection or a file, alone or joined to other text.
    Stored,
    Returned,
    /// An argument of a call.
    Passed,
    /// The value of a named argument, which goes to Python.
    Named,
    /// One side of `is` or `aint`.
    Compared,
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
        values(stmt, &mut |value, usage| expression(value, usage, visit));
        stmt.blocks().for_each(|inner| block(&inner.statements, inner.span, visit));
    }
}

fn values<'a>(stmt: &'a Stmt, visit: &mut impl FnMut(&'a Expr, Usage)) {
    match &stmt.kind {
        StmtKind::Declare { value, .. } => visit(value, Usage::Stored),
        StmtKind::Set { indexes, value, .. } => {
            indexes.iter().flat_map(|it| it.parts()).for_each(|key| visit(key, Usage::Operand));
            visit(value, Usage::Stored);
        }
        StmtKind::Shoo(values) => values.iter().for_each(|value| visit(value, Usage::Shown)),
        StmtKind::When { arms, .. } => {
            arms.iter().for_each(|arm| visit(&arm.condition, Usage::Condition));
        }
        StmtKind::Spin { condition, .. } => visit(condition, Usage::Condition),
        StmtKind::Back(value) => value.iter().for_each(|value| visit(value, Usage::Returned)),
        StmtKind::Eval(call) => visit(call, Usage::Dropped),
        StmtKind::PackAdd { list: place, value }
        | StmtKind::WriteFile { path: place, content: value } => {
            visit(place, Usage::Operand);
            visit(value, Usage::Stored);
        }
        StmtKind::BoxPut { dict, key, value } => {
            visit(dict, Usage::Operand);
            visit(key, Usage::Operand);
            visit(value, Usage::Stored);
        }
        StmtKind::For { items: value, .. }
        | StmtKind::Snooze(value)
        | StmtKind::ReadFile { path: value, .. } => visit(value, Usage::Operand),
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

pub fn expression<'a>(expr: &'a Expr, usage: Usage, visit: &mut impl FnMut(Node<'a>)) {
    visit(Node::Expression(expr, usage));
    let inner = match (&expr.kind, usage) {
        (ExprKind::Call { name, .. }, _) => match name.text.as_str() {
            "put" | "format" | "ask" | "fail" => Usage::Shown,
            _ => Usage::Passed,
        },
        (
            ExprKind::And(_) | ExprKind::Or(_) | ExprKind::Not(..),
            Usage::Condition | Usage::Clause,
        ) => Usage::Clause,
        (ExprKind::Named(..), _) => Usage::Named,
        (ExprKind::Binary(_, links), _) => match (links[0].op, usage) {
            (BinaryOp::Equal | BinaryOp::NotEqual, _) => Usage::Compared,
            (BinaryOp::Add, Usage::Shown) => Usage::Shown,
            (BinaryOp::Add, Usage::Stored | Usage::Returned) => Usage::Stored,
            _ => Usage::Operand,
        },
        _ => Usage::Operand,
    };
    expr.for_each_part(&mut |part| expression(part, inner, visit));
}
