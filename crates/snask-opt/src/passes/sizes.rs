//! Makes exact code report the big ints that it puts in lists and dicts.
//!
//! Fast code does not test the elements that it reads for being big. It tests one flag for their
//! whole class, which stays out of its loops. Assumes exact code with inferred classes. Ensures
//! that the flag is raised before a big int enters a collection of the class.

use snask_hir::Builtin;
use snask_ir::{Function, Inst, Op, Tags, Value};

use crate::edit::{Rewrite, rewrite};
use crate::infer::Classes;

pub fn run(function: &mut Function, classes: &Classes) {
    rewrite(function, |rewriter, inst| {
        let code = &mut rewriter.code;
        if let Some((collection, inputs)) = filling(code.function, inst)
            && let Some(flag) =
                code.function.ty(collection).class.and_then(|class| classes.big_flag(class))
        {
            for &input in inputs {
                if code.function.tags(input).overlaps(Tags::BIG) {
                    code.effect(Op::NoteIfBig(flag), &[input]);
                }
            }
        }
        Rewrite::Keep
    });
}

/// The collection that an instruction fills, and the values that it does so from.
fn filling<'i>(function: &Function, inst: &'i Inst) -> Option<(Value, &'i [Value])> {
    use Builtin::{Append, Insert, NewDict, NewList, Put, Range, SetIndex};
    match inst.op {
        Op::NewRecord(_) | Op::Builtin(NewList | NewDict | Range) => {
            Some((inst.result?, &inst.args))
        }
        Op::Builtin(SetIndex | Put | Append | Insert) => {
            let has_keys = function.tags(inst.args[0]).overlaps(Tags::DICT);
            Some((inst.args[0], &inst.args[if has_keys { 1 } else { inst.args.len() - 1 }..]))
        }
        _ => None,
    }
}
