//! Loop predication: which of a loop's checks can be answered before it starts, and by what tests.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use snask_ir::analysis::{Cfg, Loop};
use snask_ir::{Block, Function, Inst, IntOp, Op, Tags, Terminator, Value};

use super::Counted;
use crate::edit::Definitions;

/// A part of a round. The last round may end at the test of the counter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Part {
    BeforeTest,
    AfterTest,
}

pub struct LoopPredicates<'a> {
    pub function: &'a Function,
    pub definitions: &'a Definitions,
    /// What the loop defines.
    pub varying: FxHashSet<Value>,
    pub counted: Option<Counted>,
    /// The results of the checks that pass in every round if they do at both ends of the loop.
    pub at_ends: Vec<(Value, Part)>,
    /// Invariant ints such that, if they are small and not negative, a check in the loop must pass.
    pub small: BTreeSet<Value>,
    /// Invariant conditions that the loop tests, each with the outcome that it is likely to have.
    pub expected: BTreeSet<(Value, bool)>,
    /// The values that are linear functions of the counter.
    linear: FxHashSet<Value>,
    /// Maps an int defined in the loop to the invariant ints that bound it: if they all are small
    /// and not negative, it cannot overflow.
    bounds: FxHashMap<Value, BTreeSet<Value>>,
}

impl<'a> LoopPredicates<'a> {
    pub fn of(
        function: &'a Function,
        cfg: &Cfg,
        each: &Loop,
        definitions: &'a Definitions,
    ) -> LoopPredicates<'a> {
        let varying = each.definitions(function);
        let counted = Counted::of(function, cfg, each, definitions, &varying);
        let linear = counted.iter().map(|it| it.counter).collect();
        let bounds =
            counted.iter().map(|it| (it.counter, [it.first, it.step, it.limit].into())).collect();
        let (at_ends, small, expected) = Default::default();
        let mut predicates = LoopPredicates {
            function,
            definitions,
            varying,
            counted,
            at_ends,
            small,
            expected,
            linear,
            bounds,
        };
        each.blocks.iter().for_each(|&block| predicates.block(block, cfg, each));
        predicates.small.retain(|&int| !function.is_const(int));
        predicates
    }

    pub fn found_nothing(&self) -> bool {
        self.at_ends.is_empty() && self.small.is_empty() && self.expected.is_empty()
    }

    fn block(&mut self, block: Block, cfg: &Cfg, each: &Loop) {
        let is_in_every_round = each.latches.iter().all(|&latch| cfg.dominates(block, latch));
        let is_before = self.counted.as_ref().is_some_and(|it| cfg.dominates(block, it.tested_in));
        let part = if is_before { Part::BeforeTest } else { Part::AfterTest };
        for inst in &self.function[block].insts {
            let Some(result) = inst.result else { continue };
            let is_linear = is_in_every_round && self.is_linear(inst);
            if is_linear {
                self.linear.insert(result);
                self.at_ends.extend(inst.exit.as_ref().map(|_| (result, part)));
            }
            match inst.op {
                // Testing both ends covers a linear sum. A product gets bounds too, because a loop may
                // have a huge limit that it never reaches, and the test at that end would overflow.
                Op::Int(op) if is_linear && op != IntOp::Multiply => {}
                Op::Int(op) if inst.exit.is_some() || minds_sign(op) => {
                    self.small.extend(self.bounds_of(&inst.args).unwrap_or_default());
                }
                Op::CodeAt(_) if self.is_steady(inst.args[1]) => {
                    _ = self.expected.insert((inst.args[1], false))
                }
                _ => {}
            }
            if let Some(bounds) =
                bounding_operands(inst).and_then(|operands| self.bounds_of(operands))
            {
                self.bounds.insert(result, bounds);
            }
        }
        if let Terminator::Branch(condition, _) = self.function[block].end
            && self.is_steady(condition)
            && matches!(self.definitions.get(condition), Some((Op::HasTag(Tags::INT), _)))
        {
            self.expected.insert((condition, true));
        }
    }

    fn is_steady(&self, value: Value) -> bool {
        !self.varying.contains(&value) && !self.function.is_const(value)
    }

    fn is_linear(&self, inst: &Inst) -> bool {
        let &[a, b] = &inst.args[..] else { return false };
        let degree = |arg| match (self.linear.contains(&arg), self.varying.contains(&arg)) {
            (true, _) => Some(1),
            (false, varies) => (!varies).then_some(0),
        };
        let (Some(a), Some(b)) = (degree(a), degree(b)) else { return false };
        match inst.op {
            Op::Int(IntOp::Add | IntOp::Subtract) => a + b >= 1,
            Op::Int(IntOp::Multiply) => a + b == 1,
            Op::Position | Op::Bounded => (a, b) == (1, 0),
            _ => false,
        }
    }

    fn bounds_of(&self, ints: &[Value]) -> Option<BTreeSet<Value>> {
        let mut all = BTreeSet::new();
        for int in ints {
            match self.varying.contains(int) {
                true => all.extend(self.bounds.get(int)?),
                false => all.extend([int]),
            }
        }
        Some(all)
    }
}

/// The operands whose being small bounds an instruction's result.
fn bounding_operands(inst: &Inst) -> Option<&[Value]> {
    match inst.op {
        Op::CodeAt(_) | Op::BoolToInt | Op::Length | Op::Position | Op::Bounded => Some(&[]),
        Op::Int(
            IntOp::FloorRemainder | IntOp::UnsignedRemainder | IntOp::NearRemainder | IntOp::And,
        ) => Some(&inst.args[1..]),
        Op::MultiplyModulo => Some(&inst.args[3..]),
        Op::Int(_) => Some(&inst.args),
        _ => None,
    }
}

fn minds_sign(op: IntOp) -> bool {
    op.divides()
        && !matches!(op, IntOp::UnsignedDivide | IntOp::UnsignedRemainder | IntOp::NearRemainder)
}
