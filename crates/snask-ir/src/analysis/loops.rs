//! Natural loops.

use std::sync::Arc;

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

use super::Cfg;
use crate::{Block, Edge, Function, Terminator, Value};

pub struct Loop {
    pub header: Block,
    /// In reverse postorder, so the header comes first.
    pub blocks: Vec<Block>,
    /// The blocks that jump back to the header.
    pub latches: Vec<Block>,
    pub is_outermost: bool,
    pub is_innermost: bool,
    members: FxHashSet<Block>,
}

#[derive(Clone)]
pub struct Loops {
    /// Each loop comes before those around it.
    pub all: Arc<[Loop]>,
    depth: Arc<SecondaryMap<Block, u32>>,
}

impl Loops {
    pub fn of(cfg: &Cfg) -> Loops {
        cfg.loops.get_or_init(|| Loops::find(cfg)).clone()
    }

    fn find(cfg: &Cfg) -> Loops {
        let (mut all, mut depth) = (Vec::new(), SecondaryMap::new());
        for &header in cfg.order.iter().rev() {
            if let Some(mut found) = Loop::at(header, cfg) {
                found.is_innermost = found.blocks.iter().all(|&block| depth[block] == 0);
                found.blocks.iter().for_each(|&block| depth[block] += 1);
                all.push(found);
            }
        }
        all.iter_mut().for_each(|each| each.is_outermost = depth[each.header] == 1);
        Loops { all: all.into(), depth: Arc::new(depth) }
    }

    /// The loops of a function, after giving each a [preheader](Loop::preheader).
    pub fn with_preheaders(function: &mut Function) -> (Cfg, Loops) {
        let cfg = Cfg::pruning(function);
        let loops = Loops::of(&cfg);
        let mut changed = false;
        for each in loops.all.iter() {
            changed |= each.ensure_preheader(function, &cfg);
        }
        if changed { Loops::with_preheaders(function) } else { (cfg, loops) }
    }

    /// How many loops a block is in.
    pub fn depth(&self, block: Block) -> u32 {
        self.depth[block]
    }
}

impl Loop {
    fn at(header: Block, cfg: &Cfg) -> Option<Loop> {
        let predecessors = cfg.predecessors(header).iter().copied();
        let latches: Vec<Block> =
            predecessors.filter(|&from| cfg.dominates(header, from)).collect();
        if latches.is_empty() {
            return None;
        }
        let mut members = FxHashSet::from_iter([header]);
        let mut pending = latches.clone();
        while let Some(block) = pending.pop() {
            if members.insert(block) {
                pending.extend(cfg.predecessors(block));
            }
        }
        let mut blocks = Vec::from_iter(members.iter().copied());
        blocks.sort_by_key(|&block| cfg.number(block));
        Some(Loop { header, blocks, latches, is_outermost: false, is_innermost: false, members })
    }

    pub fn contains(&self, block: Block) -> bool {
        self.members.contains(&block)
    }

    /// The one block that enters the loop, and does nothing else.
    pub fn preheader(&self, cfg: &Cfg) -> Block {
        cfg.immediate_dominator(self.header).expect("no edge leads to the entry")
    }

    /// The edges that leave the loop, each as its block and its index there.
    pub fn exits(&self, function: &Function) -> Vec<(Block, usize)> {
        let leaving = |&block: &Block| {
            let successors = function[block].successors().enumerate();
            successors.filter(|&(_, to)| !self.contains(to)).map(move |(index, _)| (block, index))
        };
        self.blocks.iter().flat_map(leaving).collect()
    }

    /// The values that the loop defines.
    pub fn definitions(&self, function: &Function) -> FxHashSet<Value> {
        self.blocks.iter().flat_map(|&block| function[block].definitions()).collect()
    }

    /// The number of instructions.
    pub fn size(&self, function: &Function) -> usize {
        self.blocks.iter().map(|&block| function[block].insts.len()).sum()
    }

    fn ensure_preheader(&self, function: &mut Function, cfg: &Cfg) -> bool {
        let predecessors = cfg.predecessors(self.header).iter().copied();
        let entries: Vec<Block> = predecessors.filter(|&from| !self.contains(from)).collect();
        if let [only] = entries[..] {
            let Terminator::Branch(_, edges) = &function[only].end else { return false };
            function.split_edge(only, usize::from(edges[1].to == self.header));
            return true;
        }
        let preheader = function.new_block();
        let params = function[self.header].params.clone();
        let args = params.iter().map(|&param| function.new_param(preheader, function.ty(param)));
        function[preheader].end = Terminator::Jump(Edge { to: self.header, args: args.collect() });
        function[preheader].cold = function[self.header].cold;
        for from in entries {
            function[from].end.redirect(self.header, preheader);
        }
        true
    }
}
