//! Loop-invariant code motion: moves what is the same in every round of a loop in front of it.
//!
//! Assumes fast code whose preheaders end with a checkpoint. Ensures that a check which has moved
//! resumes at that checkpoint when it fails, so that the rounds before the error still run. A check
//! moves only if every round makes it, or if it is never expected to fail.
//!
//! ```text
//! loop:                        n = Length(xs)
//!   n = Length(xs)       =>    loop:
//!   Position(i, n)               Position(i, n)
//! ```

use rustc_hash::FxHashSet;
use snask_abi::Storage;
use snask_ir::analysis::{Cfg, Effects, Loop, Loops};
use snask_ir::{Builder, Cond, Exit, Function, Inst, Op, Place, Tags, Value, Writes};

use crate::edit::Definitions;

/// What is moved out stays live through the whole loop, so moving all of a long loop's invariants
/// would make compile time quadratic. Beyond this many, they would not have registers anyway.
const MAX_MOVED: usize = 96;
/// A loop with more instructions than this gains little from any, and gets a quarter as many.
const LONG: usize = 1500;

pub fn run(function: &mut Function, effects: &Effects) {
    let (cfg, loops) = Loops::with_preheaders(function);
    let definitions = Definitions::of(function);
    for each in loops.all.iter() {
        let preheader = each.preheader(&cfg);
        let Some(checkpoint) = function[preheader].insts.pop_if(|last| last.op == Op::Checkpoint)
        else {
            continue;
        };
        let mut written = Writes::default();
        for &block in &each.blocks {
            function[block]
                .insts
                .iter()
                .for_each(|inst| written.add(&effects.writes(inst, function)));
        }
        let exit = checkpoint.exit.as_deref().expect("a checkpoint has an exit");
        let varying = each.definitions(function);
        Hoister {
            code: Builder::at(function, preheader),
            definitions: &definitions,
            exit,
            written,
            varying,
        }
        .hoist_from(each, &cfg);
        function[preheader].insts.push(checkpoint);
    }
}

struct Hoister<'a> {
    /// Adds to the preheader.
    code: Builder<'a>,
    definitions: &'a Definitions,
    exit: &'a Exit,
    written: Writes,
    varying: FxHashSet<Value>,
}

impl Hoister<'_> {
    fn hoist_from(&mut self, each: &Loop, cfg: &Cfg) {
        let mut room = if each.size(self.code.function) > LONG { MAX_MOVED / 4 } else { MAX_MOVED };
        for &block in &each.blocks {
            let is_in_every_round = each.latches.iter().all(|&latch| cfg.dominates(block, latch));
            for inst in std::mem::take(&mut self.code.function[block].insts) {
                let is_worthwhile = !self.code.function[block].cold && self.is_invariant(&inst);
                if room > 0 && is_worthwhile && self.may_run_early(&inst, is_in_every_round) {
                    room -= 1;
                    self.hoist(inst);
                } else {
                    self.code.function[block].insts.push(inst);
                }
            }
        }
    }

    fn is_invariant(&self, inst: &Inst) -> bool {
        inst.op.is_repeatable()
            && !inst.args.iter().any(|arg| self.varying.contains(arg))
            && !inst.reads(self.code.function).is_some_and(|place| self.written.touches(place))
    }

    fn may_run_early(&self, inst: &Inst, is_in_every_round: bool) -> bool {
        let made_by = |value| self.definitions.get(value).map(|(op, _)| op);
        let is_checked = |position| self.definitions.is_checked_position(position);
        match inst.op {
            Op::Load(access) => {
                let class = self.code.function.ty(inst.args[0]).class;
                // The test of the storage must move too, or be one that the load can do without.
                let may_be_widened = access.storage == Storage::Ints || access.is_guessed;
                !(may_be_widened && self.written.touches(Place::Storage(class)))
                    && (is_in_every_round || !access.is_guessed)
                    && (access.always_present || is_checked(inst.args[2]))
            }
            // What makes these safe may be a test that stays behind.
            Op::KeyAt | Op::MultiplyModulo => false,
            Op::CodeAt(_) => {
                is_checked(inst.args[2]) || self.code.function.tags(inst.args[0]) == Tags::CHAR
            }
            Op::Guard if matches!(made_by(inst.args[0]), Some(Op::HasStorage(Storage::Ints))) => {
                true
            }
            Op::Narrow => {
                is_in_every_round
                    || (inst.exit.is_some() && !inst.may_fail() && self.drops_only_big(inst))
            }
            Op::Routine(_) | Op::FindField(_) => is_in_every_round,
            Op::Int(op) if op.divides() => is_in_every_round,
            _ => is_in_every_round || inst.exit.is_none(),
        }
    }

    fn drops_only_big(&self, narrow: &Inst) -> bool {
        let tags = |value| self.code.function.tags(value);
        // A parameter may be an int that has already grown, and that only some rounds use.
        !self.code.function.params().contains(&narrow.args[0])
            && narrow.result.is_some_and(|result| tags(narrow.args[0]).within(tags(result).exact()))
    }

    fn hoist(&mut self, mut inst: Inst) {
        // What made these safe may be a branch that stays behind.
        let relies_on_branch = match inst.op {
            Op::Int(op) if op.divides() => {
                let zero = self.code.int(0);
                let is_divisor = self.code.compare(Cond::NotEqual, inst.args[1], zero);
                self.code.guard(is_divisor, self.exit.clone());
                true
            }
            op => op == Op::Narrow,
        };
        if relies_on_branch || inst.exit.is_some() {
            inst.exit = Some(Box::new(self.exit.clone()));
        }
        inst.result.map(|result| self.varying.remove(&result));
        self.code.function[self.code.block].insts.push(inst);
    }
}
