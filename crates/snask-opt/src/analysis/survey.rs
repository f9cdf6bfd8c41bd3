//! Which of a loop's checks can be answered before it starts, and by what tests.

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

pub struct Survey<'a> {
    pub function: &'a Function,
    pub definitions: &'a Definitions,
    /// What the loop defines.
    pub varying: FxHashSet<Value>,
    pub counted: Option<Counted>,
    /// The results of the checks that pass in every round if they do at both ends of the loop.
    pub at_ends: Vec<(Value, Part)>,
    /// The ints from before the loop that spare it a check if they are small and not negative.
    pub small: BTreeSet<Value>,
    /// The conditions from before the loop that are likely to have these outcomes.
    pub expected: BTreeSet<(Value, bool)>,
    /// What is a linear function of the counter.
    linear: FxHashSet<Value>,
    /// For some of the loop's ints, those from before it that they are small with.
    bounds: FxHashMap<Value, BTreeSet<Value>>,
}

impl<'a> Survey<'a> {
    pub fn of(
        function: &'a Function,
        cfg: &Cfg,
        each: &Loop,
        definitions: &'a Definitions,
    ) -> Survey<'a> {
        let varying = each.definitions(function);
        let counted = Counted::of(function, cfg, each, definitions, &varying);
        let linear = counted.iter().map(|it| it.counter).collect();
        let bounds =
            counted.iter().map(|it| (it.counter, [it.first, it.step, it.limit].into())).collect();
        let (at_ends, small, expected) = Default::default();
        let mut survey = Survey {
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
        each.blocks.iter().for_each(|&block| survey.block(block, cfg, each));
        survey.small.retain(|&int| !function.is_const(int));
        survey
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
                // A loop may have a huge limit that it never reaches, and a product with that overflow.
                Op::Int(op) if is_linear && op != IntOp::Multiply => {}
                Op::Int(op) if inst.exit.is_some() || minds_sign(op) => {
                    self.small.extend(self.bounds_of(&inst.args).unwrap_or_default());
                }
                Op::CodeAt if self.is_steady(inst.args[1]) => {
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
        Op::CodeAt | Op::BoolToInt | Op::Length | Op::Position | Op::Bounded => Some(&[]),
        Op::Int(IntOp::FloorRemainder | IntOp::UnsignedRemainder | IntOp::And) => {
            Some(&inst.args[1..])
        }
        Op::Int(_) => Some(&inst.args),
        _ => None,
    }
}

fn minds_sign(op: IntOp) -> bool {
    op.divides() && !matches!(op, IntOp::UnsignedDivide | IntOp::UnsignedRemainder)
}
