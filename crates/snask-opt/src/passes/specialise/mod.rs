//! Speculative specialisation: gives each hot function a fast version, with machine operations in
//! place of calls of built-ins.
//!
//! Assumes generic code with inferred types. Ensures that no value of a fast function is an int
//! beyond 64 bits unless its type says so. Where one would appear, the function deoptimises: it
//! leaves by an exit, and its [continuation](super::finish::continuations) goes on with the call,
//! until it reaches a loop that it can [re-enter](reentry).
//!
//! ```text
//! c: int = builtin Add(a, b)    =>    c: int = Int Add(a, b) else resume 3(a, b)
//! ```

mod arithmetic;
mod bounds;
mod comparison;
mod dicts;
mod dispatch;
mod elements;
mod exits;
mod float_remainder;
mod lists;
mod points;
mod powers;
mod reentry;
mod source;
mod specialiser;
mod text;

use cranelift_entity::EntitySet;
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{FuncId, Function, Module, Tags, Tier, ssa};

pub use self::arithmetic::EXACT_IN_FLOAT;
pub use self::lists::FOREIGN_STORAGES;
pub use self::points::Point;
use self::points::Points;
pub use self::reentry::Reentry;
use self::source::Source;
use self::specialiser::{Part, Specialiser};
use crate::passes::infer::range_propagation::{Bounds, Cell, is_small};
use crate::passes::infer::type_inference::Classes;
use crate::runner::map_on_all_cores;

/// A function stays generic if its points list more values than this for each of its instructions,
/// as they do in a literal of many hundreds of calls. That keeps compile time linear.
const MAX_LIVE_ON_AVERAGE: usize = 200;

/// What a fast function was made from.
pub struct Original {
    pub id: FuncId,
    pub continuation: FuncId,
    pub generic: Function,
    /// The first is the entry.
    pub points: Vec<Point>,
    pub reentries: Vec<(FuncId, Reentry)>,
}

pub fn run(
    module: &mut Module,
    classes: &Classes,
    bounds: &Bounds,
    hot: &EntitySet<FuncId>,
    may_copy_loops: bool,
) -> Vec<Original> {
    let is_chosen = |&id: &FuncId| {
        let function = &module.functions[id];
        !function.is_gateway && (hot.contains(id) || Cfg::of(function).has_loop())
    };
    let chosen = Vec::from_iter(module.functions.keys().filter(is_chosen));
    let reentered = reentry::choose(module, if may_copy_loops { &chosen } else { &[] });
    // Exits name the continuation long before it is known what it must hold.
    let placeholder = || Function::new(String::new(), Tier::Exact, Tags::EMPTY.into());
    let pairs = chosen.into_iter().map(|id| (id, module.functions.push(placeholder()))).collect();
    let specialised = map_on_all_cores(pairs, |(id, continuation)| {
        let mut generic = module.functions[id].clone();
        ssa::remove_dead_code(&mut generic);
        Loops::with_preheaders(&mut generic);
        let (source, mut points) =
            (Source::of(id, &generic, classes, bounds, &module.literals), Points::default());
        let fast = whole_function(&source, &mut points, continuation);
        if points.listed_values() > MAX_LIVE_ON_AVERAGE * (generic.size() + 1) {
            return None;
        }
        let loops = source.loops.all.iter().filter(|each| reentered.contains(&(id, each.header)));
        let loops =
            Vec::from_iter(loops.map(|each| reentry::specialise(&source, &mut points, each)));
        let (points, reentries) = (points.into_all(), Vec::new());
        Some((fast, loops, Original { id, continuation, generic, points, reentries }))
    });

    let mut originals = Vec::new();
    for (fast, loops, mut original) in specialised.into_iter().flatten() {
        module.functions[original.id] = fast;
        let install = |(function, reentry)| (module.functions.push(function), reentry);
        original.reentries = loops.into_iter().map(install).collect();
        originals.push(original);
    }
    originals
}

fn whole_function(source: &Source, points: &mut Points, continuation: FuncId) -> Function {
    let mut fast = source.generic.clone();
    fast.tier = Tier::Fast;
    if !is_small(source.bounds.of(Cell::Result(source.id))) {
        fast.result = fast.result.exact();
    }
    for (index, &param) in source.generic.params().iter().enumerate() {
        bounds::attach(&mut fast, param, source.bounds.of(Cell::Argument(source.id, index)));
    }
    let mut specialiser = Specialiser::new(source, Part::Whole { continuation }, &mut fast, points);
    source.cfg.order.iter().for_each(|&block| specialiser.block(block));
    Cfg::pruning(&mut fast);
    fast
}
