//! Walks generic code and writes its fast version.

use rustc_hash::FxHashMap;
use snask_hir::Builtin;
use snask_ir::analysis::{LiveSet, Loop};
use snask_ir::{
    Block, Builder, FuncId, Function, Inst, Op, Routine, Tags, Terminator, Type, Value,
};

use super::dispatch::is_vague;
use super::points::Points;
use super::source::Source;
use crate::analysis::Interval;
use crate::edit::Renames;
use crate::passes::infer::range_propagation::{Cell, is_small};

/// No chain of inlined recursive calls is longer.
const DEPTH_SLACK: u16 = 16;

/// How much of the generic function the fast one stands for.
#[derive(Clone, Copy)]
pub(super) enum Part<'a> {
    Whole { continuation: FuncId },
    Loop(&'a Loop),
}

pub(super) struct Specialiser<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) part: Part<'a>,
    /// Writes into a clone of the generic function, so blocks and their parameters keep their names.
    pub(super) code: Builder<'a>,
    pub(super) renames: Renames,
    pub(super) points: &'a mut Points,
    /// The last one before the instruction at hand.
    pub(super) latest_point: usize,
    /// The one after it, if it has turned out to have a side effect.
    pub(super) next_point: Option<usize>,
    /// What is needed after the instruction at hand.
    pub(super) live: LiveSet,
    pub(super) place: (Block, usize),
    pub(super) operands: Vec<Value>,
    /// The block that calls the built-in at hand, once a case needs it.
    pub(super) fallback: Option<Block>,
    /// The two ints of which each of these floats is the quotient.
    pub(super) quotients: FxHashMap<Value, [Value; 2]>,
}

impl<'a> Specialiser<'a> {
    pub(super) fn new(
        source: &'a Source<'a>,
        part: Part<'a>,
        fast: &'a mut Function,
        points: &'a mut Points,
    ) -> Specialiser<'a> {
        let entry = fast.entry;
        Specialiser {
            source,
            part,
            code: Builder::at(fast, entry),
            renames: Renames::default(),
            points,
            latest_point: 0,
            next_point: None,
            live: LiveSet::new(),
            place: (entry, 0),
            operands: Vec::new(),
            fallback: None,
            quotients: FxHashMap::default(),
        }
    }

    /// Makes a preheader of a block that only jumps to a loop.
    pub(super) fn enter_loop(&mut self, block: Block) {
        self.code.block = block;
        self.code.checkpoint(self.exit_along(&self.code.function[block].end.edges()[0]));
    }

    pub(super) fn block(&mut self, block: Block) {
        let (generic, data) = (self.source.generic, &self.source.generic[block]);
        self.live = self.source.liveness.live_out(generic, block);
        self.live.extend(data.end.uses().filter(|&value| !generic.is_const(value)));
        // For each instruction: whether its result is needed, and the values that die at it.
        let changes = Vec::from_iter(data.insts.iter().rev().map(|inst| {
            let born = inst.result.filter(|result| self.live.remove(result));
            let dying =
                inst.uses().filter(|&value| !generic.is_const(value) && self.live.insert(value));
            (born, Vec::from_iter(dying))
        }));

        self.code.block = block;
        self.code.function[block].insts.clear();
        self.latest_point = self.points.at(block, 0, &self.live);
        for (index, (born, dying)) in changes.into_iter().rev().enumerate() {
            dying.iter().for_each(|value| _ = self.live.remove(value));
            self.live.extend(born);
            self.place = (block, index);
            if let Some((new, old)) = self.inst().zip(self.current().result) {
                self.renames.insert(old, new);
            }
            self.latest_point = self.next_point.take().unwrap_or(self.latest_point);
        }
        self.terminator(block);
    }

    fn terminator(&mut self, block: Block) {
        let mut end = self.source.generic[block].end.clone();
        end.map_uses(|value| self.renames.resolve(value));
        // The cold blocks of generic code call Python, beside which resuming costs nothing.
        if let Terminator::Branch(condition, [rare, usual]) = &end
            && [block, rare.to, usual.to].map(|it| self.source.generic[it].cold)
                == [false, true, false]
        {
            let is_usual = self.code.not(*condition);
            self.code.guard(is_usual, self.resume());
            end = Terminator::Jump(usual.clone());
        }
        if let Terminator::Return(result) = &mut end {
            *result = self.keep_small(*result, self.code.function.result);
        }
        for edge in end.edges_mut() {
            if matches!(self.part, Part::Loop(each) if !each.contains(edge.to)) {
                *edge = self.leave_along(edge).into();
            }
            for (index, arg) in edge.args.iter_mut().enumerate() {
                let param = self.code.function[edge.to].params[index];
                *arg = self.keep_small(*arg, self.code.function.ty(param));
            }
        }
        if self.source.preheaders.contains(&block) {
            self.code.checkpoint(self.resume());
        }
        self.code.end(end);
    }

    pub(super) fn current(&self) -> &'a Inst {
        &self.source.generic[self.place.0].insts[self.place.1]
    }

    /// Whether a lost bet here is made good: the next round goes to a version that does not make it.
    pub(super) fn has_second_version(&self) -> bool {
        self.is_whole() && self.source.loops.depth(self.place.0) > 0
    }

    pub(super) fn is_whole(&self) -> bool {
        matches!(self.part, Part::Whole { .. })
    }

    /// Whether the instruction at hand gives something that is itself indexed or looped over.
    pub(super) fn gives_container(&self) -> bool {
        self.current().result.is_some_and(|result| self.source.containers.contains(&result))
    }

    /// The type of what the instruction at hand gives, unless it fails.
    pub(super) fn result_type(&self) -> Type {
        let (ty, may_fail) =
            (self.outcome_type(), self.current().returns_errors(self.source.generic));
        if may_fail { ty.with(ty.tags - Tags::UNSET) } else { ty }
    }

    /// The same, with the `unset` that stands for an error.
    pub(super) fn outcome_type(&self) -> Type {
        self.current().result.map(|result| self.source.generic.ty(result)).unwrap_or_default()
    }

    pub(super) fn tags(&self, value: Value) -> Tags {
        self.code.function.tags(value)
    }

    fn inst(&mut self) -> Option<Value> {
        let (source, inst, ty) = (self.source, self.current(), self.result_type());
        self.code.site = inst.site;
        let operand = |&arg| {
            let (value, ty) = (self.renames.resolve(arg), source.generic.ty(arg));
            let is_split = matches!(inst.op, Op::Builtin(_)) && is_vague(self.tags(value));
            if is_split { value } else { self.keep_small(value, ty) }
        };
        let args = Vec::from_iter(inst.args.iter().map(operand));
        self.operands.clone_from(&args);
        let defined_by = |value| source.definitions.get(value).map(|(op, _)| op);
        match inst.op {
            Op::Builtin(builtin) => Some(self.builtin(builtin, args)),
            Op::Call(_) => Some(self.call(inst.op, &args)),
            Op::LoadGlobal(global) => {
                let content =
                    self.bring_in(inst.op, &[], ty, source.bounds.of(Cell::Global(global)));
                Some(self.keep_small(content, ty))
            }
            Op::StoreGlobal(global, present)
                if is_small(source.bounds.of(Cell::Global(global))) =>
            {
                self.code.effect(Op::StoreGlobal(global, present - Tags::BIG), &args);
                self.point_after();
                None
            }
            // One check, with room to spare, serves the calls that are inlined into each other.
            Op::Deepen(_) if matches!(defined_by(inst.args[0]), Some(Op::Deepen(_))) => {
                Some(self.code.value(inst.op, &args, ty))
            }
            Op::Deepen(_) => {
                Some(self.code.checked(Op::Deepen(DEPTH_SLACK), &args, ty, self.resume()))
            }
            _ if self
                .place
                .1
                .checked_sub(1)
                .is_some_and(|it| self.adoption_after(it).is_some()) =>
            {
                None
            }
            op => {
                let result = inst.result.map(|_| self.code.function.new_value(ty));
                let copy = Inst { result, args: args.into(), ..inst.clone() };
                self.code.function[self.code.block].insts.push(copy);
                if !op.is_repeatable() {
                    self.point_after();
                }
                result
            }
        }
    }

    /// Makes a call that gives the result of the instruction at hand.
    pub(super) fn call(&mut self, op: Op, args: &[Value]) -> Value {
        use Builtin::{Length, LoopEnd, LoopSeek, LoopSize, Ord};
        let (ty, outcome) = (self.outcome_type(), self.current().result);
        let range =
            outcome.map_or(Interval::ANY, |it| self.source.bounds.outcome(self.source.id, it));
        let range = match op {
            Op::Builtin(Length | LoopEnd | LoopSeek | LoopSize | Ord) => {
                range.meet(Interval::LENGTH)
            }
            _ => range,
        };
        let result = self.bring_in(op, args, ty, range);
        // Only a call makes a list of unknown storage, so the inline cases go without this.
        if let Some(adoption) = self.adoption_after(self.place.1) {
            self.code.effect(adoption.op, &[result, adoption.args[1]]);
        }
        self.finish_effect(result, ty)
    }

    /// The instruction that gives a storage to the list which this one of the block has just made.
    fn adoption_after(&self, index: usize) -> Option<&'a Inst> {
        let [maker, next, ..] = &self.source.generic[self.place.0].insts[index..] else {
            return None;
        };
        let adopts =
            next.op == Op::Routine(Routine::AdoptStorage) && maker.result == Some(next.args[0]);
        (adopts && matches!(maker.op, Op::Builtin(_))).then_some(next)
    }
}
