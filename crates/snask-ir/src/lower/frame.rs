//! The variables of a [crowded](crate::analysis::crowded_out) craft, most of which live in globals.
//!
//! The craft sets the globals' content aside when it starts and puts it back when it returns, so each
//! call in progress has values of its own.

use cranelift_entity::{EntityRef, PrimaryMap};
use rustc_hash::FxHashMap;
use snask_hir::{self as hir, LocalId, Variable};

use crate::analysis::crowded_out;
use crate::{Function, GlobalId, Inst, Op, Terminator};

#[derive(Default)]
pub(super) struct Frame {
    globals: FxHashMap<LocalId, GlobalId>,
}

impl Frame {
    /// `lowered` is the craft with a slot for each of its variables.
    pub(super) fn for_crowded(
        source: &hir::Function,
        lowered: &Function,
        names: &mut PrimaryMap<GlobalId, String>,
    ) -> Option<Frame> {
        let movable = source.params.len()..source.locals.len();
        let locals = crowded_out(lowered, |op| match op {
            Op::Get(slot) | Op::Set(slot) => {
                movable.contains(&slot.index()).then(|| LocalId::new(slot.index()))
            }
            _ => None,
        });
        let with_global = |&local| (local, names.push(format!("local {}", source.locals[local])));
        (!locals.is_empty()).then(|| Frame { globals: locals.iter().map(with_global).collect() })
    }

    /// Where a variable really is.
    pub(super) fn home(&self, variable: Variable) -> Variable {
        match variable {
            Variable::Local(local) if let Some(&global) = self.globals.get(&local) => {
                Variable::Global(global)
            }
            _ => variable,
        }
    }

    pub(super) fn save_and_restore(&self, function: &mut Function) {
        let Some(&first) = self.globals.values().min() else { return };
        let (count, entry) = (self.globals.len() as u32, function.entry);
        function[entry].insts.insert(0, Inst::new(None, Op::SaveGlobals(first, count), &[], None));
        for data in function.blocks.values_mut() {
            if let Terminator::Return(_) = data.end {
                data.insts.push(Inst::new(None, Op::RestoreGlobals(first, count), &[], None));
            }
        }
    }
}
