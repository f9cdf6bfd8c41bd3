//! What each generic operation puts in the cells.

use rustc_hash::FxHashMap;
use snask_hir::{Builtin, Flow};
use snask_ir::{
    Block, Class, FuncId, Inst, IntOp, Key, Literal, Literals, Op, Tags, Terminator, Value,
};

use super::arithmetic::apply;
use super::cells::{Bounds, Cell};
use super::reads::GenericRules;
use crate::analysis::{Interval, Ranges};
use crate::passes::infer::type_inference::MAX_FIELDS;

/// Gathers the writes of one function. A built-in with no flows needs no case: inference has made
/// all that it may change foreign.
pub(super) struct Writer<'a> {
    rules: GenericRules<'a>,
    literals: &'a Literals,
    written: FxHashMap<Cell, Interval>,
}

impl<'a> Writer<'a> {
    pub fn new(bounds: &'a Bounds, literals: &'a Literals, id: FuncId) -> Writer<'a> {
        Writer { rules: GenericRules { bounds, id }, literals, written: FxHashMap::default() }
    }

    pub fn finish(self) -> FxHashMap<Cell, Interval> {
        self.written
    }

    pub fn note(&mut self, ranges: &Ranges, block: Block, index: usize) {
        let data = &ranges.function[block];
        match (data.insts.get(index), &data.end) {
            (Some(inst), _) => self.inst(ranges, inst),
            (None, &Terminator::Return(value)) => {
                self.write(Cell::Result(self.rules.id), ranges.of(value))
            }
            (None, _) => {}
        }
    }

    fn write(&mut self, cell: Cell, range: Interval) {
        let so_far = self.written.entry(cell).or_default();
        *so_far = so_far.join(range);
    }

    fn write_element(&mut self, class: Class, key: Option<Key>, range: Interval) {
        self.write(Cell::Part(class, key), range);
        self.write(Cell::Elements(class), range);
    }

    fn inst(&mut self, ranges: &Ranges, inst: &Inst) {
        let (function, args) = (ranges.function, &inst.args[..]);
        let operands = || args.iter().map(|&arg| ranges.of(arg));
        match (inst.op, inst.result.and_then(|result| function.ty(result).class)) {
            (Op::Call(callee), _) => operands()
                .enumerate()
                .for_each(|(at, it)| self.write(Cell::Argument(callee, at), it)),
            (Op::StoreGlobal(global, _), _) => self.write(Cell::Global(global), ranges.of(args[0])),
            (Op::NewList(_) | Op::Builtin(Builtin::NewList), Some(class)) => {
                let keys = (0..MAX_FIELDS as u32)
                    .map(|at| Some(Key::Int(at)))
                    .chain(std::iter::repeat(None));
                keys.zip(operands()).for_each(|(key, it)| self.write_element(class, key, it));
                self.write(Cell::Length(class), Interval::only(args.len() as i64));
            }
            (Op::NewRecord(keys, _), Some(class)) => {
                let Literal::Record(keys) = &self.literals[keys] else {
                    unreachable!("it names a record")
                };
                for (&key, range) in keys.iter().zip(operands()) {
                    self.write_element(class, Some(Key::Str(key)), range);
                }
            }
            (Op::Builtin(Builtin::NewDict), Some(class)) => {
                for entry in args.chunks(2) {
                    self.write_element(class, function.as_key(entry[0]), ranges.of(entry[1]));
                }
            }
            (Op::Builtin(builtin), made) => {
                for &flow in builtin.flows() {
                    self.change(ranges, flow, args);
                    made.into_iter()
                        .for_each(|class| self.make(ranges, class, builtin, flow, args));
                }
            }
            _ => {}
        }
    }

    /// Notes what one flow does to the first operand, if it is about that.
    fn change(&mut self, ranges: &Ranges, flow: Flow, args: &[Value]) {
        let (function, bounds) = (ranges.function, self.rules.bounds);
        let Some((&target, &last)) = args.first().zip(args.last()) else { return };
        let Some(class) = function.ty(target).class else { return };
        match flow {
            Flow::StoresIndexed => {
                self.write_element(class, function.as_key(args[1]), ranges.of(last))
            }
            Flow::Appends => {
                self.write_element(class, None, ranges.of(last));
                self.write(Cell::Length(class), Interval::only(Interval::LENGTH.high as i64));
            }
            Flow::Reorders if function.tags(target).overlaps(Tags::LIST) => {
                self.write_element(class, None, bounds.element(class, None))
            }
            Flow::Removes => self.write(Cell::Length(class), Interval::only(0)),
            _ => {}
        }
    }

    /// Notes what one flow puts in a new list, if it makes one. A copy is of its original's class.
    fn make(
        &mut self,
        ranges: &Ranges,
        class: Class,
        builtin: Builtin,
        flow: Flow,
        args: &[Value],
    ) {
        let function = ranges.function;
        let all = |of: &dyn Fn(Value) -> Interval| {
            args.iter().map(|&it| of(it)).fold(Interval::EMPTY, Interval::join)
        };
        let elements = match flow {
            Flow::ListsElements | Flow::ListsValues => {
                all(&|arg| self.rules.element(function, arg, None))
            }
            Flow::ListsInts => all(&|arg| ranges.of(arg)).join(Interval::only(0)),
            Flow::ListsKeys => Interval::ANY,
            Flow::ListsStrs => Interval::EMPTY,
            Flow::ListsRowsOfStrs => {
                let rows = self.rules.bounds.class_of_rows(class);
                rows.into_iter().for_each(|rows| self.write(Cell::Length(rows), Interval::LENGTH));
                Interval::EMPTY
            }
            Flow::GivesIndexed
            | Flow::GivesItem
            | Flow::GivesChoice
            | Flow::GivesLastOperand
            | Flow::GivesStr
            | Flow::GivesCopy
            | Flow::GivesParsed
            | Flow::GivesForeign
            | Flow::StoresIndexed
            | Flow::Appends
            | Flow::Reorders
            | Flow::Removes => return,
        };
        self.write_element(class, None, elements);
        self.write(Cell::Length(class), self.new_length(ranges, builtin, args));
    }

    fn new_length(&self, ranges: &Ranges, builtin: Builtin, args: &[Value]) -> Interval {
        let function = ranges.function;
        let length = |list| self.rules.length(function, list);
        let count = |times| apply(IntOp::Max, ranges.of(times), Interval::only(0));
        match (builtin, args) {
            (Builtin::Add, &[a, b]) => apply(IntOp::Add, length(a), length(b)),
            (Builtin::Multiply, &[list, times]) if function.tags(list) == Tags::LIST => {
                apply(IntOp::Multiply, length(list), count(times))
            }
            (Builtin::Slice, &[list, from]) if function.as_int(from) == Some(0) => length(list),
            (Builtin::Range, &[to]) => count(to),
            _ => Interval::LENGTH,
        }
    }
}
