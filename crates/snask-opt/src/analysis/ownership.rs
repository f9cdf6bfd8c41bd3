//! Borrow inference: which values a function must hold a reference to, and which it can borrow.
//!
//! Constants and borrowed parameters outlive the call. A value read from a global or a collection is
//! borrowed from there, with two exceptions: that place may be overwritten while the value is still
//! in use, or the borrow would keep a dead collection alive through a loop or a call.

use cranelift_entity::SecondaryMap;
use snask_ir::analysis::{Cfg, Effects, LiveSet, Liveness};
use snask_ir::{Function, Inst, Op, Place, Tags, Value};

#[derive(Clone, Copy, Default, PartialEq)]
enum Hold {
    /// It needs no count, or outlives the call.
    #[default]
    Lasting,
    /// It comes with a reference.
    Owned,
    /// It is read from memory, and gets a reference of its own at once.
    Retained,
    /// It stays in this place, of this collection, for as long as it is used.
    Borrowed(Place, Option<Value>),
    /// It is this value under narrower tags.
    Alias(Value),
}

pub struct Ownership {
    holds: SecondaryMap<Value, Hold>,
}

impl Ownership {
    pub fn of(function: &Function, cfg: &Cfg, effects: &Effects) -> Ownership {
        let mut ownership = Ownership { holds: SecondaryMap::new() };
        let is_counted = |value: &Value| function.tags(*value).overlaps(Tags::COUNTED);
        for &block in &cfg.order {
            for (index, param) in function[block].params.iter().enumerate() {
                if is_counted(param) && (block != function.entry || function.owns_param(index)) {
                    ownership.holds[*param] = Hold::Owned;
                }
            }
            for inst in &function[block].insts {
                if let Some(result) = inst.result.filter(is_counted) {
                    ownership.holds[result] = ownership.hold_of_result(inst, function);
                }
            }
        }
        for value in ownership.overwritten_in_use(function, cfg, effects) {
            ownership.holds[value] = Hold::Retained;
        }
        for value in ownership.outliving_their_owners(function, cfg) {
            ownership.holds[value] = Hold::Retained;
        }
        ownership
    }

    fn hold_of_result(&self, inst: &Inst, function: &Function) -> Hold {
        match (inst.op, inst.reads(function)) {
            (Op::Narrow, _) => Hold::Alias(self.root(inst.args[0])),
            (_, Some(place)) => Hold::Borrowed(place, inst.args.first().map(|&arg| self.root(arg))),
            (_, None) => Hold::Owned,
        }
    }

    /// The value that stands for this one and all its aliases.
    pub fn root(&self, value: Value) -> Value {
        match self.holds[value] {
            Hold::Alias(root) => root,
            _ => value,
        }
    }

    pub fn is_owned(&self, root: Value) -> bool {
        matches!(self.holds[root], Hold::Owned | Hold::Retained)
    }

    pub fn is_retained_when_read(&self, value: Value) -> bool {
        self.holds[value] == Hold::Retained
    }

    /// The reference that keeps a value alive, unless it outlives the call.
    pub fn owner(&self, value: Value) -> Option<Value> {
        self.lenders(value).last().filter(|&root| self.is_owned(root))
    }

    /// A value's root, then the collection that it is borrowed from, and so on outwards.
    fn lenders(&self, value: Value) -> impl Iterator<Item = Value> {
        std::iter::successors(Some(self.root(value)), |&root| match self.holds[root] {
            Hold::Borrowed(_, collection) => collection,
            _ => None,
        })
    }

    fn overwritten_in_use(&self, function: &Function, cfg: &Cfg, effects: &Effects) -> LiveSet {
        let borrowed = |value| {
            self.lenders(value).filter(|&root| matches!(self.holds[root], Hold::Borrowed(..)))
        };
        let liveness = Liveness::of(function, cfg, borrowed);
        let mut overwritten = LiveSet::new();
        for &block in &cfg.order {
            let mut live = liveness.live_out(function, block);
            live.extend(function[block].end.uses().flat_map(borrowed));
            for inst in function[block].insts.iter().rev() {
                inst.result.map(|result| live.remove(&result));
                live.extend(inst.uses().flat_map(borrowed));
                let writes = effects.writes(inst, function);
                if !writes.is_empty() {
                    overwritten.extend(live.iter().filter(|&&value| {
                        matches!(self.holds[value], Hold::Borrowed(place, _) if writes.touches(place))
                    }));
                }
            }
        }
        overwritten
    }

    /// The borrowed values that are in use at a loop header or during a call, when nothing else needs
    /// the reference that keeps them alive.
    fn outliving_their_owners(&self, function: &Function, cfg: &Cfg) -> LiveSet {
        let tracked = |value| self.owner(value).map(|_| self.root(value));
        let liveness = Liveness::of(function, cfg, tracked);
        let mut outliving = LiveSet::new();
        let mut inspect = |live: &LiveSet| {
            let is_orphan =
                |&&value: &&Value| self.owner(value).is_some_and(|it| !live.contains(&it));
            outliving.extend(live.iter().filter(is_orphan));
        };
        for &block in &cfg.order {
            let mut live = liveness.live_out(function, block);
            live.extend(function[block].end.uses().filter_map(tracked));
            for inst in function[block].insts.iter().rev() {
                inst.result.map(|result| live.remove(&result));
                live.extend(inst.uses().filter_map(tracked));
                if let Op::Call(_) = inst.op {
                    inspect(&live);
                }
            }
            if cfg.is_loop_header(block) {
                inspect(&live);
            }
        }
        outliving
    }
}
