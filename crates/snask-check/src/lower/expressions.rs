//! Literals, operators and indexes.

use snask_hir::{Builtin, Constant, Expr, ExprKind, Link, Type, Variable};
use snask_source::Span;
use snask_syntax::ast::{self, Literal, Suffix, SuffixKind};

use super::{Checker, unknown};
use crate::types::{self, Typed};

impl<'a> Checker<'a> {
    pub(super) fn expr(&mut self, expr: &'a ast::Expr) -> Typed {
        use ast::ExprKind as Syntax;
        let span = expr.span;
        match &expr.kind {
            Syntax::Literal(value) => literal(value, span),
            Syntax::Name(name) => self.name_value(name),
            Syntax::List(elements) => self.operation(Builtin::NewList, elements, span),
            Syntax::Dict(entries) => self.dict(entries, span),
            Syntax::Call { name, arguments } => self.call(name, arguments, span),
            Syntax::Craft(name) => self.misplaced_craft(name, span),
            Syntax::Named(name, _) => self.misplaced_name(name),
            Syntax::Postfix(head, suffixes) => self.postfix(head, suffixes),
            Syntax::PackGet { operator, list: from, index: key }
            | Syntax::BoxGet { operator, dict: from, key } => {
                self.operation(Builtin::Index, [&**from, &**key], *operator)
            }
            Syntax::Negate(signs, operand) => {
                let operand = self.expr(operand);
                self.negate(signs, operand)
            }
            Syntax::Not(words, operand) => {
                let builtin = if words.len() % 2 == 1 { Builtin::Not } else { Builtin::ToBool };
                self.operation(builtin, [&**operand], span)
            }
            Syntax::Power(base, exponents) => self.power(base, exponents),
            Syntax::Binary(first, links) => {
                let first = self.expr(first);
                links.iter().fold(first, |so_far, link| {
                    let operand = self.expr(&link.operand);
                    self.follow(so_far, types::operator(link.op), vec![operand], link.operator)
                })
            }
            Syntax::And(parts) => self.logic(ExprKind::All, parts, span),
            Syntax::Or(parts) => self.logic(ExprKind::Any, parts, span),
            Syntax::Error => unknown(span),
        }
    }

    pub(super) fn exprs(&mut self, exprs: impl IntoIterator<Item = &'a ast::Expr>) -> Vec<Typed> {
        exprs.into_iter().map(|expr| self.expr(expr)).collect()
    }

    pub(super) fn operation(
        &mut self,
        builtin: Builtin,
        operands: impl IntoIterator<Item = &'a ast::Expr>,
        span: Span,
    ) -> Typed {
        let operands = self.exprs(operands);
        self.apply(builtin, operands, span)
    }

    pub(super) fn apply(&mut self, builtin: Builtin, operands: Vec<Typed>, span: Span) -> Typed {
        let ty = self.result(builtin, &Vec::from_iter(&operands), span);
        Typed {
            ty,
            expr: Expr::apply(builtin, operands.into_iter().map(|it| it.expr).collect(), span),
        }
    }

    /// Applies a built-in to `first` and `rest`. However often it is repeated, the tree stays flat.
    pub(super) fn follow(
        &mut self,
        first: Typed,
        builtin: Builtin,
        rest: Vec<Typed>,
        span: Span,
    ) -> Typed {
        let ty = self.result(builtin, &Vec::from_iter([&first].into_iter().chain(&rest)), span);
        let link = Link { builtin, operands: rest.into_iter().map(|it| it.expr).collect(), span };
        Typed { expr: extend(first.expr, link), ty }
    }

    fn result(&mut self, builtin: Builtin, operands: &[&Typed], span: Span) -> Type {
        if self.is_on_handle(builtin, operands) {
            return builtin.result_on_handle();
        }
        let types = Vec::from_iter(operands.iter().map(|operand| operand.ty));
        types::result(builtin, &types).unwrap_or_else(|| {
            self.mismatch(builtin, &types, span);
            Type::Any
        })
    }

    fn logic(
        &mut self,
        join: fn(Vec<Expr>) -> ExprKind,
        parts: &'a [ast::Expr],
        span: Span,
    ) -> Typed {
        let parts = parts.iter().map(|part| self.expr(part).expr).collect();
        Typed { expr: Expr { kind: join(parts), span }, ty: Type::Bool }
    }

    fn dict(&mut self, entries: &'a [(ast::Expr, ast::Expr)], span: Span) -> Typed {
        let mut operands = Vec::new();
        for (key, value) in entries {
            let checked = self.expr(key);
            if !types::may_be_key(checked.ty) {
                self.not_a_key(checked.ty, key.span);
            }
            operands.extend([checked, self.expr(value)]);
        }
        self.apply(Builtin::NewDict, operands, span)
    }

    fn postfix(&mut self, head: &'a ast::Expr, suffixes: &'a [Suffix]) -> Typed {
        let (first, rest) = match self.module_member(head, &suffixes[0]) {
            Some(member) => (member, &suffixes[1..]),
            None => (self.expr(head), suffixes),
        };
        rest.iter().fold(first, |so_far, suffix| match &suffix.kind {
            SuffixKind::Index(index) => {
                let index = self.expr(index);
                self.follow(so_far, Builtin::Index, vec![index], suffix.span)
            }
            SuffixKind::Member(name) => {
                self.member(so_far, Builtin::GetMember, name, Vec::new(), suffix.span)
            }
            SuffixKind::MemberCall(name, arguments) => {
                self.call_member(so_far, name, arguments, suffix.span)
            }
        })
    }
}

pub fn read(variable: Variable, span: Span) -> Expr {
    Expr { kind: ExprKind::Read(variable), span }
}

pub fn choose(condition: Expr, if_true: Expr, if_false: Expr) -> Expr {
    Expr { span: condition.span, kind: ExprKind::Choose(Box::new([condition, if_true, if_false])) }
}

/// One operation is an `Apply`, and a run of them is a `Chain`.
fn extend(first: Expr, link: Link) -> Expr {
    let span = link.span;
    let kind = match first.kind {
        ExprKind::Chain(head, mut links) => {
            links.push(link);
            ExprKind::Chain(head, links)
        }
        ExprKind::Apply(builtin, mut operands) if !operands.is_empty() => {
            let head = operands.remove(0);
            ExprKind::Chain(head.into(), vec![Link { builtin, operands, span: first.span }, link])
        }
        _ => {
            return Expr::apply(
                link.builtin,
                [first].into_iter().chain(link.operands).collect(),
                span,
            );
        }
    };
    Expr { kind, span }
}

fn literal(literal: &Literal, span: Span) -> Typed {
    let (constant, ty) = match literal {
        Literal::None => (Constant::None, Type::Void),
        Literal::Bool(value) => (Constant::Bool(*value), Type::Bool),
        Literal::Int(value) => (Constant::Int(*value), Type::Int),
        Literal::BigInt(digits) => (Constant::BigInt(digits.clone()), Type::Int),
        Literal::Float(value) => (Constant::Float(*value), Type::Float),
        Literal::Str(text) => (Constant::Str(text.clone()), Type::Str),
    };
    Typed { expr: Expr::constant(constant, span), ty }
}
