//! Operation fusion: joins built-ins that a program spells in steps.
//!
//! Assumes generic code. Ensures that the entries put into a new dict under constant keys, before
//! anything else sees it, are part of its literal, so that it is a record like any other; that a short
//! list such as `[0] * 10` is a literal too; and that a number is not turned into a str only to be
//! appended to one.
//!
//! ```text
//! d = NewDict("x", 1)
//! Put(d, "y", 2)         =>    d = NewDict("x", 1, "y", 2)
//! ```

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;
use snask_hir::Builtin;
use snask_ir::{Const, Function, Inst, Key, Op, Tags, Value};

use crate::edit::Renames;

/// A longer list is filled quicker by a loop than by a store for each element.
const MAX_REPEATED: usize = 32;

pub fn run(function: &mut Function) {
    let mut uses = SecondaryMap::<Value, u32>::new();
    function.blocks.values().flat_map(|data| data.uses()).for_each(|value| uses[value] += 1);
    let mut renames = Renames::default();
    for block in function.blocks.keys() {
        // The instructions that nothing has used yet, by their results.
        let mut unseen = FxHashMap::<Value, usize>::default();
        let mut insts: Vec<Option<Inst>> = Vec::new();
        for mut inst in std::mem::take(&mut function[block].insts) {
            let is_sole_use = [0, 1].map(|at| inst.args.get(at).is_some_and(|&it| uses[it] == 1));
            inst.map_uses(|value| renames.resolve(value));
            let maker = |operand: usize| {
                Some(*unseen.get(inst.args.get(operand)?)?).filter(|&at| insts[at].is_some())
            };
            let made = |operand| insts[maker(operand)?].as_ref();
            if made(0).is_some_and(|literal| extends_record(function, literal, &inst)) {
                let mut literal =
                    maker(0).and_then(|at| insts[at].take()).expect("it was just seen");
                let (key, value) = (inst.args[1], inst.args[2]);
                match literal.args.chunks_mut(2).rfind(|entry| entry[0] == key) {
                    Some(entry) => entry[1] = value,
                    None => literal.args.extend([key, value]),
                }
                rename_result(function, &mut literal, &mut renames);
                inst.result
                    .into_iter()
                    .for_each(|result| renames.insert(result, function.constant(Const::None)));
                inst = literal;
            } else if let Some(elements) =
                made(0).filter(|_| is_sole_use[0]).and_then(|list| repeated(function, list, &inst))
            {
                maker(0).into_iter().for_each(|at| insts[at] = None);
                (inst.op, inst.args) = (Op::Builtin(Builtin::NewList), elements.into());
                inst.result.into_iter().for_each(|list| function.set_type(list, Tags::LIST.into()));
            } else if made(1)
                .is_some_and(|text| is_sole_use[1] && appends_number(function, text, &inst))
            {
                inst.args[1] =
                    maker(1).and_then(|at| insts[at].take()).expect("it was just seen").args[0];
                rename_result(function, &mut inst, &mut renames);
            }
            inst.uses().for_each(|value| _ = unseen.remove(&value));
            unseen.extend(inst.result.map(|result| (result, insts.len())));
            insts.push(Some(inst));
        }
        function[block].insts = insts.into_iter().flatten().collect();
    }
    function.map_uses(|value| renames.resolve(value));
}

/// With other operands it is another operation, which the verifier must not compare with the old.
fn rename_result(function: &mut Function, inst: &mut Inst, renames: &mut Renames) {
    if let Some(result) = &mut inst.result {
        let new = function.new_value(function.ty(*result));
        renames.insert(std::mem::replace(result, new), new);
    }
}

/// A literal whose keys are all constant strs cannot fail, and so may be made later.
fn extends_record(function: &Function, literal: &Inst, put: &Inst) -> bool {
    let is_name = |&key: &Value| matches!(function.as_key(key), Some(Key::Str(_)));
    literal.op == Op::Builtin(Builtin::NewDict)
        && matches!(put.op, Op::Builtin(Builtin::Put | Builtin::SetIndex))
        && put.args[2] != put.args[0]
        && literal.args.len() < 2 * crate::passes::infer::type_inference::MAX_FIELDS
        && literal.args.iter().step_by(2).chain([&put.args[1]]).all(is_name)
}

/// The elements of a literal times a small constant. After inference it is too late, since the
/// product has a class of its own.
fn repeated(function: &Function, literal: &Inst, product: &Inst) -> Option<Vec<Value>> {
    let applies = (literal.op, product.op)
        == (Op::Builtin(Builtin::NewList), Op::Builtin(Builtin::Multiply))
        && function.ty(literal.result?).class.is_none()
        && !product.returns_errors(function);
    let times = usize::try_from(function.as_int(*product.args.get(1)?)?).ok()?;
    (applies && times.saturating_mul(literal.args.len()) <= MAX_REPEATED)
        .then(|| literal.args.repeat(times))
}

fn appends_number(function: &Function, text: &Inst, add: &Inst) -> bool {
    (text.op, add.op) == (Op::Builtin(Builtin::ToStr), Op::Builtin(Builtin::Add))
        && function.tags(text.args[0]).within(Tags::NUMBER)
        && function.tags(add.args[0]).within(Tags::STR)
}
