//! The statements that declare, change and unset variables.
//!
//! A variable carries the type of the declaration that last ran. Almost always the text settles
//! that type. Where it does not, a hidden variable holds the type's code.

use snask_hir::{Block, Builtin, Expr, ExprKind, Role, Stmt, StmtKind, Type, Variable};
use snask_source::catalog::check as say;
use snask_source::{Code, Diagnostic, Span};
use snask_syntax::ast::{self, Declarer, Name, Suffix, SuffixKind};

use super::control::push;
use super::expressions::{choose, read};
use super::mismatch::{Slot, one_of};
use super::names::{Access, Target};
use super::{Checker, int, text, unknown};
use crate::types::{self, Typed};

const CONVERSIONS: [(Type, Builtin); 4] = [
    (Type::Int, Builtin::ToInt),
    (Type::Float, Builtin::ToFloat),
    (Type::Str, Builtin::ToStr),
    (Type::Bool, Builtin::ToBool),
];

impl<'a> Checker<'a> {
    pub(super) fn declare(
        &mut self,
        declarer: Declarer,
        name: &'a Name,
        annotation: &Option<Name>,
        value: &'a ast::Expr,
        span: Span,
        out: &mut Block,
    ) {
        let ty = self.annotation(annotation);
        let given = self.expr(value);
        let given = match declarer {
            Declarer::Make | Declarer::Keep => given,
            Declarer::Pack => self.collection("pack", Type::List, name, given, value.span),
            Declarer::Box => self.collection("box", Type::Dict, name, given, value.span),
        };
        let value = self.fit(given, value.span, Slot::new(Role::Variable, name, ty, None));
        let target = self.declaration_target(name);
        if declarer != Declarer::Keep {
            self.refuse_if_constant(name, target);
        }
        push(out, StmtKind::Declare(target.variable, value), span);
        out.extend(self.record_type(target, ty, span));
    }

    /// The value of a `pack` or a `box`.
    fn collection(&mut self, word: &str, ty: Type, name: &Name, given: Typed, span: Span) -> Typed {
        if !types::may_fit(given.ty, ty) {
            let message = say::needs_collection(word, ty.a_value(), given.ty.a_value());
            self.error(Code::TypeMismatch, span, message, say::which_declarer());
            return unknown(span);
        }
        Typed { expr: self.fit(given, span, Slot::new(Role::Variable, name, ty, None)), ty }
    }

    /// Declares a variable with a value that is known to fit.
    pub(super) fn store(
        &mut self,
        name: &'a Name,
        ty: Type,
        value: Expr,
        span: Span,
        out: &mut Block,
    ) {
        let target = self.declaration_target(name);
        self.refuse_if_constant(name, target);
        push(out, StmtKind::Declare(target.variable, value), span);
        out.extend(self.record_type(target, ty, span));
    }

    pub(super) fn set(
        &mut self,
        name: &'a Name,
        value: &'a ast::Expr,
        span: Span,
        out: &mut Block,
    ) {
        let (given, at) = (self.expr(value), value.span);
        let Some(target) = self.assignment_target(name, Access::Set, out) else { return };
        let (known, first) = (target.facts.static_type(), target.facts.first);
        let value = match self.type_variable(target) {
            _ if !types::may_fit(given.ty, known) => {
                self.fit(given, at, Slot::new(Role::Variable, name, known, first.map(|it| it.name)))
            }
            Some(holder) => {
                // If the variable is unset, the assignment is to say so.
                let is_set = Expr { kind: ExprKind::IsSet(holder), span: at };
                let ty = choose(is_set, read(holder, at), int(Type::Any as i64, at));
                let details =
                    [given.expr, ty, int(Role::Variable as i64, at), text(&name.text, at)];
                Expr::apply(Builtin::Fit, details.into(), at)
            }
            None => match target.facts.carried_type().filter(|&ty| ty != self.sure_type(&given)) {
                Some(ty) => given.expr.fit(ty, Role::Variable, &name.text, at),
                None => given.expr,
            },
        };
        push(out, StmtKind::Assign { variable: target.variable, name: name.span, value }, span);
    }

    pub(super) fn set_element(
        &mut self,
        name: &'a Name,
        indexes: &'a [Suffix],
        value: &'a ast::Expr,
        span: Span,
        out: &mut Block,
    ) {
        // Every part is evaluated before any index is checked, so with two indexes parts must wait.
        let mut waiting = Vec::new();
        let mut part = |checker: &mut Self, Typed { expr, ty }| {
            if indexes.len() == 1 || matches!(expr.kind, ExprKind::Constant(_)) {
                return Typed { expr, ty };
            }
            let holder = checker.hidden_local(format!("part {}", waiting.len()));
            waiting.push(holder);
            checker.frame.temporaries.push(holder);
            push(out, StmtKind::Declare(holder, expr), span);
            Typed { expr: read(holder, span), ty }
        };
        let collection = self.variable_value(name);
        let mut so_far = part(self, collection);
        let mut keys = Vec::new();
        for suffix in indexes {
            let SuffixKind::Index(key) = &suffix.kind else { continue };
            let key = self.expr(key);
            keys.push((part(self, key), suffix.span));
        }
        let value = self.expr(value);
        let value = part(self, value);
        let Some((last, at)) = keys.pop() else { return };
        for (key, at) in keys {
            so_far = self.follow(so_far, Builtin::Index, vec![key], at);
        }
        let store = self.apply(Builtin::SetIndex, vec![so_far, last, value], at);
        push(out, StmtKind::Eval(store.expr), span);
        waiting.into_iter().for_each(|holder| push(out, StmtKind::Unset(holder), span));
    }

    pub(super) fn zap(&mut self, name: &'a Name, span: Span, out: &mut Block) {
        let (variable, value) = match self.variable(name) {
            Some(target) => (target.variable, self.read_variable(target, name.span)),
            None => (self.module_variable(&name.text), self.variable_value(name)),
        };
        push(out, StmtKind::Eval(value.expr), span);
        push(out, StmtKind::Unset(variable), span);
    }

    pub(super) fn convert(&mut self, name: &'a Name, to: &Name, span: Span, out: &mut Block) {
        let target = self.assignment_target(name, Access::Read, out);
        let Some(ty) = self.type_named(to) else { return };
        let Some((_, builtin)) = CONVERSIONS.into_iter().find(|&(result, _)| result == ty) else {
            let help = say::can_convert(one_of(&CONVERSIONS.map(|(ty, _)| ty)));
            return self.error(Code::TypeMismatch, to.span, say::cannot_convert(ty.name()), help);
        };
        let Some(target) = target else { return };
        let value = Expr::apply(builtin, vec![self.read_variable(target, name.span).expr], span);
        push(out, StmtKind::Assign { variable: target.variable, name: name.span, value }, span);
        if let Some(holder) = self.type_variable(target) {
            let any = || int(Type::Any as i64, span);
            let is_untyped = Expr::apply(Builtin::Equal, vec![read(holder, span), any()], span);
            push(
                out,
                StmtKind::Declare(holder, choose(is_untyped, any(), int(ty as i64, span))),
                span,
            );
        }
    }

    pub(super) fn refuse_if_constant(&mut self, name: &Name, target: Target) {
        if let Some(kept) = target.facts.kept {
            let error = Diagnostic::error(Code::Constant, name.span, say::is_constant(&name.text));
            self.report(error.with_related(kept, say::kept_here()).with_help(say::use_make()));
        }
    }

    /// Notes the type of a declaration that has just run, if the text does not settle it.
    pub(super) fn record_type(&mut self, target: Target, ty: Type, span: Span) -> Option<Stmt> {
        let holder = self.type_variable(target)?;
        Some(Stmt { kind: StmtKind::Declare(holder, int(ty as i64, span)), span })
    }

    fn type_variable(&mut self, Target { variable, facts }: Target) -> Option<Variable> {
        let varies = facts.is_assigned && facts.carried_type().is_none();
        let name = || format!("type of {}", facts.name);
        match variable {
            Variable::Local(_) => varies.then(|| self.hidden_local(name())),
            // A later entry of a session may declare it otherwise.
            Variable::Global(_) => {
                (varies || self.project.is_interactive).then(|| self.hidden_global(name()))
            }
        }
    }
}
