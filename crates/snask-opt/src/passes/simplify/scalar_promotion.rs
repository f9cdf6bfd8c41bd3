//! Scalar promotion: keeps a global in a variable for the length of a loop that writes it.
//!
//! Assumes generic code, in which every way out of a loop that the program survives is an edge.
//! Ensures that a loop whose calls never touch such a global loads it once before, and stores it
//! once after.
//!
//! ```text
//!                                     t = LoadGlobal n
//! loop:                               loop:
//!   StoreGlobal n(LoadGlobal n + 1)  =>   t = t + 1
//!                                     StoreGlobal n(t)
//! ```

use std::collections::BTreeSet;

use snask_ir::analysis::{Effects, Loop, Loops};
use snask_ir::{Block, Builder, Const, Function, GlobalId, Inst, Op, Tags, ssa};

/// More would save more loads and stores, but there are no registers left to hold them.
const MAX_PER_LOOP: usize = 32;
/// A loop that writes more globals than this keeps none: a few would gain it little, and each of its
/// many exits would have to list them.
const CROWDED: usize = 128;

pub fn run(function: &mut Function, effects: &Effects) {
    if !function.insts().any(|inst| matches!(inst.op, Op::StoreGlobal(..))) {
        return;
    }
    let (cfg, loops) = Loops::with_preheaders(function);
    // Outermost first. The stores that an inner loop adds are then never looked at again.
    for each in loops.all.iter().rev() {
        let mut stores = Vec::new();
        for global in promotable(function, each, effects) {
            let slot = function.slots.push(Tags::ANY_OR_UNSET.into());
            let mut code = Builder::at(function, each.preheader(&cfg));
            let content = code.value(Op::LoadGlobal(global), &[], Tags::ANY_OR_UNSET);
            code.effect(Op::Set(slot), &[content]);
            // Left in memory, the first value would outlive its variable.
            code.effect(Op::ClearGlobal(global), &[]);
            each.blocks.iter().for_each(|&block| use_slot(function, block, global, slot));
            stores.push((global, slot));
        }
        for (block, index) in if stores.is_empty() { Vec::new() } else { each.exits(function) } {
            let exit = function.split_edge(block, index);
            let mut code = Builder::at(function, exit);
            for &(global, slot) in &stores {
                let content = code.value(Op::Get(slot), &[], Tags::ANY_OR_UNSET);
                code.effect(Op::StoreGlobal(global, Tags::ANY_OR_UNSET), &[content]);
            }
        }
    }
    ssa::promote_slots(function);
}

fn promotable(function: &Function, each: &Loop, effects: &Effects) -> Vec<GlobalId> {
    let insts = || each.blocks.iter().flat_map(|&block| &function[block].insts);
    let mut written = BTreeSet::new();
    for inst in insts() {
        if let Op::StoreGlobal(global, _) | Op::ClearGlobal(global) = inst.op {
            written.insert(global);
        }
    }
    if written.len() > CROWDED {
        return Vec::new();
    }
    for inst in insts() {
        match inst.op {
            Op::Call(callee) => written.retain(|&global| !effects.call_touches(callee, global)),
            Op::StoreGlobal(global, _) if function.as_const(inst.args[0]) == Some(Const::Unset) => {
                written.remove(&global);
            }
            _ => {}
        }
    }
    written.into_iter().take(MAX_PER_LOOP).collect()
}

fn use_slot(function: &mut Function, block: Block, global: GlobalId, slot: snask_ir::Slot) {
    for inst in std::mem::take(&mut function[block].insts) {
        let inst = match inst.op {
            _ if inst.op.global() != Some(global) => inst,
            Op::LoadGlobal(_) => {
                // The load may be known not to give `unset` where the slot is not.
                let content =
                    Builder::at(function, block).value(Op::Get(slot), &[], Tags::ANY_OR_UNSET);
                Inst::new(inst.result, Op::Narrow, &[content], inst.site)
            }
            Op::StoreGlobal(..) => Inst { op: Op::Set(slot), ..inst },
            _ => continue,
        };
        function[block].insts.push(inst);
    }
}
