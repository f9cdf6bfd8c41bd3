//! Live-range splitting: a loop that makes no call works on copies of the numbers that it carries.
//!
//! The register allocator takes a total for one value from before its loop until after it, so a call
//! anywhere on that way can send it through memory in every round. That happens to floats, for which
//! no register outlasts a call, and to ints that are tagged outside the loop.
//!
//! Assumes finished fast code. Ensures that the copies are made around the outermost such loop, so
//! that a short loop within it pays nothing.
//!
//! ```text
//! loop(t): t += x; print(t)    =>    loop(Copy(t)): t += x; print(Copy(t))
//! ```

use rustc_hash::FxHashSet;
use snask_ir::analysis::{Loop, Loops};
use snask_ir::{Block, Builder, Function, Inst, Op, Repr, Tags, Value};

use crate::edit::close_loops;

pub fn run(function: &mut Function) {
    let (cfg, loops) = Loops::with_preheaders(function);
    let narrowings = function.insts().filter(|inst| inst.op == Op::Narrow);
    let narrowed = FxHashSet::from_iter(narrowings.filter_map(|inst| inst.result));
    let needs_copy =
        |function: &Function, arg| is_at_risk(function, arg, || narrowed.contains(&arg));
    let makes_call = |&block: &Block| function[block].insts.iter().any(|inst| inst.op.is_call());
    let (mut chosen, mut isolated) = (Vec::<&Loop>::new(), FxHashSet::default());
    for each in loops.all.iter().rev() {
        let entering = &function[each.preheader(&cfg)].end.edges()[0].args;
        if entering.iter().any(|&arg| needs_copy(function, arg))
            && !isolated.contains(&each.header)
            && !each.blocks.iter().any(makes_call)
        {
            chosen.push(each);
            isolated.extend(each.blocks.iter().copied());
        }
    }
    if chosen.is_empty() {
        return;
    }
    close_loops(function, &cfg, &chosen);
    for each in chosen {
        let mut code = Builder::at(function, each.preheader(&cfg));
        let mut args = code.function[code.block].end.edges()[0].args.clone();
        for arg in &mut args {
            if needs_copy(code.function, *arg) && !code.function.is_const(*arg) {
                *arg = code.value(Op::Copy, &[*arg], code.function.tags(*arg));
            }
        }
        code.jump(each.header, &args);
        for (block, index) in each.exits(function) {
            copy_results(function, function[block].end.edges()[index].to);
        }
    }
}

fn is_at_risk(function: &Function, value: Value, is_tagged_outside: impl Fn() -> bool) -> bool {
    function.tags(value) == Tags::FLOAT
        || (function.tags(value) == Tags::INT && is_tagged_outside())
}

/// The parameters of an exit are the values that leave the loop.
fn copy_results(function: &mut Function, exit: Block) {
    let onward = function[exit].end.edges()[0].clone();
    for (position, param) in function[exit].params.clone().into_iter().enumerate() {
        let becomes_tagged = || {
            let mut passed = onward.args.iter().zip(&function[onward.to].params);
            passed.any(|(&arg, &to)| arg == param && function.tags(to).repr() == Repr::Tagged)
        };
        if is_at_risk(function, param, becomes_tagged) {
            let leaving = function.new_value(function.ty(param));
            function[exit].params[position] = leaving;
            function[exit].insts.insert(0, Inst::new(Some(param), Op::Copy, &[leaving], None));
        }
    }
}
