//! Walks one generic function and writes its fast version.
//!
//! An exit resumes at the latest *point*. A point lies at the start of each block and after each
//! side effect, so whatever the continuation does a second time is harmless.

use rustc_hash::FxHashSet;
use snask_hir::Builtin;
use snask_ir::analysis::{Cfg, LiveSet, Liveness, Loops};
use snask_ir::{
    Block, Builder, Exit, ExitKind, FuncId, Function, Inst, Literals, Op, Routine, Tags, Tier,
    Type, Value,
};

use super::collections;
use crate::edit::{Definitions, Renames};
use crate::passes::infer::type_inference::Classes;

/// No chain of inlined recursive calls is longer.
const DEPTH_SLACK: u16 = 16;

/// A place in the generic function, with the values that are needed from there on.
pub struct Point {
    pub block: Block,
    pub index: usize,
    pub live: Vec<Value>,
}

/// Gives the fast function and its points, of which the first is the entry.
pub fn run(
    generic: &Function,
    continuation: FuncId,
    classes: &Classes,
    literals: &Literals,
) -> (Function, Vec<Point>) {
    let cfg = Cfg::of(generic);
    let liveness = Liveness::of(generic, &cfg, Some);
    let preheaders =
        FxHashSet::from_iter(Loops::of(&cfg).all.iter().map(|each| each.preheader(&cfg)));
    let mut fast = generic.clone();
    (fast.tier, fast.result) = (Tier::Fast, generic.result.exact());
    let mut specialiser = Specialiser {
        generic,
        classes,
        literals,
        continuation,
        definitions: Definitions::of(generic),
        looked_up: collections::keys_looked_up(generic),
        code: Builder::at(&mut fast, generic.entry),
        renames: Renames::default(),
        points: Vec::new(),
        latest_point: 0,
        live: LiveSet::new(),
        place: (generic.entry, 0),
        fallback: None,
    };
    for &block in &cfg.order {
        specialiser.block(block, &liveness, preheaders.contains(&block));
    }
    let points = specialiser.points;
    (fast, points)
}

pub(super) struct Specialiser<'a> {
    generic: &'a Function,
    pub(super) classes: &'a Classes,
    pub(super) literals: &'a Literals,
    continuation: FuncId,
    definitions: Definitions,
    pub(super) looked_up: FxHashSet<Value>,
    pub(super) code: Builder<'a>,
    renames: Renames,
    points: Vec<Point>,
    /// The last one before the instruction at hand.
    latest_point: usize,
    /// What is needed after the instruction at hand.
    live: LiveSet,
    place: (Block, usize),
    /// The block that calls the built-in at hand, once a case needs it.
    pub(super) fallback: Option<Block>,
}

impl<'a> Specialiser<'a> {
    fn block(&mut self, block: Block, liveness: &Liveness, is_preheader: bool) {
        let data = &self.generic[block];
        self.live = liveness.live_out(self.generic, block);
        self.live.extend(data.end.uses().filter(|&value| !self.generic.is_const(value)));
        // For each instruction: whether its result is needed, and the values that die at it.
        let changes = Vec::from_iter(data.insts.iter().rev().map(|inst| {
            let born = inst.result.filter(|result| self.live.remove(result));
            let dying = inst
                .uses()
                .filter(|&value| !self.generic.is_const(value) && self.live.insert(value));
            (born, Vec::from_iter(dying))
        }));

        self.code.block = block;
        self.code.function[block].insts.clear();
        self.add_point(block, 0);
        for (index, (born, dying)) in changes.into_iter().rev().enumerate() {
            dying.iter().for_each(|value| _ = self.live.remove(value));
            self.live.extend(born);
            (self.place, self.latest_point) = ((block, index), self.points.len() - 1);
            let (inst, result) = (self.current(), self.inst());
            inst.result
                .zip(result)
                .into_iter()
                .for_each(|(old, new)| self.renames.insert(old, new));
        }
        if is_preheader {
            self.code.checkpoint(self.resume_at(self.points.len() - 1));
        }
        let mut end = data.end.clone();
        end.map_uses(|value| self.renames.resolve(value));
        self.code.end(end);
    }

    pub(super) fn current(&self) -> &'a Inst {
        &self.generic[self.place.0].insts[self.place.1]
    }

    fn operands(&self) -> Vec<Value> {
        self.current().args.iter().map(|&arg| self.renames.resolve(arg)).collect()
    }

    /// The type of what the instruction at hand gives, unless it fails.
    pub(super) fn result_type(&self) -> Type {
        let ty = self.outcome_type();
        if self.current().returns_errors(self.generic) {
            ty.with(ty.tags - Tags::UNSET)
        } else {
            ty
        }
    }

    /// The same, with the `unset` that stands for an error.
    pub(super) fn outcome_type(&self) -> Type {
        self.current().result.map(|result| self.generic.ty(result)).unwrap_or_default()
    }

    pub(super) fn tags(&self, value: Value) -> Tags {
        self.code.function.tags(value)
    }

    fn inst(&mut self) -> Option<Value> {
        let (inst, args, ty) = (self.current(), self.operands(), self.result_type());
        self.code.site = inst.site;
        let defined_by = |value| self.definitions.get(value).map(|(op, _)| op);
        match inst.op {
            Op::Builtin(builtin) => Some(self.builtin(builtin, args)),
            Op::Call(_) => Some(self.call(inst.op, &args)),
            Op::LoadGlobal(_) => {
                let content = self.code.value(inst.op, &[], ty.exact());
                Some(self.keep_small(content, ty, self.resume()))
            }
            // One check, with room to spare, serves the calls that are inlined into each other.
            Op::Deepen(_) if matches!(defined_by(inst.args[0]), Some(Op::Deepen(_))) => {
                Some(self.code.value(inst.op, &args, ty))
            }
            Op::Deepen(_) => {
                Some(self.code.checked(Op::Deepen(DEPTH_SLACK), &args, ty, self.resume()))
            }
            Op::Routine(Routine::AdoptStorage)
                if defined_by(inst.args[0]) == Some(Op::Builtin(Builtin::NewList)) =>
            {
                None
            }
            op => {
                let mut copy = Inst {
                    result: inst.result.map(|_| self.code.function.new_value(ty)),
                    ..inst.clone()
                };
                copy.map_uses(|value| self.renames.resolve(value));
                let result = copy.result;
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
        let ty = self.outcome_type();
        let is_small = matches!(op, Op::Builtin(Length | LoopEnd | LoopSeek | LoopSize | Ord));
        let result = self.code.value(op, args, if is_small { ty } else { ty.exact() });
        self.finish_effect(result, ty)
    }

    /// Narrows the result of a side effect, which must not be repeated.
    pub(super) fn finish_effect(&mut self, result: Value, ty: Type) -> Value {
        let point = self.point_after();
        let mut exit = self.resume_at(point);
        exit.args
            .iter_mut()
            .filter(|arg| Some(**arg) == self.current().result)
            .for_each(|arg| *arg = result);
        self.keep_small(result, ty, exit)
    }

    pub(super) fn keep_small(&mut self, value: Value, ty: Type, exit: Exit) -> Value {
        if self.tags(value).within(ty.tags) {
            value
        } else {
            self.code.checked(Op::Narrow, &[value], ty, exit)
        }
    }

    fn add_point(&mut self, block: Block, index: usize) {
        self.points.push(Point { block, index, live: self.live.iter().copied().collect() });
    }

    /// Notes that the instruction at hand has a side effect.
    pub(super) fn point_after(&mut self) -> usize {
        if self.points.len() == self.latest_point + 1 {
            self.add_point(self.place.0, self.place.1 + 1);
        }
        self.latest_point + 1
    }

    fn resume_at(&self, point: usize) -> Exit {
        let values = self.points[point].live.iter().map(|&value| self.renames.resolve(value));
        Exit::new(ExitKind::Resume(self.continuation, point as u32), values.collect())
    }

    /// The exit for a case that is rare but may be valid.
    pub(super) fn resume(&self) -> Exit {
        self.resume_at(self.latest_point)
    }

    /// The exit for a case in which the built-in at hand is sure to fail.
    pub(super) fn fail(&self) -> Exit {
        if self.current().returns_errors(self.generic) {
            // The continuation meets the error again, and takes the way to its handler.
            return self.resume();
        }
        let Op::Builtin(builtin) = self.current().op else {
            unreachable!("only built-ins are taken apart")
        };
        Exit::new(ExitKind::Fail(builtin), self.operands())
    }
}
