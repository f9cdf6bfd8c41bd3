//! Which values are still needed at the start and the end of each block.

use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;

use super::Cfg;
use crate::{Block, Function, Value};

/// Ordered, so that the output is the same from run to run.
pub type LiveSet = BTreeSet<Value>;

pub struct Liveness {
    live_in: SecondaryMap<Block, LiveSet>,
}

impl Liveness {
    /// `keeps_alive` gives the values that a use of one counts as a use of.
    pub fn of<I: IntoIterator<Item = Value>>(
        function: &Function,
        cfg: &Cfg,
        keeps_alive: impl Fn(Value) -> I,
    ) -> Liveness {
        let mut home = SecondaryMap::<Value, Option<Block>>::new();
        for &block in &cfg.order {
            function[block].definitions().for_each(|value| home[value] = Some(block));
        }
        let mut live_in = SecondaryMap::<Block, LiveSet>::new();
        let mut pending = Vec::new();
        for &user in &cfg.order {
            for value in function[user].uses().flat_map(&keeps_alive) {
                let Some(home) = home[value] else { continue };
                pending.push(user);
                while let Some(block) = pending.pop() {
                    if block != home && live_in[block].insert(value) {
                        pending.extend(cfg.predecessors(block));
                    }
                }
            }
        }
        Liveness { live_in }
    }

    /// Without the block's parameters.
    pub fn live_in(&self, block: Block) -> &LiveSet {
        &self.live_in[block]
    }

    /// Without what only the terminator uses.
    pub fn live_out(&self, function: &Function, block: Block) -> LiveSet {
        function[block].successors().flat_map(|to| &self.live_in[to]).copied().collect()
    }
}
