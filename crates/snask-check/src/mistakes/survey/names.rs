//! What each name means, by the checker's rules: a variable, a craft, a built-in or a module.

use snask_hir::{Builtin, FunctionId};
use snask_source::Span;
use snask_syntax::ast::{Expr, ExprKind, Name, SuffixKind};

use super::{History, Survey, VariableId, name_of};
use crate::builtins;
use crate::project::Target;
use crate::scope::Facts;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Craft(FunctionId),
    Builtin(Builtin),
}

impl<'a> Survey<'a> {
    /// The variable that a name means at a place.
    pub fn variable_at(&self, name: &str, at: Span) -> Option<VariableId> {
        let local = self.craft_around(at).and_then(|craft| {
            let (index, facts) = self.symbols.crafts[craft].scope.as_ref()?.get(name)?;
            (facts.first?.end <= at.start).then_some((Some(craft), index))
        });
        local.or_else(|| Some((None, self.symbols.globals.get(name)?.0)))
    }

    pub fn variable(&self, name: &Name) -> Option<VariableId> {
        self.variable_at(&name.text, name.span)
    }

    /// The variable that the expression is nothing but.
    pub fn variable_in(&self, expr: &Expr) -> Option<VariableId> {
        self.variable(name_of(expr)?)
    }

    /// The variable that a declaration of this name declares.
    pub fn declared(&self, name: &Name) -> Option<VariableId> {
        let craft = self.craft_around(name.span);
        let scope = craft.and_then(|craft| self.symbols.crafts[craft].scope.as_ref());
        let (index, _) = scope.unwrap_or(&self.symbols.globals).get(&name.text)?;
        Some((craft.filter(|_| scope.is_some()), index))
    }

    pub fn facts(&self, (craft, index): VariableId) -> &'a Facts<'a> {
        let scope = craft.and_then(|craft| self.symbols.crafts[craft].scope.as_ref());
        &scope.unwrap_or(&self.symbols.globals).variables[index]
    }

    pub fn history(&self, variable: VariableId) -> Option<&History<'a>> {
        self.variables.get(&variable)
    }

    /// Whether the name, standing alone, means nothing at all.
    pub fn is_unknown(&self, name: &Name) -> bool {
        self.variable(name).is_none()
            && self.symbols.module(name).is_none()
            && self.symbols.craft(name.span.file, &name.text).is_none()
    }

    pub fn callee(&self, name: &Name) -> Option<Callee> {
        let craft = self.symbols.craft(name.span.file, &name.text).map(Callee::Craft);
        craft.or_else(|| builtins::named(&name.text).map(Callee::Builtin))
    }

    /// What the expression calls as a whole, and with what.
    pub fn call(&self, expr: &'a Expr) -> Option<(Callee, &'a [Expr])> {
        match &expr.kind {
            ExprKind::Call { name, arguments } => Some((self.callee(name)?, arguments)),
            ExprKind::Name(name) if self.variable(name).is_none() => {
                Some((Callee::Craft(self.symbols.craft(name.span.file, &name.text)?), &[]))
            }
            ExprKind::Postfix(_, suffixes) if suffixes.len() == 1 => self.member_call(expr),
            _ => None,
        }
    }

    pub fn builtin_call(&self, expr: &'a Expr) -> Option<(Builtin, &'a [Expr])> {
        match self.call(expr)? {
            (Callee::Builtin(builtin), arguments) => Some((builtin, arguments)),
            (Callee::Craft(_), _) => None,
        }
    }

    /// The module that the expression names before a `.`.
    pub fn module_before_dot(&self, expr: &Expr) -> Option<&'a Target> {
        let ExprKind::Postfix(head, suffixes) = &expr.kind else { return None };
        let import = self.symbols.module(name_of(head)?)?;
        let has_dot = !matches!(suffixes[0].kind, SuffixKind::Index(_));
        has_dot.then(|| &self.symbols.imports[import].1.target)
    }

    /// The call `module.f(…)` that the expression starts with, unless it goes to Python.
    pub(super) fn member_call(&self, expr: &'a Expr) -> Option<(Callee, &'a [Expr])> {
        let ExprKind::Postfix(_, suffixes) = &expr.kind else { return None };
        let SuffixKind::MemberCall(name, arguments) = &suffixes[0].kind else { return None };
        let callee = match self.module_before_dot(expr)? {
            Target::Library(file) => Callee::Craft(self.symbols.own_craft(*file, &name.text)?),
            Target::Python(_) if arguments.iter().any(is_for_python) => return None,
            Target::Python(module) => Callee::Builtin(builtins::member(module, &name.text)?),
            Target::Missing => return None,
        };
        Some((callee, arguments))
    }
}

fn is_for_python(argument: &Expr) -> bool {
    matches!(argument.kind, ExprKind::Named(..) | ExprKind::Craft(_))
}
