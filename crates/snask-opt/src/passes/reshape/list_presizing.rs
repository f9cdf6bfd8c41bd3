//! Presizing: a list that gains an element in every round of a counted loop gets its room beforehand.
//!
//! Assumes fast code whose checks have been removed. Ensures that the room is asked for only if the
//! loop has no other way out than its count, so that little of it is wasted.
//!
//! ```text
//!                                       Reserve(xs, n)
//! loop i in 0..n: Push(xs, i)     =>    loop i in 0..n: Push(xs, i)
//! ```

use std::collections::BTreeMap;

use snask_ir::analysis::{Cfg, Loop, Loops};
use snask_ir::{Builder, Function, IntOp, Op, Tags, Value};

use crate::analysis::Counted;
use crate::edit::Definitions;

pub fn run(function: &mut Function) {
    if !function.insts().any(|inst| matches!(inst.op, Op::Push(_))) {
        return;
    }
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    for each in loops.all.iter() {
        let (varying, mut pushes) =
            (each.definitions(function), pushes_in_every_round(function, &cfg, each));
        pushes.retain(|list, _| !varying.contains(list));
        if !pushes.is_empty()
            && !function[each.header].cold
            && each.exits(function).len() == 1
            && let Some(counted) = Counted::of(function, &cfg, each, &definitions, &varying)
            && matches!(function.as_int(counted.step), Some(1 | -1))
        {
            let mut code = Builder::at(function, each.preheader(&cfg));
            code.site =
                each.blocks.iter().flat_map(|&it| &code.function[it].insts).find_map(|it| it.site);
            let rounds = rounds(&mut code, &counted);
            for (list, count) in pushes {
                let count = code.int(count);
                let gained = code.value(Op::Int(IntOp::Multiply), &[rounds, count], Tags::INT);
                code.effect(Op::Reserve, &[list, gained]);
            }
        }
    }
}

/// How many elements each list is sure to gain in a round.
fn pushes_in_every_round(function: &Function, cfg: &Cfg, each: &Loop) -> BTreeMap<Value, i64> {
    let always = each
        .blocks
        .iter()
        .filter(|&&it| each.latches.iter().all(|&latch| cfg.dominates(it, latch)));
    let mut pushes = BTreeMap::new();
    for inst in always.flat_map(|&block| &function[block].insts) {
        if let Op::Push(_) = inst.op {
            *pushes.entry(inst.args[0]).or_default() += 1;
        }
    }
    pushes
}

/// It may wrap for a loop that would never end, which does no harm to a hint.
fn rounds(code: &mut Builder, counted: &Counted) -> Value {
    let ends = if counted.rises() {
        [counted.limit, counted.first]
    } else {
        [counted.first, counted.limit]
    };
    let distance = code.value(Op::Int(IntOp::Subtract), &ends, Tags::INT);
    let last = code.int((counted.margin() == 0).into());
    code.value(Op::Int(IntOp::Add), &[distance, last], Tags::INT)
}
