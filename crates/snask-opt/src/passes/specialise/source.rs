//! A generic function, with what is worked out once for all the fast code that is made from it.

use rustc_hash::FxHashSet;
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, Liveness, Loops};
use snask_ir::{Block, Function, Literals, Op, Value};

use crate::edit::Definitions;
use crate::passes::infer::type_inference::Classes;

pub(super) struct Source<'a> {
    /// Its loops have preheaders.
    pub generic: &'a Function,
    pub classes: &'a Classes,
    pub literals: &'a Literals,
    pub cfg: Cfg,
    pub loops: Loops,
    pub liveness: Liveness,
    pub preheaders: FxHashSet<Block>,
    pub definitions: Definitions,
    /// The values that the function reads a dict with, or may.
    pub looked_up: FxHashSet<Value>,
}

impl<'a> Source<'a> {
    pub fn of(generic: &'a Function, classes: &'a Classes, literals: &'a Literals) -> Source<'a> {
        let cfg = Cfg::of(generic);
        let loops = Loops::of(&cfg);
        let is_lookup =
            |op| matches!(op, Op::Builtin(Builtin::Index | Builtin::Contains | Builtin::GetOr));
        let lookups = generic.insts().filter(|inst| is_lookup(inst.op));
        Source {
            generic,
            classes,
            literals,
            liveness: Liveness::of(generic, &cfg, Some),
            preheaders: loops.all.iter().map(|each| each.preheader(&cfg)).collect(),
            definitions: Definitions::of(generic),
            looked_up: lookups.map(|inst| inst.args[1]).collect(),
            cfg,
            loops,
        }
    }
}
