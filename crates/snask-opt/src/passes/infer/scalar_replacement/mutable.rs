//! Objects that have one name, and are only read and written at constant places.

use std::collections::BTreeMap;

use snask_hir::Builtin;
use snask_ir::{Const, Function, Inst, Literals, Op, Slot, Type, Value, ssa};

use super::{Shape, join};
use crate::edit::{Rewrite, rewrite};

enum Use {
    Read(usize),
    Write(usize),
}

pub(super) fn run(function: &mut Function, literals: &Literals) {
    let mut objects = BTreeMap::<Value, (Shape, Vec<Type>)>::new();
    for inst in function.insts() {
        let fields = || inst.args.iter().map(|&arg| function.ty(arg)).collect();
        objects.extend(inst.result.zip(Shape::of(inst).map(|shape| (shape, fields()))));
    }
    for data in function.blocks.values() {
        for inst in &data.insts {
            let object = inst.args.first().and_then(|first| objects.get_mut(first));
            let found = object.and_then(|(shape, fields)| {
                let found = field_use(inst, *shape, function, literals)?;
                if let Use::Write(field) = found {
                    fields[field] = join(fields[field], function.ty(inst.args[2]));
                }
                Some(found)
            });
            inst.uses().skip(usize::from(found.is_some())).for_each(|it| _ = objects.remove(&it));
        }
        data.end.uses().for_each(|escaping| _ = objects.remove(&escaping));
    }
    if objects.is_empty() {
        return;
    }
    let with_slots = |(object, (shape, fields)): (Value, (Shape, Vec<Type>))| {
        (object, (shape, fields.into_iter().map(|ty| function.slots.push(ty)).collect()))
    };
    let objects: BTreeMap<Value, (Shape, Vec<Slot>)> =
        objects.into_iter().map(with_slots).collect();
    rewrite(function, |rewriter, inst| {
        let code = &mut rewriter.code;
        if let Some((_, slots)) = inst.result.and_then(|made| objects.get(&made)) {
            slots.iter().zip(&inst.args).for_each(|(&slot, &it)| code.effect(Op::Set(slot), &[it]));
            return Rewrite::Remove;
        }
        let Some((shape, slots)) = inst.args.first().and_then(|first| objects.get(first)) else {
            return Rewrite::Keep;
        };
        Rewrite::Use(
            match field_use(inst, *shape, code.function, literals).expect("it has no other") {
                Use::Read(field) => {
                    let ty = code.function.slots[slots[field]];
                    code.value(Op::Get(slots[field]), &[], ty)
                }
                Use::Write(field) => {
                    code.effect(Op::Set(slots[field]), &inst.args[2..]);
                    code.constant(Const::None)
                }
            },
        )
    });
    ssa::promote_slots(function);
}

/// What an instruction does with its first operand, if it only reaches one field.
fn field_use(inst: &Inst, shape: Shape, function: &Function, literals: &Literals) -> Option<Use> {
    let field = shape.field(*inst.args.get(1)?, function, literals)?;
    match (inst.op, shape.maker) {
        (Op::Builtin(Builtin::Index), _) => Some(Use::Read(field)),
        (Op::Builtin(Builtin::SetIndex), _) | (Op::Builtin(Builtin::Put), Op::NewRecord(..)) => {
            Some(Use::Write(field))
        }
        _ => None,
    }
}
