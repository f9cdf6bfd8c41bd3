//! What each function may write, and which globals it may read, through all that it calls.

use std::borrow::Cow;

use cranelift_entity::{EntityRef, SecondaryMap};
use snask_hir::strongly_connected;

use crate::{FuncId, Function, GlobalId, Inst, Module, Op, Place, Writes};

#[derive(Clone, Default)]
struct Summary {
    writes: Writes,
    loads: Writes,
}

/// Taken while the code is still generic, it covers every version later made of a function.
pub struct Effects {
    summaries: SecondaryMap<FuncId, Summary>,
}

impl Effects {
    pub fn of(module: &Module) -> Effects {
        // A function that is added later may do anything.
        let unknown = Summary { writes: Writes::Everything, loads: Writes::Everything };
        let mut summaries = SecondaryMap::with_default(unknown);
        for component in strongly_connected(&module.call_graph()) {
            let members = || component.iter().copied().map(FuncId::new);
            members().for_each(|member| summaries[member] = Summary::default());
            let mut summary = Summary::default();
            for function in members().map(|member| &module.functions[member]) {
                for inst in function.insts() {
                    match inst.op {
                        Op::Call(callee) => {
                            summary.writes.add(&summaries[callee].writes);
                            summary.loads.add(&summaries[callee].loads);
                        }
                        Op::LoadGlobal(global) => {
                            summary.loads.add(&Writes::of([Place::Global(global)]))
                        }
                        _ => summary.writes.add(&inst.writes(function)),
                    }
                }
            }
            members().for_each(|member| summaries[member] = summary.clone());
        }
        Effects { summaries }
    }

    /// What an instruction may write, with all that it calls.
    pub fn writes(&self, inst: &Inst, function: &Function) -> Cow<'_, Writes> {
        match inst.op {
            Op::Call(callee) => Cow::Borrowed(&self.summaries[callee].writes),
            _ => Cow::Owned(inst.writes(function)),
        }
    }

    /// Whether a call may read or write a global.
    pub fn call_touches(&self, callee: FuncId, global: GlobalId) -> bool {
        let Summary { writes, loads } = &self.summaries[callee];
        writes.touches(Place::Global(global)) || loads.touches(Place::Global(global))
    }
}
