//! The range of the result of each generic operation. A bool counts as 0 or 1.

use snask_hir::{Builtin, Flow};
use snask_ir::{Cond, Const, FuncId, Function, Inst, IntOp, Key, Op, Tags, Value};

use super::arithmetic::{apply, normalised, ordinary};
use super::cells::{Bounds, Cell};
use crate::analysis::{Interval, Ranges, Rules};
use crate::passes::simplify::constant_folding::comparison;

/// For generic code, in which an int may be of any size.
pub(super) struct GenericRules<'a> {
    pub bounds: &'a Bounds<'a>,
    pub id: FuncId,
}

fn is_whole(function: &Function, value: Value) -> bool {
    function.tags(value).within(Tags::ANY_INT | Tags::BOOL)
}

impl Rules for GenericRules<'_> {
    fn of_argument(&self, function: &Function, param: Value) -> Interval {
        let index = function.params().iter().position(|&it| it == param);
        self.bounds.of(Cell::Argument(self.id, index.expect("it is a parameter")))
    }

    fn normalised(&self, range: Interval, is_constant: bool) -> Interval {
        if is_constant { ordinary(range) } else { normalised(range) }
    }

    fn comparison(&self, ranges: &Ranges, condition: Value) -> Option<(Cond, [Value; 2])> {
        let test = ranges.definitions.get(ranges.definitions.unnarrowed(condition))?;
        let (Op::Builtin(builtin), &[a, b]) = test else { return None };
        (is_whole(ranges.function, a) && is_whole(ranges.function, b))
            .then_some((comparison(builtin)?, [a, b]))
    }

    fn result(&self, ranges: &mut Ranges, inst: &Inst) -> Interval {
        let function = ranges.function;
        self.restrict_index(ranges, inst);
        let tags = inst.result.map_or(Tags::EMPTY, |result| function.tags(result));
        if !tags.overlaps(Tags::ANY_INT) {
            return if tags.overlaps(Tags::BOOL) { Interval::TRUTH } else { Interval::EMPTY };
        }
        match (inst.op, &inst.args[..]) {
            (Op::Builtin(builtin), args) => self.builtin(ranges, builtin, args),
            (Op::Call(callee), _) => self.bounds.of(Cell::Result(callee)),
            (Op::LoadGlobal(global), _) => self.bounds.of(Cell::Global(global)),
            (Op::Narrow, &[wider]) => ranges.of(wider),
            (Op::SmallFromBits, &[_, highest])
                if let Some(Const::Raw(highest)) = function.as_const(highest) =>
            {
                ordinary(Interval::new(0, highest))
            }
            _ => Interval::ANY,
        }
    }
}

impl GenericRules<'_> {
    /// An index that did not end the program lies within some list or str.
    fn restrict_index(&self, ranges: &mut Ranges, inst: &Inst) {
        if matches!(inst.op, Op::Builtin(Builtin::Index | Builtin::SetIndex))
            && ranges.function.tags(inst.args[0]).within(Tags::LIST | Tags::STR)
            && !inst.returns_errors(ranges.function)
        {
            let longest = Interval::LENGTH.high;
            ranges.restrict(inst.args[1], Interval { low: -longest, high: longest });
        }
    }

    fn builtin(&self, ranges: &Ranges, builtin: Builtin, args: &[Value]) -> Interval {
        use Builtin::*;
        let function = ranges.function;
        let of = |index: usize| ranges.of(args[index]);
        let are_whole = || args.iter().all(|&arg| is_whole(function, arg));
        let negated = || apply(IntOp::Subtract, Interval::only(0), of(0));
        match (builtin, args) {
            (Min | Max, [_, _]) if are_whole() => {
                apply(if builtin == Min { IntOp::Min } else { IntOp::Max }, of(0), of(1))
            }
            (_, [_, _]) if let Some(op) = operator(builtin) => apply(op, of(0), of(1)),
            (MultiplyModulo, _) => apply(IntOp::FloorRemainder, Interval::ANY, of(3)),
            (Negate, _) => negated(),
            (Absolute, _) => apply(IntOp::Max, of(0), negated()).meet(Interval::new(0, i64::MAX)),
            (Fit | Require | RangeBound | RangeStep, _) => of(0),
            (ToInt | WholeToInt | Round | MathFloor | MathCeil, [_]) if are_whole() => of(0),
            (ToInt, &[digit]) if function.tags(digit) == Tags::CHAR => Interval::new(0, 9),
            (LoopSeek, _) if function.tags(args[0]).within(Tags::LIST | Tags::STR) => of(1),
            (Length | LoopSize | LoopEnd, _) => self.length(function, args[0]),
            (LoopSeek, _) => Interval::LENGTH,
            (Ord, _) => Interval::CODE_POINT,
            (IndexOf, _) => Interval::POSITION_OR_ABSENT,
            (RandomRandint, _) => of(0).join(of(1)),
            (Sum, &[list]) => {
                let terms = self.element(function, list, None).join(Interval::only(0));
                apply(IntOp::Multiply, terms, self.length(function, list))
            }
            _ => {
                let given =
                    builtin.flows().iter().filter_map(|&flow| self.given(ranges, flow, args));
                given.reduce(Interval::join).unwrap_or(Interval::ANY)
            }
        }
    }

    /// What one flow adds to the result, if it is about the result.
    fn given(&self, ranges: &Ranges, flow: Flow, args: &[Value]) -> Option<Interval> {
        let function = ranges.function;
        Some(match flow {
            Flow::GivesIndexed => self.element(function, args[0], function.as_key(args[1])),
            Flow::GivesChoice if args.len() > 1 => {
                args.iter().map(|&arg| ranges.of(arg)).fold(Interval::EMPTY, Interval::join)
            }
            // The items of a dict are its keys, which are not followed.
            Flow::GivesItem if function.tags(args[0]).overlaps(Tags::DICT) => Interval::ANY,
            Flow::GivesItem | Flow::GivesChoice => self.element(function, args[0], None),
            Flow::GivesLastOperand => ranges.of(*args.last()?),
            Flow::StoresIndexed | Flow::Appends | Flow::Reorders | Flow::Removes => return None,
            _ => Interval::ANY,
        })
    }

    pub(super) fn element(&self, function: &Function, holder: Value, key: Option<Key>) -> Interval {
        function.ty(holder).class.map_or(Interval::EMPTY, |class| self.bounds.element(class, key))
    }

    pub(super) fn length(&self, function: &Function, holder: Value) -> Interval {
        let class = function.ty(holder).class.filter(|_| function.tags(holder) == Tags::LIST);
        class.map_or(Interval::LENGTH, |class| self.bounds.of(Cell::Length(class)))
    }
}

/// What a built-in does to two ints.
fn operator(builtin: Builtin) -> Option<IntOp> {
    Some(match builtin {
        Builtin::Add => IntOp::Add,
        Builtin::Subtract => IntOp::Subtract,
        Builtin::Multiply => IntOp::Multiply,
        Builtin::FloorDivide => IntOp::FloorDivide,
        Builtin::Modulo => IntOp::FloorRemainder,
        Builtin::TruncatingDivide => IntOp::TruncatingDivide,
        Builtin::TruncatingRemainder => IntOp::TruncatingRemainder,
        Builtin::BitAnd => IntOp::And,
        Builtin::BitOr => IntOp::Or,
        Builtin::BitXor => IntOp::Xor,
        _ => return None,
    })
}
