//! The ends of blocks, and the values that edges pass.

use cranelift_codegen::ir::{self, BlockArg, InstBuilder};
use snask_ir::{Block, Edge, Tags, Terminator, Value};

use super::Translator;
use crate::glue::UNREACHABLE;
use crate::padding;

impl Translator<'_, '_> {
    pub fn terminator(&mut self, end: &Terminator) {
        match end {
            Terminator::Jump(edge) => {
                self.pad_before(edge.to);
                self.jump(edge);
            }
            Terminator::Branch(condition, edges) => self.branch(*condition, edges),
            Terminator::Return(value) => {
                let result = self.held_as(*value, self.function.result.tags);
                self.code.ins().return_(&result.registers());
            }
            Terminator::Unreachable => _ = self.code.ins().trap(UNREACHABLE),
        }
    }

    /// Makes room for padding if the current block leads into a loop.
    fn pad_before(&mut self, next: Block) {
        let enters_loop = self.cfg.is_loop_header(next) && !self.cfg.dominates(next, self.block);
        if let Some(padding) = self.padding.filter(|_| enters_loop && self.is_hot()) {
            padding::reserve(self.code, next, padding);
            self.locate(self.site);
        }
    }

    fn jump(&mut self, edge: &Edge) {
        let (to, args) = self.edge(edge);
        self.code.ins().jump(to, &args);
    }

    fn branch(&mut self, condition: Value, edges: &[Edge; 2]) {
        let (mut condition, mut edges) = (self.truth(condition), edges.each_ref());
        if self.should_swap(edges.map(|edge| edge.to)) {
            condition = self.negate(condition);
            edges.reverse();
        }
        let asides = [self.aside(edges[0], edges[1].to), self.aside(edges[1], edges[0].to)];
        let [(then, first), (otherwise, second)] = [0, 1].map(|index| match asides[index] {
            Some(aside) => (aside, Vec::new()),
            None => self.edge(edges[index]),
        });
        self.code.ins().brif(condition, then, &first, otherwise, &second);
        for (edge, aside) in edges.into_iter().zip(asides) {
            if let Some(aside) = aside {
                self.code.switch_to_block(aside);
                self.jump(edge);
            }
        }
    }

    /// A block of its own for an edge that leaves a loop with values to pass. Cranelift would work
    /// those out before the branch, in every round, and put their moves among the loop's own code.
    fn aside(&mut self, edge: &Edge, other: Block) -> Option<ir::Block> {
        let depth = self.loops.depth(self.block);
        let leaves = self.loops.depth(edge.to) < depth && self.loops.depth(other) == depth;
        let ends_round = self.cfg.is_loop_header(other) && !self.function[edge.to].cold;
        (self.is_hot() && leaves && !edge.args.is_empty())
            .then(|| if ends_round { self.new_block() } else { self.cold_block() })
    }

    /// Cranelift lays out what only the second edge of a branch leads to before the first edge's.
    fn should_swap(&self, [first, second]: [Block; 2]) -> bool {
        if self.puts_short_ways_first {
            let own_size = |to| match self.cfg.predecessors(to) {
                [_] => self.cfg.dominated_count(to),
                _ => u32::MAX,
            };
            return own_size(first) < own_size(second);
        }
        self.loops.depth(first) < self.loops.depth(second).min(self.loops.depth(self.block))
    }

    fn edge(&mut self, edge: &Edge) -> (ir::Block, Vec<BlockArg>) {
        let function = self.function;
        let mut args = Vec::new();
        for (&arg, &param) in edge.args.iter().zip(&function[edge.to].params) {
            args.extend(self.held_as(arg, function.tags(param)).registers());
            if self.float_copies.contains(param) {
                let may_be_float = function.tags(arg).overlaps(Tags::FLOAT);
                args.push(if may_be_float {
                    self.float(arg)
                } else {
                    self.code.ins().f64const(0.0)
                });
            }
        }
        let args = args.into_iter().map(BlockArg::Value).collect();
        (self.blocks[edge.to].expect("it is reachable"), args)
    }
}
