//! Allocation sinking: an object is made only on the paths that use it.
//!
//! Assumes generic code. Ensures that no object is made more often than before: nothing moves into a
//! loop.
//!
//! ```text
//! p = NewList(x, y)
//! if c: Append(ps, p)    =>    if c: p = NewList(x, y); Append(ps, p)
//! ```

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_hir::Builtin;
use snask_ir::analysis::Cfg;
use snask_ir::{Block, Function, Inst, Op, Terminator, Value};

pub fn run(function: &mut Function) {
    let mut made = EntitySet::new();
    made.extend(function.insts().filter(|inst| allocates(inst)).filter_map(|inst| inst.result));
    if made.is_empty() {
        return;
    }
    // An object that only leaves along one edge of a branch needs a block there.
    for block in function.blocks.keys() {
        let Terminator::Branch(_, edges) = function[block].end.clone() else { continue };
        for (index, edge) in edges.iter().enumerate() {
            if edge.args.iter().any(|&arg| made.contains(arg)) {
                function.split_edge(block, index);
            }
        }
    }
    let cfg = Cfg::pruning(function);
    // For each object, the last block that dominates all its uses so far.
    let mut needed_in = SecondaryMap::<Value, Option<Block>>::new();
    let note = |needed_in: &mut SecondaryMap<_, Option<Block>>, value, block| {
        if made.contains(value) {
            let mut above =
                std::iter::successors(needed_in[value], |&it| cfg.immediate_dominator(it));
            needed_in[value] = Some(above.find(|&it| cfg.dominates(it, block)).unwrap_or(block));
        }
    };
    for &block in cfg.order.iter().rev() {
        function[block].end.uses().for_each(|value| note(&mut needed_in, value, block));
        let mut staying = Vec::new();
        for inst in std::mem::take(&mut function[block].insts).into_iter().rev() {
            let user = inst.result.and_then(|result| needed_in[result]);
            let home = user.map_or(block, |user| furthest_outside_loops(&cfg, block, user));
            inst.uses().for_each(|value| note(&mut needed_in, value, home));
            if home == block { staying.push(inst) } else { function[home].insts.insert(0, inst) }
        }
        staying.reverse();
        function[block].insts = staying;
    }
}

fn allocates(inst: &Inst) -> bool {
    matches!(
        inst.op,
        Op::NewRecord(..) | Op::NewList(_) | Op::Builtin(Builtin::NewList) | Op::FromBits
    )
}

/// The last block on the way down the dominator tree that is reached past no loop's header.
fn furthest_outside_loops(cfg: &Cfg, from: Block, to: Block) -> Block {
    let way_up = std::iter::successors(Some(to), |&block| cfg.immediate_dominator(block));
    let first_header =
        way_up.take_while(|&it| it != from).filter(|&it| cfg.is_loop_header(it)).last();
    first_header.and_then(|header| cfg.immediate_dominator(header)).unwrap_or(to)
}
