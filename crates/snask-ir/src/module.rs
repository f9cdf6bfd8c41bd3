//! A whole program.

use std::ops::Index;

use cranelift_entity::{PrimaryMap, entity_impl};
use rustc_hash::FxHashMap;
use snask_source::{ErrorStyle, Span};

use crate::{Const, Function, GlobalId, Op};

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FuncId(u32);
entity_impl!(FuncId, "f");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SiteId(u32);
entity_impl!(SiteId, "site");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct LiteralId(u32);
entity_impl!(LiteralId, "literal");

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ScopeId(u32);
entity_impl!(ScopeId, "scope");

pub struct Module {
    pub functions: PrimaryMap<FuncId, Function>,
    pub entry: FuncId,
    /// If so, Python can tell when a value dies, so a global must hold its value even if nothing
    /// reads it again.
    pub may_hold_handles: bool,
    /// What the runtime calls when Python calls a craft. Every gateway calls it too.
    pub dispatcher: Option<FuncId>,
    /// The name of each global.
    pub globals: PrimaryMap<GlobalId, String>,
    pub literals: Literals,
    pub sites: PrimaryMap<SiteId, Site>,
    /// Empty unless the module is for a debugger.
    pub scopes: PrimaryMap<ScopeId, Scope>,
    pub error_style: ErrorStyle,
    /// False once it is proved that no list or dict can ever hold itself.
    pub may_form_cycles: bool,
}

impl Module {
    /// For each function, the indexes of those that it calls, once per call.
    pub fn call_graph(&self) -> Vec<Vec<usize>> {
        let callees = |function: &Function| {
            let calls = function.insts().filter_map(|inst| match inst.op {
                Op::Call(callee) => Some(callee.as_u32() as usize),
                _ => None,
            });
            calls.collect()
        };
        self.functions.values().map(callees).collect()
    }
}

/// Where an instruction came from: all that an error needs for its place and its trace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    pub span: Span,
    /// The name of the craft around it.
    pub craft: Option<LiteralId>,
    /// The call that this copy of the craft was inlined at.
    pub inlined_at: Option<SiteId>,
}

/// The local variables of a craft, as a debugger lists them.
#[derive(Clone, Debug)]
pub struct Scope {
    /// The parameters come first.
    pub names: Vec<String>,
    pub param_count: usize,
    /// The globals are listed as its variables.
    pub is_top_level: bool,
}

impl Scope {
    /// Whether the program spelled this name. Front ends give their own variables other names.
    pub fn is_visible(name: &str) -> bool {
        !name.contains(|it: char| it.is_ascii() && !it.is_ascii_alphanumeric() && it != '_')
    }
}

/// An object that the runtime builds once, before the program starts.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Str(String),
    /// In decimal.
    BigInt(String),
    /// A dict with these earlier literals as keys, for others to share.
    Record(Vec<LiteralId>),
}

#[derive(Default)]
pub struct Literals {
    all: PrimaryMap<LiteralId, Literal>,
    ids: FxHashMap<Literal, LiteralId>,
}

impl Literals {
    pub fn intern(&mut self, literal: Literal) -> LiteralId {
        *self.ids.entry(literal).or_insert_with_key(|literal| self.all.push(literal.clone()))
    }

    pub fn str(&mut self, text: &str) -> Const {
        let id = self.intern(Literal::Str(text.to_owned()));
        let mut characters = text.chars();
        match (characters.next(), characters.next()) {
            (Some(only), None) => Const::Char(id, only),
            _ => Const::Str(id),
        }
    }

    /// The text of a str, or the digits of an int.
    pub fn text(&self, id: LiteralId) -> &str {
        match &self.all[id] {
            Literal::Str(text) | Literal::BigInt(text) => text,
            Literal::Record(_) => unreachable!("a record is never a constant"),
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Literal> {
        self.all.values()
    }
}

impl Index<LiteralId> for Literals {
    type Output = Literal;

    fn index(&self, id: LiteralId) -> &Literal {
        &self.all[id]
    }
}
