//! Which functions may run many times.

use cranelift_entity::{EntityRef, EntitySet};
use snask_hir::strongly_connected;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{FuncId, Module, Op};

/// The functions that are recursive, or called in a loop or by another such function.
pub fn hot_functions(module: &Module) -> EntitySet<FuncId> {
    let graph = module.call_graph();
    let mut hot = EntitySet::new();
    for component in strongly_connected(&graph).into_iter().rev() {
        for &member in &component {
            let (id, function) = (FuncId::new(member), &module.functions[FuncId::new(member)]);
            if component.len() > 1 || graph[member].contains(&member) {
                hot.insert(id);
            }
            let loops = Loops::of(&Cfg::of(function));
            for (block, data) in &function.blocks {
                for inst in &data.insts {
                    if let Op::Call(callee) = inst.op
                        && (hot.contains(id) || loops.depth(block) > 0)
                    {
                        hot.insert(callee);
                    }
                }
            }
        }
    }
    hot
}
