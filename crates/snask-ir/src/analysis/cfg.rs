//! The shape of a function's control flow: order, predecessors and dominators.

use std::ops::Deref;
use std::sync::{Arc, OnceLock};

use cranelift_entity::SecondaryMap;
use smallvec::SmallVec;

use super::Loops;
use crate::{Block, BlockData, Function};

/// A function keeps its last one, and hands it out again until an edge changes.
#[derive(Clone)]
pub struct Cfg(Arc<Graph>);

pub struct Graph {
    /// The reachable blocks in reverse postorder: each comes after its dominators.
    pub order: Vec<Block>,
    nodes: SecondaryMap<Block, Node>,
    pub(super) loops: OnceLock<Loops>,
}

impl Deref for Cfg {
    type Target = Graph;

    fn deref(&self) -> &Graph {
        &self.0
    }
}

#[derive(Clone, Default)]
struct Node {
    /// The place in `order`, counted from 1. It is 0 for an unreachable block.
    number: u32,
    predecessors: SmallVec<[Block; 2]>,
    successors: SmallVec<[Block; 2]>,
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
        function.kept_cfg.get(|cfg| cfg.describes(function), || Cfg(Arc::new(Graph::of(function))))
    }

    /// As [`Cfg::of`], and empties the blocks that cannot be reached.
    pub fn pruning(function: &mut Function) -> Cfg {
        let cfg = Cfg::of(function);
        for (_, data) in function.blocks.iter_mut().filter(|&(block, _)| !cfg.reaches(block)) {
            *data = BlockData::default();
        }
        cfg
    }
}

impl Graph {
    fn of(function: &Function) -> Graph {
        let (nodes, loops) = Default::default();
        let mut graph = Graph { order: reverse_postorder(function), nodes, loops };
        for (index, &block) in graph.order.iter().enumerate() {
            graph.nodes[block].number = index as u32 + 1;
            graph.nodes[block].successors = function[block].successors().collect();
            function[block].successors().for_each(|to| graph.nodes[to].predecessors.push(block));
        }
        graph.find_dominators();
        for (time, visit) in graph.walk().into_iter().enumerate() {
            match visit {
                Visit::Enter(block) => graph.nodes[block].visit.0 = time as u32,
                Visit::Leave(block) => graph.nodes[block].visit.1 = time as u32,
            }
        }
        graph
    }

    /// Comparing the edges is much quicker than finding dominators, and no edit can forget to do it.
    fn describes(&self, function: &Function) -> bool {
        let is_unchanged = |&block: &Block| {
            function[block].successors().eq(self.nodes[block].successors.iter().copied())
        };
        self.order[0] == function.entry && self.order.iter().all(is_unchanged)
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

    /// Whether an edge leads back to a block.
    pub fn is_loop_header(&self, block: Block) -> bool {
        self.predecessors(block).iter().any(|&from| self.number(from) >= self.number(block))
    }

    pub fn has_loop(&self) -> bool {
        self.order.iter().any(|&block| self.is_loop_header(block))
    }

    pub fn immediate_dominator(&self, block: Block) -> Option<Block> {
        self.nodes[block].dominator
    }

    /// A block dominates itself.
    pub fn dominates(&self, a: Block, b: Block) -> bool {
        let (outer, inner) = (self.nodes[a].visit, self.nodes[b].visit);
        outer.0 <= inner.0 && inner.1 <= outer.1
    }

    /// How many blocks one dominates, itself included.
    pub fn dominated_count(&self, block: Block) -> u32 {
        let (entered, left) = self.nodes[block].visit;
        (left - entered).div_ceil(2)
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
        let mut ladder = SecondaryMap::with_default(Rung { depth: 0, far: entry });
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in &self.order[1..] {
                let is_placed =
                    |&from: &Block| from == entry || self.nodes[from].dominator.is_some();
                let placed = self.predecessors(block).iter().copied().filter(is_placed);
                let dominator = placed.reduce(|a, b| self.common_dominator(a, b, &ladder));
                changed |=
                    std::mem::replace(&mut self.nodes[block].dominator, dominator) != dominator;
                ladder[block] = Rung::below(dominator.unwrap_or(entry), &ladder);
            }
        }
        for &block in &self.order {
            if let Some(parent) = self.nodes[block].dominator {
                self.nodes[parent].children.push(block);
            }
        }
    }

    fn common_dominator(&self, a: Block, b: Block, ladder: &SecondaryMap<Block, Rung>) -> Block {
        let mut pair = [a, b];
        while pair[0] != pair[1] {
            pair.sort_by_key(|&block| self.number(block));
            let [earlier, later] = pair;
            pair[1] = match ladder[later].far {
                far if self.number(far) >= self.number(earlier) => far,
                _ => self.nodes[later].dominator.expect("only the entry has no dominator"),
            };
        }
        pair[0]
    }
}

/// Myers's jump pointer: it finds any ancestor in logarithmic time, which a long `whenn` chain needs.
#[derive(Clone, Copy)]
struct Rung {
    depth: u32,
    far: Block,
}

impl Rung {
    fn below(parent: Block, ladder: &SecondaryMap<Block, Rung>) -> Rung {
        let (first, second) = (ladder[parent], ladder[ladder[parent].far]);
        let are_equal_leaps = first.depth + ladder[second.far].depth == 2 * second.depth;
        Rung { depth: first.depth + 1, far: if are_equal_leaps { second.far } else { parent } }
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
