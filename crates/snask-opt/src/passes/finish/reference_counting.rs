//! Reference-count insertion, with borrowing.
//!
//! Assumes that no other pass follows. Ensures that every reference that the function owns is
//! given away or released exactly once, straight after its last use, and that each exit that
//! resumes elsewhere lists the references held at that point.
//!
//! ```text
//! xs = NewList(1)          xs = NewList(1)
//! n = Length(xs)     =>    n = Length(xs); Release(xs)
//! ```

use cranelift_entity::PrimaryMap;
use snask_ir::analysis::{Cfg, Effects, LiveSet, Liveness};
use snask_ir::{Block, ExitKind, FuncId, Function, Inst, Module, Op, Tags, Terminator, Value};

use crate::analysis::Ownership;

/// For each function, its [`Function::owned_params`].
pub type Conventions = PrimaryMap<FuncId, Vec<bool>>;

pub fn conventions(module: &Module) -> Conventions {
    module.functions.values().map(|function| function.owned_params.clone()).collect()
}

pub fn run(function: &mut Function, effects: &Effects, conventions: &Conventions) {
    let cfg = Cfg::pruning(function);
    let ownership = Ownership::of(function, &cfg, effects);
    let liveness = Liveness::of(function, &cfg, |value| ownership.owner(value));
    for &block in &cfg.order {
        let mut live = liveness.live_out(function, block);
        live.extend(function[block].end.uses().filter_map(|value| ownership.owner(value)));
        let mut counter =
            Counter { function, ownership: &ownership, conventions, live, reversed: Vec::new() };
        counter.terminator(block, &liveness);
        counter.body(block);
    }
}

/// Goes through one block backwards.
struct Counter<'a> {
    function: &'a mut Function,
    ownership: &'a Ownership,
    conventions: &'a Conventions,
    /// The references that are still needed after this point.
    live: LiveSet,
    reversed: Vec<Inst>,
}

impl Counter<'_> {
    fn terminator(&mut self, block: Block, liveness: &Liveness) {
        let at_end = match self.function[block].end.clone() {
            Terminator::Unreachable => Vec::new(),
            Terminator::Return(value) => self.leave(&[value], &LiveSet::new()),
            Terminator::Jump(edge) => self.leave(&edge.args, liveness.live_in(edge.to)),
            Terminator::Branch(_, edges) => {
                for (index, edge) in edges.iter().enumerate() {
                    let counts = self.leave(&edge.args, liveness.live_in(edge.to));
                    if !counts.is_empty() {
                        let middle = self.function.split_edge(block, index);
                        self.function[middle].insts = counts;
                    }
                }
                Vec::new()
            }
        };
        self.reversed.extend(at_end.into_iter().rev());
    }

    /// The counts for leaving the block with these values, when only `kept` is needed later.
    fn leave(&self, passed: &[Value], kept: &LiveSet) -> Vec<Inst> {
        let mut spare = &self.live - kept;
        let retained = passed.iter().filter(|&&value| self.needs_retaining(value, &mut spare));
        let mut counts = Vec::from_iter(retained.map(|&value| count(Op::Retain, value)));
        counts.extend(spare.into_iter().map(|value| count(Op::Release, value)));
        counts
    }

    /// Whether giving a value away takes a new reference. If not, it may take a spare one.
    fn needs_retaining(&self, value: Value, spare: &mut LiveSet) -> bool {
        self.function.tags(value).overlaps(Tags::COUNTED)
            && !spare.remove(&self.ownership.root(value))
    }

    fn body(mut self, block: Block) {
        for inst in std::mem::take(&mut self.function[block].insts).into_iter().rev() {
            self.inst(inst);
        }
        for param in self.function[block].params.clone() {
            self.define(param);
        }
        self.reversed.reverse();
        self.function[block].insts = self.reversed;
    }

    fn define(&mut self, value: Value) {
        if self.ownership.is_owned(value) && !self.live.remove(&value) {
            self.reversed.push(count(Op::Release, value));
        }
    }

    fn inst(&mut self, mut inst: Inst) {
        let owner = |value| self.ownership.owner(value);
        let consumes = |operand: usize| match inst.op {
            Op::Call(callee) => self.conventions[callee].get(operand) == Some(&true),
            op => op.consumes(operand),
        };
        let (given, lent): (Vec<_>, Vec<_>) =
            inst.args.iter().enumerate().partition(|&(operand, _)| consumes(operand));
        let lent = LiveSet::from_iter(lent.iter().filter_map(|&(_, &value)| owner(value)));
        let dying =
            LiveSet::from_iter(inst.uses().filter_map(owner).filter(|v| !self.live.contains(v)));
        let mut spare = &dying - &lent;
        let mut retained = Vec::from_iter(given.iter().map(|&(_, &value)| value));
        retained.retain(|&value| self.needs_retaining(value, &mut spare));

        for &value in dying.iter().filter(|value| lent.contains(value) || spare.contains(value)) {
            let released = self.narrowest_name(value, &inst);
            if self.function.tags(released).overlaps(Tags::COUNTED) {
                self.reversed.push(count(Op::Release, released));
            }
        }
        if let Some(result) = inst.result {
            self.define(result);
            if self.ownership.is_retained_when_read(result) {
                self.reversed.push(count(Op::Retain, result));
            }
        }
        self.live.extend(dying);
        if let Some(exit) =
            inst.exit.as_mut().filter(|exit| !matches!(exit.kind, ExitKind::Fail(_)))
        {
            exit.owned = self.live.iter().copied().collect();
        }
        self.reversed.push(inst);
        self.reversed.extend(retained.into_iter().map(|value| count(Op::Retain, value)));
    }

    /// The alias of `root` that an instruction knows most about, which is the cheapest to release.
    fn narrowest_name(&self, root: Value, inst: &Inst) -> Value {
        let is_alias = |value: &Value| self.ownership.root(*value) == root;
        match inst.result {
            Some(narrowed) if inst.op == Op::Narrow && is_alias(&inst.args[0]) => narrowed,
            _ => inst.args.iter().copied().find(is_alias).unwrap_or(root),
        }
    }
}

fn count(op: Op, value: Value) -> Inst {
    Inst::new(None, op, &[value], None)
}
