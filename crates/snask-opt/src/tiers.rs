//! Splits the program in two: fast versions of its hot functions, and exact code for all else.

use cranelift_entity::SecondaryMap;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{FuncId, Function, Module, Op, Tags, Tier, Value};

use crate::analysis::hot_functions;
use crate::infer::Classes;
use crate::runner::map_on_all_cores;
use crate::specialise::{self, Point};
use crate::twin;

/// The most values that a function's points may list between them. Beyond that it stays generic.
const MAX_RESUMED_VALUES: usize = 150_000;

/// What a fast function was made from.
pub struct Original {
    id: FuncId,
    twin: FuncId,
    generic: Function,
    points: Vec<Point>,
}

pub fn add_fast_code(module: &mut Module, classes: &Classes) -> Vec<Original> {
    let hot = hot_functions(module);

    let is_chosen = |&id: &FuncId| hot.contains(id) || Cfg::of(&module.functions[id]).has_loop();
    let chosen = Vec::from_iter(module.functions.keys().filter(is_chosen));
    // Exits name the twin long before it is known what it must hold.
    let placeholder = || Function::new(String::new(), Tier::Exact, Tags::EMPTY.into());
    let pairs = chosen.into_iter().map(|id| (id, module.functions.push(placeholder()))).collect();
    let specialised = map_on_all_cores(pairs, |(id, twin)| {
        let mut generic = module.functions[id].clone();
        Loops::with_preheaders(&mut generic);
        let (fast, points) = specialise::run(&generic, twin, classes, &module.literals);
        let resumed: usize = points.iter().map(|point| point.live.len()).sum();
        (resumed <= MAX_RESUMED_VALUES).then_some((fast, Original { id, twin, generic, points }))
    });

    let install = |(fast, original): (Function, Original)| {
        module.functions[original.id] = fast;
        original
    };
    specialised.into_iter().flatten().map(install).collect()
}

pub fn add_exact_code(module: &mut Module, originals: Vec<Original>) {
    let exact = module.functions.values_mut().filter(|function| function.tier == Tier::Exact);
    exact.for_each(twin::make_exact);
    let mut adapters = SecondaryMap::<FuncId, Option<FuncId>>::new();
    for Original { id, twin, points, .. } in &originals {
        if twin::needs_adapter(&module.functions[*id]) {
            let adapter = twin::adapter(&module.functions[*id], *id, *twin, &points[0]);
            adapters[*id] = Some(module.functions.push(adapter));
        }
    }
    let twins = map_on_all_cores(originals, |Original { id, twin, generic, points }| {
        (twin, twin::twin(generic, &points, &module.functions[id]))
    });
    twins.into_iter().for_each(|(id, twin)| module.functions[id] = twin);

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
