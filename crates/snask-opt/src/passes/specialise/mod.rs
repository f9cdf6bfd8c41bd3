//! Speculative specialisation: gives each hot function a fast version, with machine operations in
//! place of calls of built-ins.
//!
//! Assumes generic code with inferred types. Ensures that no value of a fast function is an int
//! beyond 64 bits unless its type says so. Where one would appear, the function deoptimises: it
//! leaves by an exit, and its [continuation](super::finish::continuations) finishes the call.
//!
//! ```text
//! c: int = builtin Add(a, b)    =>    c: int = Int Add(a, b) else resume 3(a, b)
//! ```

mod arithmetic;
mod collections;
mod comparison;
mod dispatch;
mod specialiser;
mod text;

use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{FuncId, Function, Module, Tags, Tier};

pub use self::specialiser::Point;
use crate::analysis::hot_functions;
use crate::passes::infer::type_inference::Classes;
use crate::runner::map_on_all_cores;

/// The most values that a function's points may list between them. Beyond that it stays generic.
const MAX_RESUMED_VALUES: usize = 150_000;

/// What a fast function was made from.
pub struct Original {
    pub id: FuncId,
    pub continuation: FuncId,
    pub generic: Function,
    pub points: Vec<Point>,
}

pub fn run(module: &mut Module, classes: &Classes) -> Vec<Original> {
    let hot = hot_functions(module);

    let is_chosen = |&id: &FuncId| {
        let function = &module.functions[id];
        !function.is_gateway && (hot.contains(id) || Cfg::of(function).has_loop())
    };
    let chosen = Vec::from_iter(module.functions.keys().filter(is_chosen));
    // Exits name the continuation long before it is known what it must hold.
    let placeholder = || Function::new(String::new(), Tier::Exact, Tags::EMPTY.into());
    let pairs = chosen.into_iter().map(|id| (id, module.functions.push(placeholder()))).collect();
    let specialised = map_on_all_cores(pairs, |(id, continuation)| {
        let mut generic = module.functions[id].clone();
        Loops::with_preheaders(&mut generic);
        let (fast, points) = specialiser::run(&generic, continuation, classes, &module.literals);
        let resumed: usize = points.iter().map(|point| point.live.len()).sum();
        (resumed <= MAX_RESUMED_VALUES)
            .then_some((fast, Original { id, continuation, generic, points }))
    });

    let install = |(fast, original): (Function, Original)| {
        module.functions[original.id] = fast;
        original
    };
    specialised.into_iter().flatten().map(install).collect()
}
