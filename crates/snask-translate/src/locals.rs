//! The locals of a function under translation, temporaries included.

use cranelift_entity::PrimaryMap;
use snask_hir::{Block, ExprKind, Function, LocalId, Variable};

use crate::{At, Typed};

#[derive(Default)]
pub struct Locals {
    names: PrimaryMap<LocalId, String>,
    temporaries: Vec<Variable>,
}

impl Locals {
    pub fn add(&mut self, name: &str) -> Variable {
        Variable::Local(self.names.push(name.to_owned()))
    }

    /// An expression for this value that can be repeated or dropped. Unless the value is one
    /// already, `block` stores it in the temporary numbered `slot`, until that is used again.
    pub fn hold(&mut self, value: Typed, slot: usize, block: &mut Block) -> Typed {
        if matches!(value.expr.kind, ExprKind::Constant(_) | ExprKind::Read(_)) {
            return value;
        }
        while self.temporaries.len() <= slot {
            let temporary = self.add(&format!("%{}", self.temporaries.len()));
            self.temporaries.push(temporary);
        }
        let (at, types) = (At(value.expr.span), value.types);
        block.push(at.store(self.temporaries[slot], value));
        at.read(self.temporaries[slot], types)
    }

    pub fn into_function(self, name: Option<String>, body: Block, at: At) -> Function {
        Function { name, params: Vec::new(), locals: self.names, body, span: at.0 }
    }
}
