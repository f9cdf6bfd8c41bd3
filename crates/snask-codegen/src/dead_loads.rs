//! Removes the loads whose results nothing uses.
//!
//! The translator loads every part of a value that some use might want, and Cranelift keeps each
//! load, in case it is meant to trap. None of ours is.

use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::ir::Function;

pub fn remove(function: &mut Function) {
    let Function { stencil, .. } = function;
    let insts =
        Vec::from_iter(stencil.layout.blocks().flat_map(|block| stencil.layout.block_insts(block)));
    let mut is_used = SecondaryMap::<_, bool>::new();
    for value in insts.iter().flat_map(|&inst| stencil.dfg.inst_values(inst)) {
        is_used[stencil.dfg.resolve_aliases(value)] = true;
    }
    for inst in insts {
        let opcode = stencil.dfg.insts[inst].opcode();
        let only_loads = opcode.can_load() && !opcode.can_store() && !opcode.is_call();
        if only_loads && matches!(*stencil.dfg.inst_results(inst), [result] if !is_used[result]) {
            stencil.layout.remove_inst(inst);
        }
    }
}
