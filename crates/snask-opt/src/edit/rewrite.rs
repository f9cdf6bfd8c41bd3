//! Replacing instructions one at a time.

use cranelift_entity::{EntitySet, SecondaryMap};
use smallvec::SmallVec;
use snask_ir::analysis::Cfg;
use snask_ir::{Builder, Function, Inst, Op, Tags, Value};

/// Values that stand for others from now on.
#[derive(Default)]
pub struct Renames {
    new_names: SecondaryMap<Value, Option<Value>>,
}

impl Renames {
    pub fn insert(&mut self, old: Value, new: Value) {
        self.new_names[old] = Some(new);
    }

    pub fn resolve(&self, mut value: Value) -> Value {
        while let Some(new) = self.new_names[value] {
            value = new;
        }
        value
    }
}

type Operands = SmallVec<[Value; 4]>;

/// The operation and operands that each value is the result of.
#[derive(Default)]
pub struct Definitions {
    all: SecondaryMap<Value, Option<(Op, Operands)>>,
    checked_positions: EntitySet<Value>,
}

impl Definitions {
    pub fn of(function: &Function) -> Definitions {
        let mut definitions = Definitions::default();
        function.insts().for_each(|inst| definitions.note(inst));
        definitions
    }

    pub fn note(&mut self, inst: &Inst) {
        if let Some(result) = inst.result {
            self.all[result] = Some((inst.op, inst.args.clone()));
            if inst.exit.is_some()
                && matches!(inst.op, Op::Position | Op::Bounded | Op::Found | Op::FindField(_))
            {
                self.checked_positions.insert(result);
            }
        }
    }

    pub fn get(&self, value: Value) -> Option<(Op, &[Value])> {
        self.all[value].as_ref().map(|(op, args)| (*op, &args[..]))
    }

    /// The value whose tag a condition tests, and the tags that make it true.
    pub fn tag_test(&self, condition: Value) -> Option<(Value, Tags)> {
        let (Op::HasTag(wanted), &[value]) = self.get(condition)? else { return None };
        Some((value, wanted))
    }

    /// Whether it is the position of an element, by a check that exits if there is none.
    pub fn is_checked_position(&self, value: Value) -> bool {
        self.checked_positions.contains(value)
    }

    /// The value that this one is a narrower name for, or else itself.
    pub fn unnarrowed(&self, mut value: Value) -> Value {
        while let Some((Op::Narrow, &[wider])) = self.get(value) {
            value = wider;
        }
        value
    }
}

/// What becomes of an instruction.
pub enum Rewrite {
    Keep,
    Remove,
    /// It is removed, and this value stands for its result.
    Use(Value),
}

impl From<Option<Value>> for Rewrite {
    fn from(value: Option<Value>) -> Rewrite {
        value.map_or(Rewrite::Keep, Rewrite::Use)
    }
}

pub struct Rewriter<'f> {
    /// Adds instructions in front of the one at hand.
    pub code: Builder<'f>,
    /// Of the values defined before it.
    pub definitions: Definitions,
}

/// Shows `rule` every instruction, each after those that define its operands.
pub fn rewrite(function: &mut Function, mut rule: impl FnMut(&mut Rewriter, &mut Inst) -> Rewrite) {
    let order = Cfg::pruning(function).order.clone();
    let mut renames = Renames::default();
    let code = Builder::at(function, order[0]);
    let mut rewriter = Rewriter { code, definitions: Definitions::default() };
    for block in order {
        rewriter.code.block = block;
        for mut inst in std::mem::take(&mut rewriter.code.function[block].insts) {
            inst.map_uses(|value| renames.resolve(value));
            rewriter.code.site = inst.site;
            let first_new = rewriter.code.function[block].insts.len();
            let outcome = rule(&mut rewriter, &mut inst);
            let insts = &mut rewriter.code.function[block].insts;
            match (outcome, inst.result) {
                (Rewrite::Keep, _) => insts.push(inst),
                (Rewrite::Use(value), Some(result)) => renames.insert(result, value),
                (Rewrite::Use(_) | Rewrite::Remove, _) => {}
            }
            insts[first_new..].iter().for_each(|inst| rewriter.definitions.note(inst));
        }
        rewriter.code.function[block].end.map_uses(|value| renames.resolve(value));
    }
}
