//! Global localisation: the globals that only the top level writes become its local variables.
//!
//! Assumes that nothing calls the entry function. Ensures that the top level never loads such a
//! global, unless it has too many, and stores it only if a craft may read it.
//!
//! ```text
//! StoreGlobal n(5)
//! v = LoadGlobal n     =>    Print(5)
//! Print(v)
//! ```

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use snask_ir::analysis::crowded_out;
use snask_ir::{GlobalId, Module, Op, Tags, ssa};

use crate::edit::{Rewrite, rewrite};

#[derive(Clone, Copy, Default)]
struct Usage {
    is_written_by_craft: bool,
    is_read_by_craft: bool,
    is_crowded_out: bool,
}

pub fn run(module: &mut Module) {
    let usage = usage(module);
    let is_private = |usage: Usage| !usage.is_written_by_craft && !usage.is_crowded_out;
    let private = module.globals.keys().filter(|&global| is_private(usage[global]));

    let top_level = &mut module.functions[module.entry];
    let slot = |global| (global, top_level.slots.push(Tags::ANY_OR_UNSET.into()));
    let slots = FxHashMap::from_iter(private.map(slot));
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
    let own = |op: Op| op.global().filter(|&global| !usage[global].is_written_by_craft);
    for global in crowded_out(&module.functions[module.entry], own) {
        usage[global].is_crowded_out = true;
    }
    usage
}
