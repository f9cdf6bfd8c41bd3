//! Checks that a pass has widened no type.
//!
//! Inference derives the types of results, globals and collections from those of operands. If a
//! later pass gave an operand a wider type, all of these would silently be wrong.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use crate::{Function, GlobalId, Inst, Op, Tags, Type, Value};

/// The types in a function before a pass.
pub struct FrozenTypes {
    values: Vec<(Value, Type)>,
    /// For the result of each generic operation, that operation and the tags of its operands.
    operations: SecondaryMap<Value, Option<(Op, Vec<Tags>)>>,
    /// All that the function stores in each global.
    stored: FxHashMap<GlobalId, Tags>,
}

impl FrozenTypes {
    pub fn of(function: &Function) -> FrozenTypes {
        let mut operations = SecondaryMap::new();
        let mut stored = FxHashMap::<GlobalId, Tags>::default();
        for inst in function.insts() {
            let operands = || inst.args.iter().map(|&arg| function.tags(arg));
            match (inst.op, inst.result) {
                (Op::Builtin(_) | Op::NewList(_) | Op::NewRecord(..), Some(result)) => {
                    operations[result] = Some((inst.op, operands().collect()));
                }
                (Op::StoreGlobal(global, _), _) => {
                    operands().for_each(|tags| *stored.entry(global).or_default() |= tags);
                }
                _ => {}
            }
        }
        let values = function.values().map(|value| (value, function.ty(value))).collect();
        FrozenTypes { values, operations, stored }
    }

    /// Says what is wider in the same function after the pass, if anything is.
    pub fn check(&self, function: &Function) -> Result<(), String> {
        for &(value, old) in &self.values {
            let new = function.ty(value);
            if !new.tags.within(old.tags) || new != old.with(new.tags) {
                return Err(format!("{value} was {old}, and is now {new}"));
            }
        }
        function.insts().try_for_each(|inst| {
            for (&arg, &old) in inst.args.iter().zip(self.old_operands(inst)) {
                let new = function.tags(arg);
                if !new.within(old) {
                    return Err(format!("an operand was {old}, and is now {new}, in {inst:?}"));
                }
            }
            Ok(())
        })
    }

    fn old_operands(&self, inst: &Inst) -> &[Tags] {
        let before = inst.result.and_then(|result| self.operations[result].as_ref());
        match (inst.op, before) {
            (Op::StoreGlobal(global, _), _) => {
                self.stored.get(&global).map(std::slice::from_ref).unwrap_or_default()
            }
            (op, Some((old, operands))) if op == *old => operands,
            _ => &[],
        }
    }
}

#[cfg(test)]
mod tests {
    use snask_hir::Builtin;

    use super::*;
    use crate::{Builder, Const, Tier};

    /// The verdict on a change to a function that prints its parameter, an int or a bool.
    fn verdict(change: impl FnOnce(&mut Function, Value)) -> Result<(), String> {
        let mut function = Function::new("f".to_owned(), Tier::Exact, Tags::NONE.into());
        let entry = function.entry;
        let param = function.new_param(entry, Tags::INT | Tags::BOOL);
        Builder::at(&mut function, entry).value(Op::Builtin(Builtin::Print), &[param], Tags::NONE);
        let frozen = FrozenTypes::of(&function);
        change(&mut function, param);
        frozen.check(&function)
    }

    fn replace_by(constant: Const) -> impl FnOnce(&mut Function, Value) {
        move |function, _| {
            let constant = function.constant(constant);
            function.map_uses(|_| constant);
        }
    }

    #[test]
    fn types_may_narrow() {
        assert_eq!(verdict(|function, param| function.set_type(param, Tags::INT.into())), Ok(()));
        assert_eq!(verdict(replace_by(Const::Int(1))), Ok(()));
    }

    #[test]
    fn a_value_may_not_gain_a_tag() {
        let fault = verdict(|function, param| function.set_type(param, Tags::NUMBER.into()));
        assert!(fault.unwrap_err().contains("was bool|int, and is now"));
    }

    #[test]
    fn an_operand_may_not_be_replaced_by_one_of_another_type() {
        let fault = verdict(replace_by(Const::float(1.0)));
        assert!(fault.unwrap_err().contains("an operand was bool|int, and is now float"));
    }
}
