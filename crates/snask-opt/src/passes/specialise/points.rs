//! The places at which exact code can take over from fast code.
//!
//! A *point* lies at the start of each block and after each side effect. An exit resumes at the
//! latest one, so whatever the continuation does a second time is harmless.

use rustc_hash::FxHashMap;
use snask_ir::analysis::LiveSet;
use snask_ir::{Block, Value};

/// A place in the generic function, with the values that are needed from there on.
pub struct Point {
    pub block: Block,
    pub index: usize,
    pub live: Vec<Value>,
}

/// All the fast code that is made from one function shares these, and knows each by its number.
#[derive(Default)]
pub(super) struct Points {
    all: Vec<Point>,
    numbers: FxHashMap<(Block, usize), usize>,
}

impl Points {
    /// The number of the point before this instruction.
    pub(super) fn at(&mut self, block: Block, index: usize, live: &LiveSet) -> usize {
        *self.numbers.entry((block, index)).or_insert_with(|| {
            self.all.push(Point { block, index, live: live.iter().copied().collect() });
            self.all.len() - 1
        })
    }

    /// The number of the point that starts a block, once the whole function has been walked.
    pub(super) fn start_of(&self, block: Block) -> usize {
        self.numbers[&(block, 0)]
    }

    pub(super) fn live(&self, number: usize) -> &[Value] {
        &self.all[number].live
    }

    pub(super) fn listed_values(&self) -> usize {
        self.all.iter().map(|point| point.live.len()).sum()
    }

    pub(super) fn into_all(self) -> Vec<Point> {
        self.all
    }
}
