//! The shape of a function's control flow: order, predecessors and dominators.

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use crate::{Block, BlockData, Function};

pub struct Cfg {
    /// The reachable blocks in reverse postorder: each comes after its dominators.
    pub order: Vec<Block>,
    nodes: SecondaryMap<Block, Node>,
}

#[derive(Clone, Default)]
struct Node {
    /// The place in `order`, counted from 1. It is 0 for an unreachable block.
    number: u32,
    predecessors: SmallVec<[Block; 2]>,
    dominator: Option<Block>,
    children: SmallVec<[Block; 2]>,
    /// When a walk of the dominator tree enters and leaves the block.
    visit: (u32, u32),
}

/// A step of a walk of the dominator tree.
#[derive(Clone, Copy)]
pub enum Visit {
    Enter(Block),
    Leave(Block),
}

impl Cfg {
    pub fn of(function: &Function) -> Cfg {
        let mut cfg = Cfg { order: reverse_postorder(function), nodes: SecondaryMap::new() };
        for (index, &block) in cfg.order.iter().enumerate() {
            cfg.nodes[block].number = index as u32 + 1;
            function[block].successors().for_each(|to| cfg.nodes[to].predecessors.push(block));
        }
        cfg.find_dominators();
        for (time, visit) in cfg.walk().into_iter().enumerate() {
            match visit {
                Visit::Enter(block) => cfg.nodes[block].visit.0 = time as u32,
                Visit::Leave(block) => cfg.nodes[block].visit.1 = time as u32,
            }
        }
        cfg
    }

    /// As [`Cfg::of`], and empties the blocks that cannot be reached.
    pub fn pruning(function: &mut Function) -> Cfg {
        let cfg = Cfg::of(function);
        for (_, data) in function.blocks.iter_mut().filter(|&(block, _)| !cfg.reaches(block)) {
            *data = BlockData::default();
        }
        cfg
    }

    pub fn reaches(&self, block: Block) -> bool {
        self.nodes[block].number != 0
    }

    /// Sorts blocks as `order` does.
    pub fn number(&self, block: Block) -> u32 {
        self.nodes[block].number
    }

    /// Once per edge.
    pub fn predecessors(&self, block: Block) -> &[Block] {
        &self.nodes[block].predecessors
    }

    pub fn immediate_dominator(&self, block: Block) -> Option<Block> {
        self.nodes[block].dominator
    }

    /// A block dominates itself.
    pub fn dominates(&self, a: Block, b: Block) -> bool {
        let (outer, inner) = (self.nodes[a].visit, self.nodes[b].visit);
        outer.0 <= inner.0 && inner.1 <= outer.1
    }

    /// The dominator tree, depth first. A block is entered after all its predecessors, apart from
    /// those that loop back to it.
    pub fn walk(&self) -> Vec<Visit> {
        let mut visits = Vec::with_capacity(2 * self.order.len());
        let mut pending = vec![Visit::Enter(self.order[0])];
        while let Some(visit) = pending.pop() {
            visits.push(visit);
            if let Visit::Enter(block) = visit {
                pending.push(Visit::Leave(block));
                pending.extend(self.nodes[block].children.iter().rev().copied().map(Visit::Enter));
            }
        }
        visits
    }

    /// Cooper, Harvey and Kennedy's iteration.
    fn find_dominators(&mut self) {
        let entry = self.order[0];
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in &self.order[1..] {
                // Latest first: the long join of a `whenn` chain then takes one step per arm.
                let dominator = (self.predecessors(block).iter().rev().copied())
                    .filter(|&from| from == entry || self.nodes[from].dominator.is_some())
                    .reduce(|a, b| self.common_dominator(a, b));
                changed |=
                    std::mem::replace(&mut self.nodes[block].dominator, dominator) != dominator;
            }
        }
        for &block in &self.order {
            if let Some(parent) = self.nodes[block].dominator {
                self.nodes[parent].children.push(block);
            }
        }
    }

    fn common_dominator(&self, mut a: Block, mut b: Block) -> Block {
        while a != b {
            let later = if self.number(a) > self.number(b) { &mut a } else { &mut b };
            *later = self.nodes[*later].dominator.expect("only the entry has no dominator");
        }
        a
    }
}

fn reverse_postorder(function: &Function) -> Vec<Block> {
    let mut seen = SecondaryMap::<Block, bool>::new();
    let mut order = Vec::new();
    // Edges are followed last first, so that the first ends up first.
    let mut path = vec![(function.entry, function[function.entry].end.edges().iter())];
    while let Some((block, edges)) = path.last_mut() {
        match edges.next_back() {
            Some(edge) if std::mem::replace(&mut seen[edge.to], true) => {}
            Some(edge) => path.push((edge.to, function[edge.to].end.edges().iter())),
            None => {
                order.push(*block);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}
