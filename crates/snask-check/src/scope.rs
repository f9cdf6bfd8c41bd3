//! The variables of one scope, and what the whole of its text says about each.

use rustc_hash::FxHashMap;
use snask_hir::Type;
use snask_source::Span;

/// Variables in the order in which the text first names them. That is their order in the tree.
#[derive(Default)]
pub struct Scope<'a> {
    pub variables: Vec<Facts<'a>>,
    by_name: FxHashMap<&'a str, usize>,
}

#[derive(Clone, Default)]
pub struct Facts<'a> {
    pub name: &'a str,
    /// `None` for a global that is written to and never declared.
    pub first: Option<Declaration>,
    pub kept: Option<Span>,
    pub is_assigned: bool,
    pub is_zapped: bool,
    /// A broken statement may have declared it, as a variable or as a craft.
    pub is_doubtful: bool,
    declared: Agreement,
    converted: Agreement,
}

#[derive(Clone, Copy)]
pub struct Declaration {
    pub kind: Declarer,
    pub name: Span,
    /// The offset from which a local's name means the local.
    pub end: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Declarer {
    Parameter,
    /// `make`, `keep`, `pack` or `box`, whose one purpose is the variable.
    Binding,
    /// A loop, a read or a `catch`, which may be there for its effect.
    Incidental,
}

/// The types that some statements name.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Agreement {
    #[default]
    Silent,
    On(Type),
    Split,
}

impl Agreement {
    fn hear(&mut self, ty: Type) {
        let agrees = *self == Agreement::Silent || *self == Agreement::On(ty);
        *self = if agrees { Agreement::On(ty) } else { Agreement::Split };
    }
}

impl<'a> Scope<'a> {
    /// The position and facts of a variable that the scope declares.
    pub fn get(&self, name: &str) -> Option<(usize, &Facts<'a>)> {
        let index = *self.by_name.get(name)?;
        Some((index, &self.variables[index])).filter(|(_, facts)| facts.first.is_some())
    }

    pub fn is_zapped(&self, name: &str) -> bool {
        self.by_name.get(name).is_some_and(|&index| self.variables[index].is_zapped)
    }

    pub fn entry(&mut self, name: &'a str) -> &mut Facts<'a> {
        let index = *self.by_name.entry(name).or_insert_with(|| {
            self.variables.push(Facts { name, ..Facts::default() });
            self.variables.len() - 1
        });
        &mut self.variables[index]
    }

    pub fn declared(&self) -> impl Iterator<Item = (usize, &Facts<'a>, Declaration)> {
        let variables = self.variables.iter().enumerate();
        variables.filter_map(|(index, facts)| Some((index, facts, facts.first?)))
    }
}

impl Facts<'_> {
    pub fn declare(&mut self, declaration: Declaration, ty: Type) {
        self.first.get_or_insert(declaration);
        self.declared.hear(ty);
    }

    pub fn named<'n>(&self, name: &'n str) -> Facts<'n> {
        let Facts { first, kept, is_assigned, is_zapped, is_doubtful, declared, converted, .. } =
            *self;
        Facts { name, first, kept, is_assigned, is_zapped, is_doubtful, declared, converted }
    }

    pub fn convert(&mut self, ty: Type) {
        self.converted.hear(ty);
    }

    pub fn is_parameter(&self) -> bool {
        self.first.is_some_and(|first| first.kind == Declarer::Parameter)
    }

    pub fn static_type(&self) -> Type {
        match (self.declared, self.converted) {
            (Agreement::On(ty), Agreement::Silent) => ty,
            _ => Type::Any,
        }
    }

    /// The declared type that it carries whenever it is set, or `None` if that varies in a run.
    pub fn carried_type(&self) -> Option<Type> {
        match (self.declared, self.converted) {
            (Agreement::On(ty), Agreement::Silent) | (Agreement::On(ty @ Type::Any), _) => Some(ty),
            (Agreement::On(ty), Agreement::On(converted)) if ty == converted => Some(ty),
            _ => None,
        }
    }
}
