//! Signs and powers, the operators that group to the right.

use cranelift_entity::PrimaryMap;
use snask_hir::{Builtin, Constant, Expr, ExprKind, Function, StmtKind, Type, Variable};
use snask_source::Span;
use snask_syntax::ast::{self, Exponent};

use super::control::push;
use super::expressions::read;
use super::{Checker, unknown};
use crate::types::Typed;

/// A taller `a ** b ** …` would make the tree deeper than the source's brackets.
const MAX_TOWER: usize = 4;

impl<'a> Checker<'a> {
    pub(super) fn negate(&mut self, signs: &[Span], operand: Typed) -> Typed {
        signs.iter().rev().fold(operand, |operand, &span| {
            let folded = match &operand.expr.kind {
                ExprKind::Constant(Constant::Int(value)) => value.checked_neg().map(Constant::Int),
                ExprKind::Constant(Constant::Float(value)) => Some(Constant::Float(-value)),
                ExprKind::Constant(Constant::BigInt(digits)) => {
                    format!("-{digits}").parse().ok().map(Constant::Int)
                }
                _ => None,
            };
            match folded {
                Some(constant) => Typed { expr: Expr::constant(constant, span), ..operand },
                None => self.follow(operand, Builtin::Negate, Vec::new(), span),
            }
        })
    }

    pub(super) fn power(&mut self, base: &'a ast::Expr, exponents: &'a [Exponent]) -> Typed {
        let mut operands =
            self.exprs([base].into_iter().chain(exponents.iter().map(|it| &it.operand)));
        if operands.len() > MAX_TOWER {
            return self.tall_power(operands, exponents, base.span);
        }
        let top = operands.pop().unwrap_or_else(|| unknown(base.span));
        (operands.into_iter().zip(exponents).rev())
            .fold(top, |above, (base, exponent)| self.raise(base, exponent, above))
    }

    fn raise(&mut self, base: Typed, exponent: &Exponent, above: Typed) -> Typed {
        let above = self.negate(&exponent.signs, above);
        self.apply(Builtin::Power, vec![base, above], exponent.operator)
    }

    /// Calls a function that takes all the operands, and raises them one statement at a time.
    fn tall_power(&mut self, operands: Vec<Typed>, exponents: &[Exponent], span: Span) -> Typed {
        let mut locals = PrimaryMap::new();
        let mut parameter = |it: &Typed| (Variable::Local(locals.push("operand".into())), it.ty);
        let parameters: Vec<_> = operands.iter().map(&mut parameter).collect();
        let (result, mut ty) = parameters[exponents.len()];
        let mut body = Vec::new();
        for (&(base, base_type), exponent) in parameters.iter().zip(exponents).rev() {
            let base = Typed { expr: read(base, span), ty: base_type };
            let raised = self.raise(base, exponent, Typed { expr: read(result, span), ty });
            push(&mut body, StmtKind::Declare(result, raised.expr), span);
            ty = raised.ty;
        }
        push(&mut body, StmtKind::Return(read(result, span)), span);
        let params = vec![Type::Any; operands.len()];
        let function = self.functions.push(Function { name: None, params, locals, body, span });
        let kind = ExprKind::Call(function, operands.into_iter().map(|it| it.expr).collect());
        Typed { expr: Expr { kind, span }, ty }
    }
}
