//! Tail duplication: each path through an innermost loop gets its own copy of the short end of the
//! round, and so takes one jump fewer.
//!
//! Assumes fast code that no pass will look at for loops with one latch. Ensures that the loops keep
//! their headers.
//!
//! ```text
//! loop: if c: a else: b              loop: if c: a; i += 1; branch i < n ? loop : end
//!   i += 1                     =>        else: b; i += 1; branch i < n ? loop : end
//!   branch i < n ? loop : end
//! ```

use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{Block, Function, Terminator, ssa};

use crate::edit::Copier;

/// A longer end costs more room in the processor's caches than its jump costs time.
const MAX_SIZE: usize = 4;
/// A jump is a small part of the time of a larger loop.
const MAX_LOOP_SIZE: usize = 40;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    let cfg = Cfg::pruning(function);
    let loops = Loops::of(&cfg);
    let small = loops.all.iter().filter(|each| {
        each.is_innermost && !function[each.header].cold && each.size(function) <= MAX_LOOP_SIZE
    });
    let latches = small.flat_map(|each| each.latches.iter().filter(|&&it| it != each.header));
    let short = latches.filter(|&&latch| {
        let insts = &function[latch].insts;
        insts.len() <= MAX_SIZE && !insts.iter().any(|inst| inst.op.is_call())
    });
    let jumped_to = short.map(|&latch| (latch, jumping_to(function, &cfg, latch)));
    let chosen = Vec::from_iter(jumped_to.filter(|(_, paths)| !paths.is_empty()));
    if chosen.is_empty() {
        return false;
    }
    let values = Vec::from_iter(chosen.iter().flat_map(|&(it, _)| function[it].definitions()));
    ssa::demote(function, values);
    let original = function.clone();
    for (latch, paths) in chosen {
        for from in paths {
            let mut copier = Copier::default();
            copier.copy(&original, &[latch], function);
            function[from].end.edges_mut()[0].to = copier.block(latch);
        }
    }
    ssa::promote_slots(function);
    true
}

/// The usual blocks that jump to a latch, but for the one that can fall into it.
fn jumping_to(function: &Function, cfg: &Cfg, latch: Block) -> Vec<Block> {
    let jumps =
        |from: &Block| !function[*from].cold && matches!(function[*from].end, Terminator::Jump(_));
    cfg.predecessors(latch).iter().copied().filter(jumps).skip(1).collect()
}
