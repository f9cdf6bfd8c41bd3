//! The order of the passes.

use snask_ir::analysis::Effects;
use snask_ir::{Module, Tier};

use crate::infer::{self, Classes};
use crate::passes::*;
use crate::runner::{Observer, Runner};
use crate::tiers;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Only what is needed to run: one call of the runtime for each operation.
    Generic,
    /// Every statement stays in its craft and in its order, for a debugger.
    Debuggable,
    Full,
}

/// A constant that is worked out from another takes one more round to reach its users.
const CONSTANT_ROUNDS: usize = 3;

/// Once an inner loop has been peeled away, the one around it is innermost.
const PEELED_LEVELS: usize = 2;

pub fn optimise(module: &mut Module, level: Level, observer: Observer) {
    let run = &mut Runner::new(module, observer);
    let effects = match level {
        Level::Generic => Effects::of(run.module),
        Level::Debuggable | Level::Full => {
            simplify(run, level);
            let classes = infer_types(run, level);
            speed_up(run, &classes, level)
        }
    };
    run.each("appends", appends::run);
    run.each("counts", |function| counts::run(function, &effects));
    run.whole("prune", prune::run);
}

/// Clears the way for inference.
fn simplify(run: &mut Runner, level: Level) {
    run.whole("prune", prune::run);
    run.whole("privatise", privatise::run);
    tidy(run);
    for _ in 0..CONSTANT_ROUNDS {
        if !run.whole("globals", globals::run) {
            break;
        }
        tidy(run);
    }
    run.whole("arguments", arguments::run);
    if level == Level::Full {
        run.whole("inline", inline::run);
        run.whole("prune", prune::run);
    }
    tidy(run);
    let effects = Effects::of(run.module);
    run.each("promote", |function| promote::run(function, &effects));
    run.whole("globals", globals::run);
    tidy(run);
    run.each("combine", combine::run);
}

fn infer_types(run: &mut Runner, level: Level) -> Classes {
    let classes = run.whole("infer", infer::run);
    run.whole("prune", prune::run);
    tidy(run);
    run.each("combine", combine::run);
    if level == Level::Full {
        run.whole("share", |module| share::run(module, &classes));
        run.whole("outline", outline::run);
    }
    classes
}

/// Gives each hot function a fast version, and makes all other code exact.
fn speed_up(run: &mut Runner, classes: &Classes, level: Level) -> Effects {
    // Taken now, they cover whatever a call goes on to do in a twin.
    let effects = Effects::of(run.module);
    let originals = run.whole("specialise", |module| tiers::add_fast_code(module, classes));
    run.in_tier(Tier::Fast, |run| {
        remove_checks(run, &effects, level);
        if level == Level::Full {
            reshape(run, &effects);
        }
    });
    run.whole("twins", |module| tiers::add_exact_code(module, originals));
    run.in_tier(Tier::Exact, |run| run.each("sizes", |function| sizes::run(function, classes)));
    effects
}

fn remove_checks(run: &mut Runner, effects: &Effects, level: Level) {
    run.each("flow", flow::run);
    clean_up(run, effects);
    run.each("hoist", |function| hoist::run(function, effects));
    clean_up(run, effects);
    run.each("bounds", bounds::run);
    clean_up(run, effects);
    if level == Level::Full {
        run.where_changed("version", version::run, |run| {
            clean_up(run, effects);
            run.each("bounds", bounds::run);
            clean_up(run, effects);
        });
    }
    run.each("checkpoints", checkpoints::run);
    run.each("flow", flow::run);
}

fn reshape(run: &mut Runner, effects: &Effects) {
    run.each("select", select::run);
    run.each("flow", flow::run);
    for _ in 0..PEELED_LEVELS {
        run.where_changed("peel", peel::run, |run| {
            run.each("flow", flow::run);
            run.each("bounds", bounds::run);
            clean_up(run, effects);
        });
    }
    run.each("vectorise", vectorise::run);
    run.each("algebra", algebra::run);
    run.each("flow", flow::run);
}

/// For generic code.
fn tidy(run: &mut Runner) {
    run.each("flow", flow::run);
    run.each("algebra", algebra::run);
    // On one core, so that new literals are numbered alike in every run.
    run.whole("fold", |module| {
        module
            .functions
            .values_mut()
            .for_each(|function| fold::run(function, &mut module.literals));
    });
    run.each("flow", flow::run);
}

/// For fast code.
fn clean_up(run: &mut Runner, effects: &Effects) {
    run.each("algebra", algebra::run);
    run.each("numbering", |function| numbering::run(function, effects));
    run.each("algebra", algebra::run);
    run.each("flow", flow::run);
}
