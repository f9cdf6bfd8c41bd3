//! Loop-closed SSA form, in which a loop can be copied or moved without a look at the rest.

use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use snask_ir::analysis::{Cfg, Liveness, Loop};
use snask_ir::{Block, Function, Inst, Op, Slot, Value, ssa};

/// Gives each exit of these disjoint loops a block of its own, whose parameters are the only way
/// for the loop's values to leave it.
pub fn close_loops(function: &mut Function, cfg: &Cfg, loops: &[&Loop]) {
    let mut loop_of_block = SecondaryMap::<Block, Option<Block>>::new();
    let mut loop_of_value = SecondaryMap::<Value, Option<Block>>::new();
    for each in loops {
        for &block in &each.blocks {
            loop_of_block[block] = Some(each.header);
            function[block]
                .definitions()
                .for_each(|value| loop_of_value[value] = Some(each.header));
        }
    }
    let liveness = Liveness::of(function, cfg, |value| loop_of_value[value].map(|_| value));
    let mut slots = FxHashMap::<Value, Slot>::default();
    for each in loops {
        for (block, index) in each.exits(function) {
            let edge = &function[block].end.edges()[index];
            let live = liveness.live_in(edge.to).iter().chain(&edge.args).copied();
            let leaving =
                BTreeSet::from_iter(live.filter(|&v| loop_of_value[v] == Some(each.header)));
            let exit = function.split_edge(block, index);
            for value in leaving {
                let ty = function.ty(value);
                let slot = *slots.entry(value).or_insert_with(|| function.slots.push(ty));
                let param = function.new_param(exit, ty);
                function[exit].insts.push(Inst::new(None, Op::Set(slot), &[param], None));
                function[block].end.edges_mut()[index].args.push(value);
            }
        }
    }
    for block in function.blocks.keys() {
        let mut data = std::mem::take(&mut function[block]);
        let mut gets = Vec::new();
        data.map_uses(|value| match slots.get(&value) {
            Some(&slot) if loop_of_value[value] != loop_of_block[block] => {
                let copy = function.new_value(function.ty(value));
                gets.push(Inst::new(Some(copy), Op::Get(slot), &[], None));
                copy
            }
            _ => value,
        });
        let after_sets = data.insts.iter().take_while(|inst| matches!(inst.op, Op::Set(_))).count();
        data.insts.splice(after_sets..after_sets, gets);
        function[block] = data;
    }
    ssa::promote_slots(function);
}
