//! Deoptimisation: builds the exact code that a fast function hands over to.
//!
//! A *continuation* is the generic function with a way in at each point that the fast one resumes
//! at. It takes the number of the point, and finds the live values where the exit left them. At the
//! head of each loop it tries to go back to fast code, which returns the next point. An *adapter*
//! lets exact code, whose ints may be of any size, call a fast function.
//!
//! Assumes that the fast functions are final. Ensures that every `resume` exit has its way in, and
//! that no exact function takes an int to fit 64 bits.
//!
//! ```text
//! fast:          c = Int Add(a, b) else resume 3(a, b)
//! continuation:  if point is 3: a, b = TakeResumed; c = builtin Add(a, b); ...
//! ```

use std::cmp::Reverse;
use std::collections::BTreeSet;

use cranelift_entity::SecondaryMap;
use snask_ir::{
    Block, Builder, Cond, Exit, ExitKind, FuncId, Function, Module, Op, Tags, Terminator, Tier,
    Value, ssa,
};

use crate::passes::specialise::{Original, Point, Reentry};
use crate::passes::tidy::simplify_cfg;
use crate::runner::map_on_all_cores;

pub fn run(module: &mut Module, originals: Vec<Original>) {
    let exact = module.functions.values_mut().filter(|function| function.tier == Tier::Exact);
    exact.for_each(make_exact);
    let mut adapters = SecondaryMap::<FuncId, Option<FuncId>>::new();
    for Original { id, continuation, points, .. } in &originals {
        if needs_adapter(&module.functions[*id]) {
            let adapter = adapter(&module.functions[*id], *id, *continuation, &points[0]);
            adapters[*id] = Some(module.functions.push(adapter));
        }
    }
    let continuations = map_on_all_cores(originals, |original| {
        (original.continuation, continuation_of(original, module))
    });
    continuations.into_iter().for_each(|(id, continuation)| module.functions[id] = continuation);

    let exact = module.functions.values_mut().filter(|function| function.tier == Tier::Exact);
    exact.for_each(|caller| call_adapters(caller, &adapters));
}

fn call_adapters(caller: &mut Function, adapters: &SecondaryMap<FuncId, Option<FuncId>>) {
    for block in caller.blocks.keys() {
        let mut insts = std::mem::take(&mut caller[block].insts);
        let may_be_big =
            |&arg: &Value| !caller.is_const(arg) && caller.tags(arg).overlaps(Tags::BIG);
        for inst in insts.iter_mut().filter(|inst| inst.args.iter().any(may_be_big)) {
            if let Op::Call(callee) = &mut inst.op {
                *callee = adapters[*callee].unwrap_or(*callee);
            }
        }
        caller[block].insts = insts;
    }
}

/// Drops the assumption that ints fit 64 bits.
fn make_exact(function: &mut Function) {
    for value in function.values() {
        if !function.is_const(value) {
            function.set_type(value, function.ty(value).exact());
        }
    }
    function.result = function.result.exact();
}

fn needs_adapter(function: &Function) -> bool {
    function.params().iter().any(|&param| function.ty(param) != function.ty(param).exact())
}

fn adapter(fast: &Function, id: FuncId, continuation: FuncId, entry: &Point) -> Function {
    let mut adapter = Function::new(fast.name.clone(), Tier::Fast, fast.result);
    adapter.owned_params = fast.owned_params.clone();
    let block = adapter.entry;
    let mut code = Builder::at(&mut adapter, block);
    let types = Vec::from_iter(fast.params().iter().map(|&param| fast.ty(param)));
    let params = Vec::from_iter(types.iter().map(|ty| code.function.new_param(block, ty.exact())));
    let own =
        |value| fast.params().iter().position(|param| param == value).map(|index| params[index]);
    let exit =
        Exit::new(ExitKind::Resume(continuation, 0), entry.live.iter().filter_map(own).collect());
    let narrowed = params.iter().zip(types).map(|(&param, ty)| match ty == ty.exact() {
        true => param,
        false => code.checked(Op::Narrow, &[param], ty, exit.clone()),
    });
    let args = Vec::from_iter(narrowed);
    let result = code.value(Op::Call(id), &args, fast.result);
    code.end(Terminator::Return(result));
    adapter
}

fn continuation_of(original: Original, module: &Module) -> Function {
    let Original { id, mut generic, points, reentries, .. } = original;
    let fast = std::iter::once(id).chain(reentries.iter().map(|&(id, _)| id));
    let exits = fast.flat_map(|id| module.functions[id].insts()).flat_map(|inst| &inst.exit);
    let resumed = exits.filter_map(|exit| match exit.kind {
        ExitKind::Resume(_, point) | ExitKind::GiveBack(point) => Some(point as usize),
        ExitKind::Fail(_) => None,
    });
    let used =
        BTreeSet::from_iter(resumed.chain(needs_adapter(&module.functions[id]).then_some(0)));

    make_exact(&mut generic);
    // Backwards, so that splitting a block leaves the points before the split where they are.
    let mut landings = Vec::from_iter(used.iter().map(|&number| (number, points[number].block)));
    landings.sort_by_key(|&(number, _)| Reverse(points[number].index));
    for (number, block) in &mut landings {
        *block = generic.split_block(*block, points[*number].index);
    }
    landings.sort_by_key(|&(number, _)| Reverse(number));

    let (entry, dispatch) = (generic.new_block(), generic.new_block());
    let first_point = generic.new_param(entry, Tags::INT);
    let wanted = generic.new_param(dispatch, Tags::INT);
    reentries.iter().for_each(|(id, reentry)| try_reentry(&mut generic, *id, reentry, dispatch));
    let slots =
        ssa::demote(&mut generic, used.iter().flat_map(|&number| points[number].live.clone()));

    generic.entry = entry;
    generic.owned_params.clear();
    let mut code = Builder::at(&mut generic, entry);
    code.jump(dispatch, &[first_point]);
    // A search by halves keeps the dominator tree shallow.
    let mut searches = vec![(dispatch, &landings[..])];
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
    simplify_cfg::run(&mut generic);
    generic
}

/// The points in the header lie past this test, so a loop that gives the call back at once is run
/// here for one round.
fn try_reentry(generic: &mut Function, fast: FuncId, reentry: &Reentry, dispatch: Block) {
    let stay = generic.split_block(reentry.header, 0);
    let mut code = Builder::at(generic, reentry.header);
    let args = Vec::from_iter(reentry.inputs.iter().map(|&(input, tags)| {
        let ty = code.function.ty(input);
        if ty.tags.within(tags) {
            return input;
        }
        let is_small = code.value(Op::HasTag(tags), &[input], Tags::BOOL);
        code.go_on_if(is_small, stay);
        code.value(Op::Narrow, &[input], ty.with(tags))
    }));
    let point = code.value(Op::Call(fast), &args, Tags::INT);
    code.jump(dispatch, &[point]);
}
