//! The exact code that stands behind a fast function.
//!
//! A *twin* is the generic function with a way in at each point that the fast one resumes at. It
//! takes the number of the point, and finds the live values where the exit left them. An *adapter*
//! lets exact code, whose ints may be of any size, call a fast function.

use std::collections::BTreeSet;

use snask_ir::{Builder, Cond, Exit, ExitKind, FuncId, Function, Op, Tags, Terminator, Tier, ssa};

use crate::passes::flow;
use crate::specialise::Point;

/// Drops the assumption that ints fit 64 bits.
pub fn make_exact(function: &mut Function) {
    for value in function.values() {
        if !function.is_const(value) {
            function.set_type(value, function.ty(value).exact());
        }
    }
    function.result = function.result.exact();
}

pub fn needs_adapter(function: &Function) -> bool {
    function.params().iter().any(|&param| function.ty(param) != function.ty(param).exact())
}

pub fn adapter(fast: &Function, id: FuncId, twin: FuncId, entry: &Point) -> Function {
    let mut adapter = Function::new(fast.name.clone(), Tier::Fast, fast.result);
    let block = adapter.entry;
    let mut code = Builder::at(&mut adapter, block);
    let types = Vec::from_iter(fast.params().iter().map(|&param| fast.ty(param)));
    let params = Vec::from_iter(types.iter().map(|ty| code.function.new_param(block, ty.exact())));
    let own =
        |value| fast.params().iter().position(|param| param == value).map(|index| params[index]);
    let exit = Exit::new(ExitKind::Resume(twin, 0), entry.live.iter().filter_map(own).collect());
    let narrowed = params.iter().zip(types).map(|(&param, ty)| match ty == ty.exact() {
        true => param,
        false => code.checked(Op::Narrow, &[param], ty, exit.clone()),
    });
    let args = Vec::from_iter(narrowed);
    let result = code.value(Op::Call(id), &args, fast.result);
    code.end(Terminator::Return(result));
    adapter
}

pub fn twin(mut generic: Function, points: &[Point], fast: &Function) -> Function {
    let resumed = fast.insts().filter_map(|inst| match inst.exit.as_ref()?.kind {
        ExitKind::Resume(_, point) => Some(point as usize),
        ExitKind::Fail(_) => None,
    });
    let used = BTreeSet::from_iter(resumed.chain(needs_adapter(fast).then_some(0)));

    make_exact(&mut generic);
    // Backwards, so that splitting a block leaves the points before the split where they are.
    let split =
        |&number: &usize| (number, generic.split_block(points[number].block, points[number].index));
    let landings = Vec::from_iter(used.iter().rev().map(split));
    let slots =
        ssa::demote(&mut generic, used.iter().flat_map(|&number| points[number].live.clone()));

    let entry = generic.new_block();
    generic.entry = entry;
    let mut code = Builder::at(&mut generic, entry);
    let wanted = code.function.new_param(entry, Tags::INT);
    // A search by halves keeps the dominator tree shallow.
    let mut searches = vec![(entry, &landings[..])];
    while let Some((block, landings)) = searches.pop() {
        code.block = block;
        match *landings {
            [] => {}
            [(number, landing)] => {
                for (index, value) in points[number].live.iter().enumerate() {
                    let passed =
                        code.value(Op::TakeResumed(index as u32), &[], code.function.ty(*value));
                    code.effect(Op::Set(slots[value]), &[passed]);
                }
                code.jump(landing, &[]);
            }
            _ => {
                let (later, earlier) = landings.split_at(landings.len() / 2);
                let (middle, above, below) =
                    (code.int(earlier[0].0 as i64), code.new_block(), code.new_block());
                let is_later = code.compare(Cond::Greater, wanted, middle);
                code.branch(is_later, above, below);
                searches.extend([(above, later), (below, earlier)]);
            }
        }
    }
    ssa::promote_slots(&mut generic);
    flow::run(&mut generic);
    generic
}
