//! The range of each int at each place in a function.
//!
//! The function is swept in dominator order, narrowing operands by the tests that were passed,
//! until what the loops carry back stops growing. Two more sweeps take back what was overshot.
//!
//! The range of a value of several types is that of the ints among them.

mod counters;
mod machine;

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_ir::analysis::{Cfg, Visit};
use snask_ir::{Block, Cond, Const, Function, Inst, Terminator, Value};

pub use self::counters::{COUNTER, MAX_START, MAX_STEP};
pub use self::machine::MachineRules;
use super::Interval;
use crate::edit::Definitions;

/// Sweeps before widening starts. More find tighter ranges for short cycles, at a sweep each.
const EXACT_SWEEPS: usize = 2;
/// After this many, whatever still grows gets the full range, which bounds compile time.
const MAX_SWEEPS: usize = 20;
/// Each takes back some of what widening overshot, one loop level further in.
const NARROWING_SWEEPS: usize = 2;

/// What the operations of one kind of code do to ranges.
pub trait Rules {
    /// Of a parameter of the function.
    fn of_argument(&self, function: &Function, param: Value) -> Interval;

    /// All that a parameter of a block may be, whatever it is passed.
    fn limit(&self, _param: Value) -> Interval {
        Interval::ANY
    }

    /// A range in the form that the other rules expect.
    fn normalised(&self, range: Interval, _is_constant: bool) -> Interval {
        range
    }

    /// The test that a condition makes, if it compares two ints.
    fn comparison(&self, ranges: &Ranges, condition: Value) -> Option<(Cond, [Value; 2])>;

    /// Of an instruction's result. It may also restrict the operands.
    fn result(&self, ranges: &mut Ranges, inst: &Inst) -> Interval;
}

pub struct Ranges<'f> {
    pub function: &'f Function,
    pub definitions: Definitions,
    cfg: &'f Cfg,
    rules: &'f dyn Rules,
    here: SecondaryMap<Value, Interval>,
    undo: Vec<(Value, Interval)>,
    /// What the loops were taken to carry back to their headers' parameters.
    carried: SecondaryMap<Value, Interval>,
    /// What each parameter has been given in this sweep.
    passed: SecondaryMap<Value, Interval>,
    reached: EntitySet<Block>,
}

impl<'f> Ranges<'f> {
    /// Shows `visit` the ranges just before each instruction that can run, and before each terminator,
    /// whose index follows the last instruction's. What it gives has each range as at its definition.
    pub fn visit(
        function: &'f Function,
        cfg: &'f Cfg,
        rules: &'f dyn Rules,
        mut visit: impl FnMut(&Ranges, Block, usize),
    ) -> Ranges<'f> {
        let definitions = Definitions::of(function);
        let (here, undo, carried, passed, reached) = Default::default();
        let mut ranges =
            Ranges { function, definitions, cfg, rules, here, undo, carried, passed, reached };
        let is_header = |&&block: &&Block| cfg.is_loop_header(block);
        let carriers = Vec::from_iter(
            cfg.order.iter().filter(is_header).flat_map(|&block| &function[block].params),
        );
        if !carriers.is_empty() {
            ranges.settle(&carriers);
        }
        ranges.sweep(&mut visit);
        ranges
    }

    fn settle(&mut self, carriers: &[&Value]) {
        for sweeps in 0.. {
            self.sweep(&mut |_, _, _| {});
            if carriers.iter().all(|&&param| self.passed[param].within(self.carried[param])) {
                break;
            }
            for &&param in carriers {
                self.carried[param] = match sweeps {
                    0..EXACT_SWEEPS => self.carried[param].join(self.passed[param]),
                    EXACT_SWEEPS..MAX_SWEEPS => self.carried[param].widen(self.passed[param]),
                    _ => Interval::ANY,
                };
            }
        }
        for _ in 0..NARROWING_SWEEPS {
            carriers.iter().for_each(|&&param| {
                self.carried[param] = self.carried[param].meet(self.passed[param])
            });
            self.sweep(&mut |_, _, _| {});
        }
    }

    pub fn of(&self, value: Value) -> Interval {
        let constant = self.function.as_const(value);
        let range = match constant {
            None => self.here[value],
            Some(Const::Int(number)) => Interval::only(number),
            Some(Const::Bool(truth)) => Interval::only(truth.into()),
            Some(Const::BigInt(_) | Const::Raw(_)) => Interval::ANY,
            Some(
                Const::Unset | Const::None | Const::Float(_) | Const::Char(..) | Const::Str(_),
            ) => Interval::EMPTY,
        };
        self.rules.normalised(range, constant.is_some())
    }

    /// The outcome of a condition, if the ranges settle it.
    pub fn decides(&self, condition: Value) -> Option<bool> {
        let (cond, [a, b]) = self.rules.comparison(self, condition)?;
        self.of(a).decides(cond, self.of(b))
    }

    fn sweep(&mut self, visit: &mut dyn FnMut(&Ranges, Block, usize)) {
        let function = self.function;
        (self.passed, self.reached) = (SecondaryMap::new(), EntitySet::new());
        self.reached.insert(function.entry);
        for &param in function.params() {
            self.passed[param] = self.rules.of_argument(function, param);
        }
        let mut marks = Vec::new();
        for step in self.cfg.walk() {
            match step {
                Visit::Enter(block) => {
                    marks.push(self.undo.len());
                    if self.reached.contains(block) {
                        self.block(block, visit);
                    }
                }
                Visit::Leave(_) => marks.pop().into_iter().for_each(|mark| self.forget_since(mark)),
            }
        }
    }

    fn block(&mut self, block: Block, visit: &mut dyn FnMut(&Ranges, Block, usize)) {
        let function = self.function;
        if let &[only] = self.cfg.predecessors(block)
            && let Terminator::Branch(condition, edges) = &function[only].end
        {
            self.assume(*condition, edges[0].to == block);
        }
        for &param in &function[block].params {
            let limit = self.rules.limit(param);
            self.here[param] = self.passed[param].join(self.carried[param]).meet(limit);
        }
        for (index, inst) in function[block].insts.iter().enumerate() {
            visit(self, block, index);
            let range = self.rules.result(self, inst).meet(Interval::ANY);
            inst.result.into_iter().for_each(|result| self.here[result] = range);
        }
        visit(self, block, function[block].insts.len());
        let end = &function[block].end;
        for (index, edge) in end.edges().iter().enumerate() {
            let mark = self.undo.len();
            if let Terminator::Branch(condition, _) = *end {
                if self.decides(condition) == Some(index == 1) {
                    continue;
                }
                self.assume(condition, index == 0);
            }
            self.reached.insert(edge.to);
            for (&param, &arg) in function[edge.to].params.iter().zip(&edge.args) {
                self.passed[param] = self.passed[param].join(self.of(arg));
            }
            self.forget_since(mark);
        }
    }

    fn assume(&mut self, condition: Value, truth: bool) {
        let Some((cond, [a, b])) = self.rules.comparison(self, condition) else { return };
        let cond = if truth { cond } else { cond.negated() };
        self.restrict(a, self.of(a).such_that(cond, self.of(b)));
        self.restrict(b, self.of(b).such_that(cond.swapped(), self.of(a)));
    }

    /// Narrows a value for the code that the current place dominates.
    pub fn restrict(&mut self, value: Value, range: Interval) {
        self.undo.push((value, self.here[value]));
        self.here[value] = self.here[value].meet(range);
    }

    fn forget_since(&mut self, mark: usize) {
        self.undo.drain(mark..).rev().for_each(|(value, range)| self.here[value] = range);
    }
}
