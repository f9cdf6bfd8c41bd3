//! Global localisation: the globals that only the top level writes become its local variables.
//!
//! Assumes that nothing calls the entry function. Ensures that the top level never loads such a
//! global, and stores it only if a craft may read it.
//!
//! ```text
//! StoreGlobal n(5)
//! v = LoadGlobal n     =>    Print(5)
//! Print(v)
//! ```

use std::cmp::Reverse;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{GlobalId, Module, Op, Tags, ssa};

use crate::edit::{Rewrite, rewrite};

/// More values than this, all live at once, cost more compile time than they save at run time.
const MAX_PRIVATE: usize = 256;

#[derive(Clone, Copy, Default)]
struct Usage {
    is_written_by_craft: bool,
    is_read_by_craft: bool,
    deepest_loop: u32,
}

pub fn run(module: &mut Module) {
    let usage = usage(module);
    let mut private =
        Vec::from_iter(module.globals.keys().filter(|&global| !usage[global].is_written_by_craft));
    private.sort_by_key(|&global| Reverse(usage[global].deepest_loop));
    private.truncate(MAX_PRIVATE);

    let top_level = &mut module.functions[module.entry];
    let slot = |global| (global, top_level.slots.push(Tags::ANY_OR_UNSET.into()));
    let slots = FxHashMap::from_iter(private.into_iter().map(slot));
    rewrite(top_level, |rewriter, inst| {
        let Some((global, &slot)) =
            inst.op.global().and_then(|global| Some((global, slots.get(&global)?)))
        else {
            return Rewrite::Keep;
        };
        match inst.op {
            Op::LoadGlobal(_) => {
                inst.op = Op::Get(slot);
                return Rewrite::Keep;
            }
            Op::StoreGlobal(..) => rewriter.code.effect(Op::Set(slot), &inst.args),
            _ => {}
        }
        if usage[global].is_read_by_craft || module.may_hold_handles {
            Rewrite::Keep
        } else {
            Rewrite::Remove
        }
    });
    ssa::promote_slots(top_level);
}

fn usage(module: &Module) -> SecondaryMap<GlobalId, Usage> {
    let mut usage = SecondaryMap::<GlobalId, Usage>::new();
    let crafts = module.functions.iter().filter(|&(id, _)| id != module.entry);
    for inst in crafts.flat_map(|(_, craft)| craft.insts()) {
        match inst.op {
            Op::LoadGlobal(global) => usage[global].is_read_by_craft = true,
            Op::StoreGlobal(global, _) => usage[global].is_written_by_craft = true,
            _ => {}
        }
    }
    let top_level = &module.functions[module.entry];
    let loops = Loops::of(&Cfg::of(top_level));
    for (block, data) in &top_level.blocks {
        for global in data.insts.iter().filter_map(|inst| inst.op.global()) {
            usage[global].deepest_loop = usage[global].deepest_loop.max(loops.depth(block));
        }
    }
    usage
}
