//! The ints that start small and only ever change by a small step.
//!
//! Such an int cannot overflow: at ten billion steps a second, it would take years to get near.

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_ir::{Function, IntOp, Op, Tags, Value};

use crate::analysis::Interval;

pub const COUNTER: Interval = Interval::new(-(1 << 62), 1 << 62);
/// Leaves room below [`COUNTER`] for years of steps.
pub const MAX_START: u64 = 1 << 60;
/// A larger step would spare more counters their checks, but reach the limit sooner.
pub const MAX_STEP: u64 = 4;

pub fn counters(function: &Function) -> EntitySet<Value> {
    let is_within =
        |value, limit| function.as_int(value).is_some_and(|number| number.unsigned_abs() <= limit);
    let mut counters = EntitySet::new();
    // Range propagation lets an int get beyond the start of a counter only by such steps.
    let is_bounded = |value| {
        function
            .known_range(value)
            .is_some_and(|[low, high]| Interval::new(low, high).within(COUNTER))
    };
    counters.extend(function.values().filter(|&it| is_within(it, MAX_START) || is_bounded(it)));
    // Every candidate starts as a counter, and is struck out if one of its inputs is not one.
    let mut feeds = SecondaryMap::<Value, Vec<Value>>::new();
    let mut suppose = |value, inputs: &[Value]| {
        counters.insert(value);
        inputs.iter().for_each(|&input| feeds[input].push(value));
    };
    for data in function.blocks.values() {
        for inst in &data.insts {
            match (inst.op, inst.result) {
                (Op::Int(IntOp::Add), Some(sum)) if is_within(inst.args[1], MAX_STEP) => {
                    suppose(sum, &inst.args[..1])
                }
                (Op::Narrow, Some(narrowed)) => suppose(narrowed, &inst.args),
                (Op::Select, Some(chosen)) => suppose(chosen, &inst.args[1..]),
                (Op::Length | Op::Position | Op::Bounded, Some(size)) => suppose(size, &[]),
                _ => {}
            }
        }
        for edge in data.end.edges() {
            function[edge.to]
                .params
                .iter()
                .zip(&edge.args)
                .for_each(|(&param, &arg)| suppose(param, &[arg]));
        }
    }
    let is_other =
        |&value: &Value| !counters.contains(value) || !function.tags(value).overlaps(Tags::INT);
    let mut others = Vec::from_iter(function.values().filter(is_other));
    while let Some(other) = others.pop() {
        counters.remove(other);
        others.append(&mut feeds[other]);
    }
    counters
}
