//! A copy of a loop's usual blocks, which leaves everything else to the original loop.

use rustc_hash::FxHashSet;
use snask_ir::{Block, Edge, Function, Inst, Op};

use super::Copier;

pub struct Trace {
    pub copier: Copier,
    pub header: Block,
    pub blocks: Vec<Block>,
    /// The original blocks by whose ends a round cannot have changed anything.
    harmless: FxHashSet<Block>,
    /// Starts the copy's current round again in the original.
    restart: Edge,
}

impl Trace {
    /// Takes the loop's blocks in reverse postorder, with their values in slots, and the block at
    /// which the original starts a round.
    pub fn new(source: &Function, blocks: &[Block], start: Block, target: &mut Function) -> Trace {
        let usual = Vec::from_iter(blocks.iter().copied().filter(|&block| !source[block].cold));
        let mut copier = Copier::default();
        copier.copy(source, &usual, target);
        let header = copier.block(blocks[0]);
        let trace = Trace {
            blocks: usual.iter().map(|&block| copier.block(block)).collect(),
            harmless: harmless_blocks(source, &usual),
            restart: Edge { to: start, args: target[header].params.clone() },
            copier,
            header,
        };
        for block in usual {
            for edge in target[trace.copier.block(block)].end.edges_mut() {
                if blocks.contains(&edge.to) {
                    *edge = trace.leave(block, edge.clone());
                }
            }
        }
        trace
    }

    /// The way from the end of a block's copy to where this edge leads in the original. Starting the
    /// round again is better, where it can be done: the original then has no more values to merge, and
    /// those that it borrows stay borrowed.
    pub fn leave(&self, from: Block, onward: Edge) -> Edge {
        if self.harmless.contains(&from) { self.restart.clone() } else { onward }
    }
}

fn harmless_blocks(function: &Function, blocks: &[Block]) -> FxHashSet<Block> {
    let is_harmless =
        |inst: &Inst| inst.op.is_repeatable() || matches!(inst.op, Op::Get(_) | Op::Set(_));
    let (mut harmless, mut after_change) = (FxHashSet::default(), FxHashSet::default());
    for &block in blocks {
        if !after_change.contains(&block) && function[block].insts.iter().all(is_harmless) {
            harmless.insert(block);
        } else {
            after_change.extend(function[block].successors());
        }
    }
    harmless
}
