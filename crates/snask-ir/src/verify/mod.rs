//! Checks that a function is well formed: definitions dominate their uses, and every value has
//! only tags that its user can take.

mod frozen;

use cranelift_entity::SecondaryMap;

pub use self::frozen::FrozenTypes;
use crate::analysis::Cfg;
use crate::{Block, FloatOp, Function, Inst, Module, Op, Tags, Terminator, Value};

/// Says what is wrong with a function, if anything is.
pub fn verify(function: &Function) -> Result<(), String> {
    let cfg = Cfg::of(function);
    if !cfg.predecessors(function.entry).is_empty() {
        return Err("an edge leads to the entry".to_owned());
    }
    let mut verifier = Verifier { function, cfg: &cfg, home: SecondaryMap::new() };
    cfg.order.iter().try_for_each(|&block| verifier.block(block))
}

/// Says which of a function's calls passes a value that the callee does not expect, if one does.
pub fn verify_calls(function: &Function, module: &Module) -> Result<(), String> {
    function.insts().try_for_each(|inst| {
        let Op::Call(callee) = inst.op else { return Ok(()) };
        let callee = &module.functions[callee];
        let params = Vec::from_iter(callee.params().iter().map(|&param| callee.tags(param)));
        fit(function, &inst.args, &params).map_err(|fault| format!("{fault}, in {inst:?}"))
    })
}

fn fit(function: &Function, values: &[Value], expected: &[Tags]) -> Result<(), String> {
    if values.len() != expected.len() {
        return Err(format!("{} values stand for {}", values.len(), expected.len()));
    }
    for (&value, &expected) in values.iter().zip(expected) {
        let tags = function.tags(value);
        if !tags.within(expected) {
            return Err(format!("{value} is {tags} where {expected} is expected"));
        }
    }
    Ok(())
}

struct Verifier<'a> {
    function: &'a Function,
    cfg: &'a Cfg,
    /// The block of each value defined so far.
    home: SecondaryMap<Value, Option<Block>>,
}

impl Verifier<'_> {
    fn block(&mut self, block: Block) -> Result<(), String> {
        let data = &self.function[block];
        data.params.iter().try_for_each(|&param| self.define(param, block))?;
        for inst in &data.insts {
            let checked = self.available(inst.uses(), block).and_then(|()| self.inst(inst));
            checked.map_err(|fault| format!("{fault}, in {inst:?}"))?;
            inst.result.map_or(Ok(()), |result| self.define(result, block))?;
        }
        let checked =
            self.available(data.end.uses(), block).and_then(|()| self.terminator(&data.end));
        checked.map_err(|fault| format!("{fault}, in {:?}", data.end))
    }

    fn define(&mut self, value: Value, block: Block) -> Result<(), String> {
        match self.home[value].replace(block) {
            None if !self.function.is_const(value) => Ok(()),
            _ => Err(format!("{value} is defined twice")),
        }
    }

    fn available(&self, mut uses: impl Iterator<Item = Value>, user: Block) -> Result<(), String> {
        let reaches = |value| self.home[value].is_some_and(|home| self.cfg.dominates(home, user));
        let missing = uses.find(|&value| !self.function.is_const(value) && !reaches(value));
        missing.map_or(Ok(()), |value| Err(format!("{value} is used where it is not defined")))
    }

    fn fit(&self, values: &[Value], expected: &[Tags]) -> Result<(), String> {
        fit(self.function, values, expected)
    }

    fn terminator(&self, end: &Terminator) -> Result<(), String> {
        match *end {
            Terminator::Branch(condition, _) => self.fit(&[condition], &[Tags::BOOL])?,
            Terminator::Return(value) => self.fit(&[value], &[self.function.result.tags])?,
            Terminator::Jump(_) | Terminator::Unreachable => {}
        }
        end.edges().iter().try_for_each(|edge| {
            let params =
                self.function[edge.to].params.iter().map(|&param| self.function.tags(param));
            self.fit(&edge.args, &params.collect::<Vec<_>>())
        })
    }

    fn inst(&self, inst: &Inst) -> Result<(), String> {
        let must_exit =
            matches!(inst.op, Op::Guard | Op::Checkpoint | Op::Position | Op::Bounded | Op::Found);
        let may_exit = must_exit
            || matches!(inst.op, Op::Narrow | Op::Int(_) | Op::Deepen(_) | Op::FindField(_));
        match inst.exit {
            Some(_) if !may_exit => Err("the operation cannot exit".to_owned()),
            None if must_exit => Err("the operation needs an exit".to_owned()),
            _ => self.fit(&inst.args, &self.operand_tags(inst)),
        }
    }

    fn operand_tags(&self, inst: &Inst) -> Vec<Tags> {
        let all = |tags| vec![tags; inst.args.len()];
        let result = inst.result.map_or(Tags::EMPTY, |result| self.function.tags(result));
        match inst.op {
            Op::Builtin(_) | Op::NewRecord(..) => all(Tags::ANY),
            Op::Call(_) => all(Tags::ANY_OR_UNSET | Tags::RAW),
            Op::Routine(routine) => routine.params().to_vec(),
            Op::Deepen(_) | Op::FromBits => vec![Tags::RAW],
            Op::Bits(_) | Op::SmallFromBits => vec![Tags::RAW; 2],
            Op::LowBits => vec![Tags::ANY_INT],
            Op::IsAmong => vec![Tags::INT; 3],
            Op::MultiplyModulo => vec![Tags::INT; 4],
            Op::Get(_)
            | Op::LoadGlobal(_)
            | Op::ClearGlobal(_)
            | Op::SaveGlobals(..)
            | Op::RestoreGlobals(..)
            | Op::TakeResumed(_)
            | Op::Checkpoint
            | Op::Mark => vec![],
            Op::Show(_) => all(Tags::ANY_OR_UNSET),
            Op::Set(slot) => vec![self.function.slots[slot].tags],
            Op::StoreGlobal(..) => vec![Tags::ANY_OR_UNSET | Tags::RAW],
            Op::HasTag(_) | Op::Narrow | Op::Retain | Op::Release => {
                vec![Tags::ANY_OR_UNSET]
            }
            Op::Guard | Op::Not | Op::BoolToInt => vec![Tags::BOOL],
            Op::Int(_) if result == Tags::INT_PAIR => vec![result; 2],
            Op::Splat if result == Tags::INT_PAIR => vec![Tags::INT],
            Op::Int(_) | Op::Overflows(_) | Op::IsMultiple | Op::Position | Op::Bounded => {
                vec![Tags::INT; 2]
            }
            Op::Float(FloatOp::Add | FloatOp::Subtract | FloatOp::Multiply | FloatOp::Divide) => {
                vec![result; 2]
            }
            Op::Float(_) | Op::Copy => vec![result],
            Op::Splat | Op::FloatToInt => vec![Tags::FLOAT],
            Op::Compare(_) => {
                let first = self.function.tags(inst.args[0]);
                vec![first.sole_tag().map_or(Tags::RAW, Tags::of_tag); 2]
            }
            Op::Select => vec![Tags::BOOL, result, result],
            Op::IntToFloat | Op::Character | Op::Found => vec![Tags::INT],
            Op::Length if self.function.tags(inst.args[0]) == Tags::LIST => vec![Tags::LIST],
            Op::Length => vec![Tags::STR],
            Op::Pop(_) | Op::HasStorage(_) | Op::WidenedBuffer => vec![Tags::LIST],
            Op::DictLength | Op::DictEnd | Op::KeyTable | Op::FindField(_) => vec![Tags::DICT],
            Op::KeyAt => vec![Tags::DICT, Tags::INT],
            Op::Buffer | Op::InlineBuffer => vec![Tags::COLLECTION],
            Op::Load(_) => vec![Tags::COLLECTION, Tags::RAW, Tags::INT],
            Op::Store(access, _) => {
                vec![
                    Tags::COLLECTION,
                    Tags::RAW,
                    Tags::INT,
                    Tags::held_by(access.storage) | Tags::PAIR,
                ]
            }
            Op::Reserve => vec![Tags::LIST, Tags::INT],
            Op::Push(storage) => vec![Tags::LIST, Tags::held_by(storage)],
            Op::NewList(storage) => all(Tags::held_by(storage)),
            Op::IsWide | Op::TextWord(_) => vec![Tags::STR],
            Op::AppendCode => vec![Tags::STR, Tags::INT],
            Op::CodeAt(_) => vec![Tags::STR, Tags::BOOL, Tags::INT],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Builder, IntOp, Tier};

    /// The verdict on a function that takes a bool and a float, and is to return an int.
    fn verdict(body: impl FnOnce(&mut Builder, [Value; 2]) -> Value) -> Result<(), String> {
        let mut function = Function::new("f".to_owned(), Tier::Fast, Tags::INT.into());
        let entry = function.entry;
        let params = [Tags::BOOL, Tags::FLOAT].map(|tags| function.new_param(entry, tags));
        let mut code = Builder::at(&mut function, entry);
        let result = body(&mut code, params);
        code.end(Terminator::Return(result));
        verify(&function)
    }

    #[test]
    fn sound_code_passes() {
        assert_eq!(
            verdict(|code, [truth, _]| code.value(Op::BoolToInt, &[truth], Tags::INT)),
            Ok(())
        );
    }

    #[test]
    fn an_operand_of_the_wrong_type_is_refused() {
        let fault =
            verdict(|code, [_, float]| code.value(Op::Int(IntOp::Add), &[float; 2], Tags::INT));
        assert!(fault.unwrap_err().contains("is float where int is expected"));
    }

    #[test]
    fn a_value_from_one_arm_is_refused_after_the_join() {
        let fault = verdict(|code, [truth, _]| {
            let (arm, join) = (code.new_block(), code.new_block());
            code.branch(truth, arm, join);
            code.block = arm;
            let int = code.value(Op::BoolToInt, &[truth], Tags::INT);
            code.jump(join, &[]);
            code.block = join;
            int
        });
        assert!(fault.unwrap_err().contains("is used where it is not defined"));
    }

    #[test]
    fn an_index_check_with_no_exit_is_refused() {
        let fault = verdict(|code, _| {
            let one = code.int(1);
            code.value(Op::Bounded, &[one; 2], Tags::INT)
        });
        assert!(fault.unwrap_err().contains("needs an exit"));
    }
}
