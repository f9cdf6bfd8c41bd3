//! Copying blocks into a function.

use rustc_hash::FxHashMap;
use snask_ir::{Block, Edge, Function, Value};

/// Knows the copy of each block and value. What has no copy stands for itself.
#[derive(Default)]
pub struct Copier {
    values: FxHashMap<Value, Value>,
    blocks: FxHashMap<Block, Block>,
}

impl Copier {
    /// Makes the copies use `new` where the originals use a value defined outside them.
    pub fn bind(&mut self, old: Value, new: Value) {
        self.values.insert(old, new);
    }

    /// Makes the copies go to `new` where the originals go to a block that is not copied.
    pub fn redirect(&mut self, old: Block, new: Block) {
        self.blocks.insert(old, new);
    }

    pub fn block(&self, original: Block) -> Block {
        self.blocks.get(&original).copied().unwrap_or(original)
    }

    pub fn value(&self, original: Value) -> Value {
        self.values.get(&original).copied().unwrap_or(original)
    }

    pub fn copy(&mut self, source: &Function, blocks: &[Block], target: &mut Function) {
        for &block in blocks {
            self.blocks.insert(block, target.new_block());
            for value in source[block].definitions() {
                let copy = target.new_value(source.ty(value));
                target.set_known_range(copy, source.known_range(value));
                self.values.insert(value, copy);
            }
        }
        for &block in blocks {
            let mut data = source[block].clone();
            data.map_uses(|value| self.operand(source, value, target));
            let results = data.insts.iter_mut().filter_map(|inst| inst.result.as_mut());
            data.params.iter_mut().chain(results).for_each(|value| *value = self.value(*value));
            data.end.edges_mut().iter_mut().for_each(|edge| edge.to = self.block(edge.to));
            target[self.block(block)] = data;
        }
    }

    /// The copy of an edge from outside the copied blocks.
    pub fn edge(&self, source: &Function, edge: &Edge, target: &mut Function) -> Edge {
        let args = edge.args.iter().map(|&arg| self.operand(source, arg, target));
        Edge { to: self.block(edge.to), args: args.collect() }
    }

    fn operand(&self, source: &Function, value: Value, target: &mut Function) -> Value {
        source
            .as_const(value)
            .map_or_else(|| self.value(value), |constant| target.constant(constant))
    }
}
