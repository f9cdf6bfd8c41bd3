//! What only Python takes and gives: named arguments, crafts to call back, and handles.

use snask_hir::{Builtin, Expr, ExprKind, Type};
use snask_source::catalog::arguments as say;
use snask_source::{Code, Span};
use snask_syntax::ast::{self, Name};

use super::handing::Handed;
use super::{Checker, int, text, unknown};
use crate::types::Typed;

/// Whether a call with these arguments goes to Python, even if the member is built in.
pub fn needs_python(arguments: &[ast::Expr]) -> bool {
    arguments.iter().any(|it| matches!(it.kind, ast::ExprKind::Craft(_) | ast::ExprKind::Named(..)))
}

impl<'a> Checker<'a> {
    /// A call of a member that only the run can find.
    pub(super) fn call_member(
        &mut self,
        owner: Typed,
        name: &Name,
        arguments: &'a [ast::Expr],
        span: Span,
    ) -> Typed {
        let (mut operands, mut named) = (Vec::new(), Vec::new());
        for argument in arguments {
            match &argument.kind {
                ast::ExprKind::Named(name, value) => {
                    named.extend([text(&name.text, name.span), self.python_argument(value).expr]);
                }
                _ => operands.push(self.python_argument(argument)),
            }
        }
        if !needs_python(arguments) {
            return self.member(owner, Builtin::CallMember, name, operands, span);
        }
        operands.push(Typed { expr: Expr::apply(Builtin::NewDict, named, span), ty: Type::Dict });
        self.member(owner, Builtin::CallPython, name, operands, span)
    }

    fn python_argument(&mut self, argument: &'a ast::Expr) -> Typed {
        let (ast::ExprKind::Craft(name), span) = (&argument.kind, argument.span) else {
            let value = self.expr(argument);
            self.suggest_handing(argument);
            return value;
        };
        let expr = match self.handed(name) {
            Ok(Handed::Craft(craft)) => Expr { kind: ExprKind::Craft(craft), span },
            Ok(Handed::Builtin(builtin)) => {
                let maker = match builtin {
                    Builtin::HttpGet | Builtin::HttpPost => Builtin::HttpCallback,
                    _ => Builtin::BuiltinCallback,
                };
                Expr::apply(maker, vec![int(builtin as i64, span)], span)
            }
            Err(failure) => return failure,
        };
        Typed { expr, ty: Type::Module }
    }

    pub(super) fn misplaced_name(&mut self, name: &Name) -> Typed {
        let (message, help) = (say::only_python_takes_names(), say::give_in_order());
        self.error(Code::Syntax, name.span, message, help);
        unknown(name.span)
    }

    /// Only the type `module` counts: the checker reasons as if no `any` were a handle.
    pub(super) fn may_be_handle(&self, value: &Typed) -> bool {
        value.ty == Type::Module && !self.names_a_module(&value.expr)
    }

    pub(super) fn is_on_handle(&self, builtin: Builtin, operands: &[&Typed]) -> bool {
        let is_handle =
            |at| self.may_be_handle(operands[at]) && builtin.takes_handle(at, operands.len());
        let joins_texts = builtin == Builtin::Add && operands.iter().any(|it| it.ty == Type::Str);
        (0..operands.len()).any(is_handle) && !joins_texts
    }

    /// The type that a value is sure to have. An `any` operand that turns out to be a handle can
    /// make an operation give another type than its static one.
    pub(super) fn sure_type(&self, value: &Typed) -> Type {
        let is_settled = matches!(
            value.expr.kind,
            ExprKind::Constant(_)
                | ExprKind::Read(_)
                | ExprKind::Apply(Builtin::Fit | Builtin::NewList | Builtin::NewDict, _)
        );
        if self.may_hold_handles && !is_settled { Type::Any } else { value.ty }
    }
}
