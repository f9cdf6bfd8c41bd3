//! The ranges of the results of machine operations.

use cranelift_entity::EntitySet;
use snask_ir::{Cond, Const, Function, Inst, IntOp, Op, Routine, Tags, Value};

use super::counters::{COUNTER, counters};
use super::{Ranges, Rules};
use crate::analysis::Interval;

/// For fast code, in which an int that would pass 64 bits takes an exit.
pub struct MachineRules {
    counters: EntitySet<Value>,
}

impl MachineRules {
    pub fn of(function: &Function) -> MachineRules {
        MachineRules { counters: counters(function) }
    }

    /// The exact results of an operation on ints, which may not fit 64 bits.
    pub fn exact_results(&self, ranges: &Ranges, op: IntOp, inst: &Inst) -> Interval {
        let [a, b] = [inst.args[0], inst.args[1]];
        let mut results = ranges.of(a).apply(op, ranges.of(b));
        let negates = |value, other| {
            matches!(ranges.definitions.get(value), Some((Op::Int(IntOp::Subtract), &[zero, negated]))
                if negated == other && ranges.function.as_int(zero) == Some(0))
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
}

impl Rules for MachineRules {
    fn of_argument(&self, function: &Function, param: Value) -> Interval {
        known(function, param)
    }

    fn limit(&self, param: Value) -> Interval {
        if self.counters.contains(param) { COUNTER } else { Interval::ANY }
    }

    fn comparison(&self, ranges: &Ranges, condition: Value) -> Option<(Cond, [Value; 2])> {
        let (Op::Compare(cond), &[a, b]) = ranges.definitions.get(condition)? else { return None };
        (ranges.function.tags(a) == Tags::INT).then_some((cond, [a, b]))
    }

    fn result(&self, ranges: &mut Ranges, inst: &Inst) -> Interval {
        let function = ranges.function;
        let from_outside = || inst.result.map_or(Interval::ANY, |result| known(function, result));
        match (inst.op, &inst.args[..]) {
            (Op::Int(op), _) => self.exact_results(ranges, op, inst),
            (Op::Narrow, &[wider]) => ranges.of(wider),
            (Op::Select, &[_, a, b]) => ranges.of(a).join(ranges.of(b)),
            (Op::MultiplyModulo, &[.., modulus]) => {
                Interval::ANY.apply(IntOp::FloorRemainder, ranges.of(modulus))
            }
            (Op::SmallFromBits, &[_, highest])
                if let Some(Const::Raw(highest)) = function.as_const(highest) =>
            {
                Interval::new(0, highest)
            }
            (Op::BoolToInt, _) => Interval::TRUTH,
            (Op::CodeAt(_), _) => Interval::CODE_POINT,
            (Op::Length | Op::DictLength | Op::DictEnd, _) => Interval::LENGTH.meet(from_outside()),
            (Op::Routine(routine), _) if routine.adds_key() => Interval::LENGTH,
            (Op::FindField(_), _) if inst.exit.is_some() => Interval::LENGTH,
            (Op::Routine(Routine::DictFind | Routine::DictFindInt | Routine::DictFindStr), _)
            | (Op::FindField(_), _) => Interval::POSITION_OR_ABSENT,
            (Op::Position | Op::Bounded, &[index, length]) => {
                let last = ranges.of(length).high - 1;
                let first = if inst.op == Op::Bounded { 0 } else { -last - 1 };
                ranges.restrict(index, Interval { low: first, high: last });
                Some(ranges.of(index))
                    .filter(|it| it.low >= 0)
                    .unwrap_or(Interval { low: 0, high: last })
            }
            (Op::Found, &[position]) => {
                ranges.restrict(position, Interval::LENGTH);
                ranges.of(position)
            }
            (Op::Guard, &[condition]) => {
                ranges.assume(condition, true);
                Interval::EMPTY
            }
            _ => from_outside(),
        }
    }
}

fn known(function: &Function, value: Value) -> Interval {
    function.known_range(value).map_or(Interval::ANY, |[low, high]| Interval::new(low, high))
}
