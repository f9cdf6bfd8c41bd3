//! Dead-function elimination.
//!
//! Assumes nothing. Ensures that every function can be reached from the entry, by a call or by an
//! exit, and renumbers them.
//!
//! ```text
//! entry#0 calls g#2; f#1 is never called    =>    entry#0 calls g#1
//! ```

use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap};
use snask_ir::{ExitKind, FuncId, Function, Module, Op};

pub fn run(module: &mut Module) {
    let mut reached = EntitySet::new();
    let mut pending = vec![module.entry];
    while let Some(id) = pending.pop() {
        if reached.insert(id) {
            pending.extend(references(&mut module.functions[id]).map(|id| *id));
        }
    }
    let mut kept = PrimaryMap::new();
    let mut new_ids = SecondaryMap::with_default(module.entry);
    for (id, function) in std::mem::take(&mut module.functions) {
        if reached.contains(id) {
            new_ids[id] = kept.push(function);
        }
    }
    kept.values_mut().flat_map(references).for_each(|id| *id = new_ids[*id]);
    module.dispatcher = module.dispatcher.filter(|&id| reached.contains(id)).map(|id| new_ids[id]);
    (module.functions, module.entry) = (kept, new_ids[module.entry]);
}

fn references(function: &mut Function) -> impl Iterator<Item = &mut FuncId> {
    let insts = function.blocks.values_mut().flat_map(|block| &mut block.insts);
    insts.filter_map(|inst| match (&mut inst.op, inst.exit.as_mut().map(|exit| &mut exit.kind)) {
        (Op::Call(id), _) | (_, Some(ExitKind::Resume(id, _))) => Some(id),
        _ => None,
    })
}
