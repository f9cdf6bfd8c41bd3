//! Call selection: a built-in whose operands have known types becomes a call of the routine for
//! that one case, which takes them in registers.
//!
//! Assumes that no pass follows which looks for built-ins. Ensures that a `+` whose first operand may
//! be a str or a list takes over that operand, so that it can grow in place when the runtime sees
//! that it has the only reference.
//!
//! ```text
//! t = builtin Add(s, x); Release(s)    =>    t = routine AppendStr(s, x)
//! ```

use snask_hir::Builtin;
use snask_ir::{Const, Function, Inst, Op, Routine, Tags};

pub fn run(function: &mut Function) {
    for block in function.blocks.keys() {
        let mut insts = std::mem::take(&mut function[block].insts);
        for inst in &mut insts {
            // A routine cannot return an error.
            if !inst.returns_errors(function) {
                select(function, inst);
            }
        }
        function[block].insts = insts;
    }
}

fn select(function: &mut Function, inst: &mut Inst) {
    let Op::Builtin(builtin) = inst.op else { return };
    let (builtin, args) = match (builtin, &inst.args[..]) {
        (Builtin::Slice, &[list, from])
            if function.tags(list) == Tags::LIST && function.as_int(from) == Some(0) =>
        {
            (Builtin::Copy, vec![list])
        }
        (Builtin::Slice, &[items, from]) => {
            (builtin, vec![items, from, function.constant(Const::Int(i64::MAX))])
        }
        (_, args) => (builtin, args.to_vec()),
    };
    let fits = |routine: &Routine| {
        routine.params().len() == args.len()
            && args
                .iter()
                .zip(routine.params())
                .all(|(&arg, &taken)| function.tags(arg).within(taken))
            && (*routine != Routine::Add || function.tags(args[0]).overlaps(Tags::STR | Tags::LIST))
    };
    if let Some(routine) = routines_for(builtin).iter().copied().find(fits) {
        (inst.op, inst.args) = (Op::Routine(routine), args.into());
    }
}

/// The most specific first.
fn routines_for(builtin: Builtin) -> &'static [Routine] {
    use Routine::*;
    match builtin {
        Builtin::Add => &[AppendStr, AppendText, AppendList, Add],
        Builtin::Multiply => &[RepeatStr, RepeatList],
        Builtin::Less => &[ListLess],
        Builtin::Greater => &[ListGreater],
        Builtin::Slice => &[SliceStr, SliceList],
        Builtin::Copy => &[CopyList],
        Builtin::Pluck => &[PluckList],
        Builtin::IndexOf => &[ListFind],
        Builtin::Contains => &[ListHas, StrHas],
        Builtin::ToStr => &[IntToStr],
        Builtin::ToInt => &[StrToInt],
        Builtin::StartsWith => &[StartsWith],
        Builtin::EndsWith => &[EndsWith],
        _ => &[],
    }
}
