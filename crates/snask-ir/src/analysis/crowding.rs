//! Which variables are better left in memory, because too many are in use at once.
//!
//! Every exit from fast code lists the live values, and Cranelift tracks each through every block,
//! so a function with thousands of them would take quadratic time to compile. No machine has
//! registers for so many anyway.

use std::cmp::Reverse;

use cranelift_entity::{EntityRef, SecondaryMap};

use super::{Cfg, Loops};
use crate::{Function, Op};

/// A variable is long-lived if more instructions than this lie between its first and last mention.
const SHORT_LIFE: usize = 200;
/// A function with more long-lived variables is crowded. Fewer would bound compile time more
/// tightly, but would move the variables of ordinary crafts to memory.
const MAX_LONG_LIVED: usize = 128;
/// How many of a crowded function's long-lived variables stay out of memory.
const KEPT: usize = 16;

#[derive(Clone, Copy, Default)]
struct Mentions {
    first: Option<usize>,
    last: usize,
    deepest_loop: u32,
    count: usize,
}

/// `variable_of` gives the variable that an operation reads or writes, if it is one in question.
pub fn crowded_out<V: EntityRef>(
    function: &Function,
    variable_of: impl Fn(Op) -> Option<V>,
) -> Vec<V> {
    let cfg = Cfg::of(function);
    let loops = Loops::of(&cfg);
    let mut mentions = SecondaryMap::<V, Mentions>::new();
    let insts =
        cfg.order.iter().flat_map(|&block| function[block].insts.iter().map(move |it| (block, it)));
    for (position, (block, inst)) in insts.enumerate() {
        if let Some(variable) = variable_of(inst.op) {
            let Mentions { first, last, deepest_loop, count } = &mut mentions[variable];
            first.get_or_insert(position);
            (*last, *count) = (position, *count + 1);
            *deepest_loop = loops.depth(block).max(*deepest_loop);
        }
    }
    let is_long_lived = |it: &Mentions| it.first.is_some_and(|first| it.last - first > SHORT_LIFE);
    let mut long_lived = Vec::from_iter(mentions.keys().filter(|&it| is_long_lived(&mentions[it])));
    if long_lived.len() <= MAX_LONG_LIVED {
        return Vec::new();
    }
    long_lived.sort_by_key(|&it| Reverse((mentions[it].deepest_loop, mentions[it].count)));
    long_lived.split_off(KEPT)
}
