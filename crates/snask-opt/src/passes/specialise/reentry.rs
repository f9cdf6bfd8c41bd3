//! On-stack replacement: a second fast version of each loop, by which a continuation gets back to
//! fast code.
//!
//! It is a function that takes the values live at the loop's header. Whether the loop ends or a bet is
//! lost, it gives the call back to the continuation, so frames do not pile up. It is reached only
//! after a bet was lost, so it makes fewer: a list of ints may have been widened, and an int that some
//! rounds do not use may be big.
//!
//! ```text
//! continuation:  header(i, total): if both are small: point = call loop(i, total); go to point
//! ```

use rustc_hash::FxHashSet;
use snask_ir::analysis::{Cfg, Loop, Loops};
use snask_ir::{Block, Builder, FuncId, Function, Module, Tags, Tier, Value};

use super::points::Points;
use super::source::Source;
use super::specialiser::{Part, Specialiser};

/// How many generic instructions a program may have copied for re-entry, smallest loops first. More
/// would help larger programs to recover, and lengthen the compiling of all of them.
const BUDGET: usize = 4000;
/// Each copy starts as a clone of its whole function, which costs about this many times less.
const CLONE_DISCOUNT: usize = 32;

/// What a continuation needs to know in order to call a loop.
pub struct Reentry {
    pub header: Block,
    /// The values to pass, each with the tags that it must have.
    pub inputs: Vec<(Value, Tags)>,
}

/// The loops that get a second version, each as its function and its header.
pub(super) fn choose(module: &Module, functions: &[FuncId]) -> FxHashSet<(FuncId, Block)> {
    let mut costs = Vec::new();
    for &id in functions {
        let function = &module.functions[id];
        let cloning = function.size() / CLONE_DISCOUNT;
        let loops = Loops::of(&Cfg::of(function)).all;
        costs.extend(loops.iter().map(|each| (each.size(function) + cloning, (id, each.header))));
    }
    costs.sort();
    let totals = costs.into_iter().scan(0, |total, (cost, each)| {
        *total += cost;
        (*total <= BUDGET).then_some(each)
    });
    totals.collect()
}

pub(super) fn specialise(source: &Source, points: &mut Points, each: &Loop) -> (Function, Reentry) {
    let generic = source.generic;
    let live = points.live(points.start_of(each.header)).to_vec();
    let mut fast = generic.clone();
    (fast.tier, fast.result) = (Tier::Fast, Tags::INT.into());
    fast.owned_params = vec![true; live.len()];
    for value in possibly_big(source, each, &live) {
        fast.set_type(value, generic.ty(value).exact());
    }
    let inputs = live.iter().map(|&value| (value, fast.tags(value))).collect();

    // What comes from before the loop keeps its name, since its old definition is left behind.
    let (entry, carried) = (fast.new_block(), &generic[each.header].params);
    let rename =
        |&value| if carried.contains(&value) { fast.new_value(fast.ty(value)) } else { value };
    let params = Vec::from_iter(live.iter().map(rename));
    let passed = |param| live.iter().position(|value| value == param).map(|at| params[at]);
    let args = Vec::from_iter(carried.iter().map(|param| passed(param).expect("none is dead")));
    (fast.entry, fast[entry].params) = (entry, params);
    Builder::at(&mut fast, entry).jump(each.header, &args);

    let mut specialiser = Specialiser::new(source, Part::Loop(each), &mut fast, points);
    specialiser.enter_loop(entry);
    each.blocks.iter().for_each(|&block| specialiser.block(block));
    Cfg::pruning(&mut fast);
    (fast, Reentry { header: each.header, inputs })
}

/// The values that may hold a big int until something uses them: those that come in and are not used
/// in every round, and the block parameters that they are passed on to.
fn possibly_big(source: &Source, each: &Loop, live: &[Value]) -> FxHashSet<Value> {
    let generic = source.generic;
    let mut always_used = used_in_every_round(source, each);
    for inner in source.loops.all.iter().filter(|inner| each.contains(inner.header)) {
        let used = used_in_every_round(source, inner);
        always_used.extend(generic[inner.header].params.iter().filter(|it| used.contains(it)));
    }
    let mut found =
        FxHashSet::from_iter(live.iter().copied().filter(|it| !always_used.contains(it)));
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        let edges = each.blocks.iter().flat_map(|&block| generic[block].end.edges());
        for edge in edges.filter(|edge| each.contains(edge.to)) {
            for (param, arg) in generic[edge.to].params.iter().zip(&edge.args) {
                has_grown |=
                    found.contains(arg) && !always_used.contains(param) && found.insert(*param);
            }
        }
    }
    found
}

fn used_in_every_round(source: &Source, each: &Loop) -> FxHashSet<Value> {
    let always_runs =
        |&&block: &&Block| each.latches.iter().all(|&latch| source.cfg.dominates(block, latch));
    let insts = each.blocks.iter().filter(always_runs).flat_map(|&it| &source.generic[it].insts);
    insts.flat_map(|inst| inst.args.iter().copied()).collect()
}
