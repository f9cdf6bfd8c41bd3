//! Gives an innermost loop a copy without the checks that a few tests before it can vouch for.
//!
//! An index that moves in step with the loop's counter is inside its list in every round if it is
//! in the first and the last. Other arithmetic cannot overflow if its inputs are small, and a str
//! or a value of several types is likely to be of the plainest.
//!
//! Assumes fast code whose preheaders end with a checkpoint. Ensures that the original loop
//! runs whenever a test fails. What the tests imply is left for later passes to notice.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use snask_ir::analysis::{Cfg, Loop, Loops};
use snask_ir::{Block, Builder, Cond, Exit, Function, Inst, IntOp, Op, Tags, Terminator, Value};

use crate::analysis::Counted;
use crate::edit::{Copier, Definitions, Renames, close_loops};

const MAX_SIZE: usize = 160;
/// Keeps a product of two sums of such ints within 64 bits.
const SMALL: i64 = 1 << 30;

/// Tells whether it changed anything.
pub fn run(function: &mut Function) -> bool {
    let (cfg, loops) = Loops::with_preheaders(function);
    let is_candidate = |each: &&Loop| {
        let calls = |&block: &Block| {
            function[block].insts.iter().any(|inst| matches!(inst.op, Op::Call(_)))
        };
        each.is_innermost && each.size(function) <= MAX_SIZE && !each.blocks.iter().any(calls)
    };
    let candidates = Vec::from_iter(loops.all.iter().filter(is_candidate));
    if candidates.is_empty() {
        return false;
    }
    close_loops(function, &cfg, &candidates);
    let (original, definitions) = (function.clone(), Definitions::of(function));
    let mut changed = false;
    for each in candidates {
        let varying = each.definitions(&original);
        let counted = Counted::of(&original, &cfg, each, &definitions, &varying);
        let survey = Survey { function: &original, definitions: &definitions, varying, counted };
        let plan = survey.plan(each, &cfg);
        if !(plan.linear.is_empty() && plan.small.is_empty() && plan.expected.is_empty()) {
            carry_out(function, &survey, &plan, each, each.preheader(&cfg));
            changed = true;
        }
    }
    changed
}

/// A part of a round. The last round may end at the test of the counter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    BeforeTest,
    AfterTest,
}

#[derive(Default)]
struct Plan {
    /// The results of the checks to make at both ends of the loop.
    linear: Vec<(Value, Part)>,
    /// The ints that must be small and not negative.
    small: BTreeSet<Value>,
    /// The conditions that must have these outcomes.
    expected: BTreeSet<(Value, bool)>,
}

struct Survey<'a> {
    function: &'a Function,
    definitions: &'a Definitions,
    varying: FxHashSet<Value>,
    counted: Option<Counted>,
}

impl Survey<'_> {
    fn plan(&self, each: &Loop, cfg: &Cfg) -> Plan {
        let mut plan = Plan::default();
        // What is linear in the counter, and what each bounded int is bounded by.
        let mut linear = FxHashSet::from_iter(self.counted.iter().map(|counted| counted.counter));
        let mut inputs = FxHashMap::from_iter(
            self.counted.iter().map(|c| (c.counter, vec![c.first, c.step, c.limit])),
        );
        for &block in &each.blocks {
            let is_in_every_round = each.latches.iter().all(|&latch| cfg.dominates(block, latch));
            for inst in &self.function[block].insts {
                let Some(result) = inst.result else { continue };
                let bounds = self.bounded_by(inst, &inputs);
                if is_in_every_round && self.is_linear(inst, &linear) {
                    linear.insert(result);
                    let is_before = self
                        .counted
                        .as_ref()
                        .is_some_and(|counted| cfg.dominates(block, counted.tested_in));
                    let part = if is_before { Part::BeforeTest } else { Part::AfterTest };
                    plan.linear.extend(inst.exit.as_ref().map(|_| (result, part)));
                } else if matches!(inst.op, Op::Int(op) if inst.exit.is_some() || minds_sign(op)) {
                    let needed = inst
                        .args
                        .iter()
                        .map(|&arg| self.inputs_of(arg, &inputs))
                        .collect::<Option<Vec<_>>>();
                    plan.small.extend(
                        needed
                            .into_iter()
                            .flatten()
                            .flatten()
                            .filter(|&input| !self.function.is_const(input)),
                    );
                } else if inst.op == Op::CodeAt && self.is_steady(inst.args[1]) {
                    plan.expected.insert((inst.args[1], false));
                }
                inputs.extend(bounds.map(|bounds| (result, bounds)));
            }
            if let Terminator::Branch(condition, _) = self.function[block].end
                && self.is_steady(condition)
                && matches!(self.definitions.get(condition), Some((Op::HasTag(Tags::INT), _)))
            {
                plan.expected.insert((condition, true));
            }
        }
        plan
    }

    fn is_steady(&self, value: Value) -> bool {
        !self.varying.contains(&value) && !self.function.is_const(value)
    }

    fn is_linear(&self, inst: &Inst, linear: &FxHashSet<Value>) -> bool {
        let &[a, b] = &inst.args[..] else { return false };
        let degrees = [a, b].map(|arg| {
            if linear.contains(&arg) { 1 } else { 2 * u8::from(self.varying.contains(&arg)) }
        });
        match inst.op {
            Op::Int(IntOp::Add | IntOp::Subtract) => degrees[0].max(degrees[1]) == 1,
            Op::Int(IntOp::Multiply) => degrees[0] + degrees[1] == 1,
            Op::Position | Op::Bounded => degrees == [1, 0],
            _ => false,
        }
    }

    fn inputs_of(&self, value: Value, inputs: &FxHashMap<Value, Vec<Value>>) -> Option<Vec<Value>> {
        if self.varying.contains(&value) { inputs.get(&value).cloned() } else { Some(vec![value]) }
    }

    /// The ints from before the loop whose being small bounds an instruction's result.
    fn bounded_by(&self, inst: &Inst, inputs: &FxHashMap<Value, Vec<Value>>) -> Option<Vec<Value>> {
        let operands = match inst.op {
            Op::CodeAt | Op::BoolToInt | Op::Length | Op::Position | Op::Bounded => &[],
            Op::Int(IntOp::FloorRemainder | IntOp::UnsignedRemainder | IntOp::And) => {
                &inst.args[1..]
            }
            Op::Int(_) => &inst.args[..],
            _ => return None,
        };
        let all = operands
            .iter()
            .map(|&operand| self.inputs_of(operand, inputs))
            .collect::<Option<Vec<_>>>()?;
        Some(BTreeSet::from_iter(all.into_iter().flatten()).into_iter().collect())
    }
}

fn minds_sign(op: IntOp) -> bool {
    op.divides() && !matches!(op, IntOp::UnsignedDivide | IntOp::UnsignedRemainder)
}

fn carry_out(function: &mut Function, survey: &Survey, plan: &Plan, each: &Loop, preheader: Block) {
    let Some(checkpoint) =
        function[preheader].insts.last().filter(|last| last.op == Op::Checkpoint).cloned()
    else {
        return;
    };
    let mut copier = Copier::default();
    copier.copy(survey.function, &each.blocks, function);
    let into_original = function[preheader].end.edges()[0].clone();
    let into_copy = copier.edge(survey.function, &into_original, function);
    let otherwise = function.new_block();
    function[otherwise].end = Terminator::Jump(into_original);
    function[otherwise].cold = true;

    let exit = checkpoint.exit.as_deref().expect("a checkpoint has an exit");
    let mut tests = Tests {
        code: Builder::at(function, preheader),
        survey,
        exit,
        otherwise,
        ends: FxHashMap::default(),
    };
    tests.emit(plan);
    tests.code.checkpoint(exit.clone());
    tests.code.end(Terminator::Jump(into_copy));

    let vouched = FxHashSet::from_iter(plan.linear.iter().map(|&(result, _)| copier.value(result)));
    let mut renames = Renames::default();
    for data in each.blocks.iter().map(|&block| copier.block(block)) {
        function[data].insts.retain_mut(|inst| {
            match inst.result.filter(|result| vouched.contains(result)) {
                Some(position) if matches!(inst.op, Op::Position | Op::Bounded) => {
                    renames.insert(position, inst.args[0]);
                    false
                }
                Some(_) => {
                    inst.exit = None;
                    true
                }
                None => true,
            }
        });
        function[data].map_uses(|value| renames.resolve(value));
    }
}

/// Writes the tests in front of a loop.
struct Tests<'a> {
    code: Builder<'a>,
    survey: &'a Survey<'a>,
    exit: &'a Exit,
    otherwise: Block,
    /// What linear values are in the first round, and at the limit.
    ends: FxHashMap<(Value, Part), [Value; 2]>,
}

impl Tests<'_> {
    fn emit(&mut self, plan: &Plan) {
        for &(condition, outcome) in &plan.expected {
            let holds = if outcome {
                condition
            } else {
                self.code.value(Op::Not, &[condition], Tags::BOOL)
            };
            self.require(holds);
        }
        let counted = self.survey.counted.as_ref();
        for &int in &plan.small {
            let is_limit = counted.is_some_and(|counted| counted.limit == int);
            self.require_that(int, Cond::GreaterOrEqual, -i64::from(is_limit));
            self.require_that(int, Cond::LessOrEqual, SMALL);
        }
        if let Some(counted) = counted.filter(|_| !plan.linear.is_empty()) {
            self.require_that(
                counted.step,
                if counted.rises() { Cond::Greater } else { Cond::Less },
                0,
            );
            let margin = self.code.int(counted.margin());
            let last = self.code.checked(
                Op::Int(IntOp::Add),
                &[counted.limit, margin],
                Tags::INT,
                self.exit.clone(),
            );
            self.ends.insert((counted.counter, Part::BeforeTest), [counted.first, last]);
            if plan.linear.iter().any(|&(_, part)| part == Part::AfterTest) {
                let earlier = self.code.checked(
                    Op::Int(IntOp::Subtract),
                    &[last, counted.step],
                    Tags::INT,
                    self.exit.clone(),
                );
                self.ends.insert((counted.counter, Part::AfterTest), [counted.first, earlier]);
            }
            plan.linear.iter().for_each(|&(value, part)| _ = self.at_ends(value, part));
        }
    }

    fn at_ends(&mut self, value: Value, part: Part) -> [Value; 2] {
        if let Some(&ends) = self.ends.get(&(value, part)) {
            return ends;
        }
        let definition =
            self.survey.definitions.get(value).filter(|_| self.survey.varying.contains(&value));
        let Some((op, &[a, b])) = definition else { return [value; 2] };
        let (a, b) = (self.at_ends(a, part), self.at_ends(b, part));
        let ends = [0, 1].map(|end| {
            if let Op::Int(_) = op {
                return self.code.checked(op, &[a[end], b[end]], Tags::INT, self.exit.clone());
            }
            self.require_that(a[end], Cond::GreaterOrEqual, 0);
            let is_inside = self.code.compare(Cond::Less, a[end], b[end]);
            self.require(is_inside);
            a[end]
        });
        self.ends.insert((value, part), ends);
        ends
    }

    fn require_that(&mut self, int: Value, cond: Cond, bound: i64) {
        let bound = self.code.int(bound);
        let holds = self.code.compare(cond, int, bound);
        self.require(holds);
    }

    fn require(&mut self, condition: Value) {
        let next = self.code.new_block();
        self.code.branch(condition, next, self.otherwise);
        self.code.block = next;
    }
}
