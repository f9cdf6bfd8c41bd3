//! The range of each int at each place in a function.
//!
//! The function is swept in dominator order, narrowing operands by the tests that were passed,
//! until what the loops carry back stops growing. Two more sweeps take back what was overshot.

use cranelift_entity::{EntitySet, SecondaryMap};
use snask_abi::MAX_LEN;
use snask_ir::analysis::{Cfg, Visit};
use snask_ir::{Block, Cond, Const, Function, Inst, IntOp, Op, Routine, Tags, Terminator, Value};

use super::Interval;
use super::counters::{COUNTER, counters};
use crate::edit::Definitions;

/// Sweeps before widening starts. More find tighter ranges for short cycles, at a sweep each.
const EXACT_SWEEPS: usize = 2;
/// After this many, whatever still grows gets the full range, which bounds compile time.
const MAX_SWEEPS: usize = 20;
/// Each takes back some of what widening overshot, one loop level further in.
const NARROWING_SWEEPS: usize = 2;
const LENGTH: Interval = Interval::new(0, MAX_LEN as i64);

pub struct Ranges<'f> {
    function: &'f Function,
    cfg: &'f Cfg,
    definitions: Definitions,
    counters: EntitySet<Value>,
    here: SecondaryMap<Value, Interval>,
    undo: Vec<(Value, Interval)>,
    /// What the loops were taken to carry back to their headers' parameters.
    carried: SecondaryMap<Value, Interval>,
    /// What each parameter has been given in this sweep.
    passed: SecondaryMap<Value, Interval>,
    reached: EntitySet<Block>,
}

impl<'f> Ranges<'f> {
    /// Shows `visit` each instruction that can run, with the ranges just before it.
    pub fn visit(
        function: &'f Function,
        cfg: &'f Cfg,
        mut visit: impl FnMut(&Ranges, Block, usize),
    ) {
        let (definitions, counters) = (Definitions::of(function), counters(function));
        let (here, undo, carried, passed, reached) = Default::default();
        let mut ranges =
            Ranges { function, cfg, definitions, counters, here, undo, carried, passed, reached };
        let is_header = |&&block: &&Block| cfg.is_loop_header(block);
        let carriers = Vec::from_iter(
            cfg.order.iter().filter(is_header).flat_map(|&block| &function[block].params),
        );
        if !carriers.is_empty() {
            ranges.settle(&carriers);
        }
        ranges.sweep(&mut visit);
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
        match self.function.as_int(value) {
            Some(number) => Interval::new(number, number),
            None if self.function.tags(value) == Tags::INT => self.here[value],
            None => Interval::ANY,
        }
    }

    /// The exact results of an operation on ints, which may not fit 64 bits.
    pub fn results(&self, op: IntOp, inst: &Inst) -> Interval {
        let [a, b] = [inst.args[0], inst.args[1]];
        let mut results = self.of(a).apply(op, self.of(b));
        let negates = |value, other| {
            matches!(self.definitions.get(value), Some((Op::Int(IntOp::Subtract), &[zero, negated]))
                if negated == other && self.function.as_int(zero) == Some(0))
        };
        if (op == IntOp::Multiply && a == b) || (op == IntOp::Max && negates(b, a)) {
            results.low = results.low.max(0);
        }
        if inst.result.is_some_and(|result| self.counters.contains(result)) {
            results.meet(COUNTER)
        } else {
            results
        }
    }

    /// The outcome of a condition, if the ranges settle it.
    pub fn decides(&self, condition: Value) -> Option<bool> {
        let (cond, [a, b]) = self.comparison(condition)?;
        self.of(a).decides(cond, self.of(b))
    }

    fn comparison(&self, condition: Value) -> Option<(Cond, [Value; 2])> {
        match self.definitions.get(condition)? {
            (Op::Compare(cond), &[a, b]) if self.function.tags(a) == Tags::INT => {
                Some((cond, [a, b]))
            }
            _ => None,
        }
    }

    fn sweep(&mut self, visit: &mut dyn FnMut(&Ranges, Block, usize)) {
        let function = self.function;
        (self.passed, self.reached) = (SecondaryMap::new(), EntitySet::new());
        self.reached.insert(function.entry);
        function.params().iter().for_each(|&param| self.passed[param] = Interval::ANY);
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
            let limit = if self.counters.contains(param) { COUNTER } else { Interval::ANY };
            self.here[param] = self.passed[param].join(self.carried[param]).meet(limit);
        }
        for (index, inst) in function[block].insts.iter().enumerate() {
            visit(self, block, index);
            let range = self.inst(inst).meet(Interval::ANY);
            inst.result.into_iter().for_each(|result| self.here[result] = range);
        }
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

    fn inst(&mut self, inst: &Inst) -> Interval {
        match (inst.op, &inst.args[..]) {
            (Op::Int(op), _) => self.results(op, inst),
            (Op::Select, &[_, a, b]) => self.of(a).join(self.of(b)),
            (Op::MultiplyModulo, &[.., modulus]) => {
                Interval::ANY.apply(IntOp::FloorRemainder, self.of(modulus))
            }
            (Op::SmallFromBits, &[_, highest])
                if let Some(Const::Raw(highest)) = self.function.as_const(highest) =>
            {
                Interval::new(0, highest)
            }
            (Op::BoolToInt, _) => Interval::new(0, 1),
            (Op::CodeAt(_), _) => Interval::new(0, char::MAX as i64),
            (
                Op::Length
                | Op::DictLength
                | Op::DictEnd
                | Op::Routine(Routine::DictInsert | Routine::AddKey | Routine::AddField),
                _,
            ) => LENGTH,
            (Op::FindField(_), _) if inst.exit.is_some() => LENGTH,
            (Op::FindField(_), _) => Interval { low: -1, ..LENGTH },
            (Op::Routine(Routine::DictFind | Routine::DictFindInt | Routine::DictFindStr), _) => {
                Interval { low: -1, ..LENGTH }
            }
            (Op::Position | Op::Bounded, &[index, length]) => {
                let last = self.of(length).high - 1;
                let first = if inst.op == Op::Bounded { 0 } else { -last - 1 };
                self.restrict(index, Interval { low: first, high: last });
                if self.of(index).low >= 0 {
                    self.of(index)
                } else {
                    Interval { low: 0, high: last }
                }
            }
            (Op::Guard, &[condition]) => {
                self.assume(condition, true);
                Interval::EMPTY
            }
            _ => Interval::ANY,
        }
    }

    fn assume(&mut self, condition: Value, truth: bool) {
        let Some((cond, [a, b])) = self.comparison(condition) else { return };
        let cond = if truth { cond } else { cond.negated() };
        self.restrict(a, self.of(a).such_that(cond, self.of(b)));
        self.restrict(b, self.of(b).such_that(cond.swapped(), self.of(a)));
    }

    fn restrict(&mut self, value: Value, range: Interval) {
        self.undo.push((value, self.here[value]));
        self.here[value] = self.here[value].meet(range);
    }

    fn forget_since(&mut self, mark: usize) {
        self.undo.drain(mark..).rev().for_each(|(value, range)| self.here[value] = range);
    }
}
