//! Jump threading on tags: an edge that brings a value of a known type skips the test of that type.
//!
//! Assumes fast code. Ensures that no loop gains a way in.
//!
//! ```text
//! b0: jump b1(n: int)
//! b1(v): branch HasTag int(v) ? b2 : b3    =>    b0: jump b2(n)
//! ```

use rustc_hash::FxHashSet;
use snask_ir::analysis::Cfg;
use snask_ir::{Block, Builder, Edge, Function, Op, Tags, Terminator, ssa};

use crate::edit::Definitions;

/// A block that does nothing but test one of its parameters.
struct Test {
    block: Block,
    position: usize,
    wanted: Tags,
}

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    let (cfg, definitions) = (Cfg::pruning(function), Definitions::of(function));
    let mut used = FxHashSet::default();
    for data in function.blocks.values() {
        used.extend(data.insts.iter().flat_map(|inst| inst.uses()));
        used.extend(data.end.edges().iter().flat_map(|edge| &edge.args));
        let is_own = |value| data.insts.iter().any(|inst| inst.result == Some(value));
        used.extend(data.end.operand().filter(|&condition| !is_own(condition)));
    }
    let is_skippable = |test: &Test| {
        let mut edges =
            cfg.predecessors(test.block).iter().flat_map(|&it| function[it].end.edges());
        function[test.block].end.operand().is_some_and(|condition| !used.contains(&condition))
            && edges.any(|edge| test.outcome(function, edge).is_some())
    };
    let tests = cfg.order.iter().filter_map(|&block| Test::of(function, &cfg, &definitions, block));
    let tests = Vec::from_iter(tests.filter(is_skippable));
    if tests.is_empty() {
        return false;
    }
    // Each outcome gets a block of its own, in which the value has its narrower type.
    for test in &tests {
        (0..2).for_each(|index| _ = function.split_edge(test.block, index));
    }
    let params = Vec::from_iter(tests.iter().flat_map(|test| function[test.block].params.clone()));
    let slots = ssa::demote(function, params);
    let cfg = Cfg::of(function);
    for test in &tests {
        let params = function[test.block].params.clone();
        let ways_on = Vec::from_iter(function[test.block].successors());
        for &from in cfg.predecessors(test.block) {
            for (index, edge) in function[from].end.edges().to_vec().into_iter().enumerate() {
                let Some(truth) = test.outcome(function, &edge) else { continue };
                let shortcut = function.split_edge(from, index);
                let mut code = Builder::at(function, shortcut);
                params
                    .iter()
                    .zip(edge.args)
                    .for_each(|(it, arg)| code.effect(Op::Set(slots[it]), &[arg]));
                code.jump(ways_on[usize::from(!truth)], &[]);
            }
        }
        for (index, truth) in [true, false].into_iter().enumerate() {
            let (tested, block) = (params[test.position], function.split_edge(test.block, index));
            let ty = function.ty(tested);
            let tags = if truth { ty.tags & test.wanted } else { ty.tags - test.wanted };
            let mut code = Builder::at(function, block);
            let narrowed = code.value(Op::Narrow, &[tested], ty.with(tags));
            code.effect(Op::Set(slots[&tested]), &[narrowed]);
        }
    }
    ssa::promote_slots(function);
    true
}

impl Test {
    fn of(function: &Function, cfg: &Cfg, definitions: &Definitions, block: Block) -> Option<Test> {
        let data = &function[block];
        let (Terminator::Branch(condition, _), [_]) = (&data.end, &data.insts[..]) else {
            return None;
        };
        let (value, wanted) = definitions.tag_test(*condition)?;
        let position = data.params.iter().position(|&param| param == value)?;
        let is_plain = !cfg.is_loop_header(block) && function.tags(value).decides(wanted).is_none();
        is_plain.then_some(Test { block, position, wanted })
    }

    fn outcome(&self, function: &Function, edge: &Edge) -> Option<bool> {
        (edge.to == self.block)
            .then(|| function.tags(edge.args[self.position]).decides(self.wanted))?
    }
}
