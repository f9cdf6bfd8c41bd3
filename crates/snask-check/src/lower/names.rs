//! What the name of a variable or a type means.

use cranelift_entity::EntityRef;
use snask_hir::{Block, GlobalId, LocalId, StmtKind, Type, Variable};
use snask_source::catalog::check as say;
use snask_source::{Code, Span};
use snask_syntax::ast::Name;

use super::Checker;
use super::control::push;
use super::expressions::read;
use crate::index::Referent;
use crate::scope::Facts;
use crate::types::{self, Typed};

/// A declared variable.
#[derive(Clone, Copy)]
pub struct Target<'a> {
    pub variable: Variable,
    pub facts: &'a Facts<'a>,
}

/// What a program wanted of a name. It only words the error.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Set,
}

impl<'a> Checker<'a> {
    /// The variable that a name means where it stands.
    pub(super) fn variable(&mut self, name: &Name) -> Option<Target<'a>> {
        let is_declared =
            |facts: &Facts| facts.first.is_some_and(|first| first.end <= name.span.start);
        let target = self.local(name).filter(|local| is_declared(local.facts));
        let target = target.or_else(|| self.global(name))?;
        self.note(name.span, target);
        Some(target)
    }

    /// The variable that a declaration of this name declares.
    pub(super) fn declaration_target(&mut self, name: &Name) -> Target<'a> {
        let target = self.local(name).or_else(|| self.global(name));
        let target = target.expect("the first pass has seen every declaration");
        self.note(name.span, target);
        target
    }

    /// The variable that a `set` or a `convert` writes to, if it may.
    pub(super) fn assignment_target(
        &mut self,
        name: &'a Name,
        access: Access,
        out: &mut Block,
    ) -> Option<Target<'a>> {
        let target = self.variable(name);
        match target {
            Some(target) => self.refuse_if_constant(name, target),
            None if self.symbols.module(name).is_some() => {
                let (message, help) = (say::is_module(&name.text), say::hide_module(&name.text));
                self.error(Code::Constant, name.span, message, help);
            }
            None => push(out, StmtKind::Eval(self.unknown_variable(name, access).expr), name.span),
        }
        target
    }

    pub(super) fn local(&self, name: &Name) -> Option<Target<'a>> {
        let (index, facts) = self.frame.scope?.get(&name.text)?;
        Some(Target { variable: Variable::Local(LocalId::new(index)), facts })
    }

    pub(super) fn global(&self, name: &Name) -> Option<Target<'a>> {
        let (index, facts) = self.symbols.globals.get(&name.text)?;
        Some(Target { variable: Variable::Global(GlobalId::new(index)), facts })
    }

    pub(super) fn note(&mut self, span: Span, target: Target) {
        let referent = match (target.variable, self.frame.craft) {
            (Variable::Global(global), _) => Referent::Global(global),
            (Variable::Local(local), Some(craft)) => Referent::Local(craft, local),
            (Variable::Local(_), None) => return,
        };
        self.references.push((span, referent));
    }

    /// The value of a name that stands alone: a variable, a module, or a call with no arguments.
    pub(super) fn name_value(&mut self, name: &'a Name) -> Typed {
        self.stored_value(name).unwrap_or_else(|| {
            match self.symbols.craft(name.span.file, &name.text) {
                Some(craft) => self.call_craft(craft, name, Vec::new(), name.span),
                None => self.unknown_variable(name, Access::Read),
            }
        })
    }

    pub(super) fn variable_value(&mut self, name: &'a Name) -> Typed {
        self.stored_value(name).unwrap_or_else(|| self.unknown_variable(name, Access::Read))
    }

    fn stored_value(&mut self, name: &'a Name) -> Option<Typed> {
        match self.variable(name) {
            Some(target) => Some(self.read_variable(target, name.span)),
            None => self.module_value(name),
        }
    }

    pub(super) fn read_variable(&mut self, target: Target, span: Span) -> Typed {
        if let Variable::Local(local) = target.variable {
            self.frame.is_read[local.index()] = true;
        }
        Typed { expr: read(target.variable, span), ty: target.facts.static_type() }
    }

    pub(super) fn hidden_local(&mut self, name: String) -> Variable {
        let entry = self.frame.hidden_locals.entry(name);
        Variable::Local(*entry.or_insert_with_key(|name| self.frame.locals.push(name.clone())))
    }

    pub(super) fn hidden_global(&mut self, name: String) -> Variable {
        let entry = self.hidden_globals.entry(name);
        Variable::Global(*entry.or_insert_with_key(|name| self.globals.push(name.clone())))
    }

    pub(super) fn annotation(&mut self, annotation: &Option<Name>) -> Type {
        annotation.as_ref().and_then(|name| self.type_named(name)).unwrap_or(Type::Any)
    }

    pub(super) fn type_named(&mut self, name: &Name) -> Option<Type> {
        let ty = types::named(&name.text);
        if ty.is_none() {
            self.unknown_type(name);
        }
        ty
    }
}
