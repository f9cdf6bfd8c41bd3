//! Write barriers: exact code reports the big ints that it puts in lists and dicts.
//!
//! Fast code does not test each element that it reads for being big. It tests one flag for their
//! whole class, and that test stays out of its loops. Assumes exact code with inferred classes.
//! Ensures that the flag is raised before a big int enters a collection of the class.
//!
//! ```text
//! Append(xs, v)    =>    NoteIfBig flag(v); Append(xs, v)
//! ```

use snask_ir::{Function, Op, Tags};

use crate::edit::{Rewrite, rewrite};
use crate::passes::infer::type_inference::Classes;

pub fn run(function: &mut Function, classes: &Classes) {
    rewrite(function, |rewriter, inst| {
        let code = &mut rewriter.code;
        if let Some((collection, inputs)) = inst.fills(code.function)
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
