//! The order of the passes.

use cranelift_entity::EntitySet;
use snask_ir::analysis::Effects;
use snask_ir::{FuncId, Module, Tier};

use crate::analysis::hot_functions;
use crate::passes::finish::*;
use crate::passes::infer::type_inference::Classes;
use crate::passes::infer::*;
use crate::passes::remove_checks::*;
use crate::passes::reshape::*;
use crate::passes::simplify::*;
use crate::passes::specialise;
use crate::passes::tidy::*;
use crate::runner::{Observer, Runner};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Only what is needed to run: one call of the runtime for each operation.
    Generic,
    /// Every statement stays in its craft and in its order, and every global in memory, for a debugger.
    Debuggable,
    Full,
}

/// A constant that is worked out from another takes one more round to reach its users.
const CONSTANT_ROUNDS: usize = 3;

/// Once an inner loop has been peeled away, the one around it is innermost.
const PEELED_LEVELS: usize = 2;

/// A block in which paths meet is a latch once the end of the round has been copied into it.
const DUPLICATED_LEVELS: usize = 2;

/// If `verifies`, the IR is checked after every pass, and a fault in it is a panic.
pub fn optimise(module: &mut Module, level: Level, verifies: bool, observer: Observer) {
    let run = &mut Runner::new(module, verifies, observer);
    let effects = match level {
        Level::Generic => Effects::of(run.module),
        Level::Debuggable | Level::Full => {
            simplify(run, level);
            let classes = infer_types(run);
            if level == Level::Full {
                spare_objects(run, &classes);
            }
            // Outlining adds only functions with loops, which count as hot without this.
            let hot = hot_functions(run.module);
            if level == Level::Full {
                run.whole("constant_pooling", |module| {
                    constant_pooling::run(module, &classes, &hot)
                });
                run.whole("loop_outlining", |module| loop_outlining::run(module, &hot));
            }
            speed_up(run, &classes, &hot, level)
        }
    };
    run.each("routine_selection", routine_selection::run);
    let conventions = reference_counting::conventions(run.module);
    run.each("reference_counting", |function| {
        reference_counting::run(function, &effects, &conventions)
    });
    run.in_tier(Tier::Fast, |run| {
        run.each("retain_sinking", retain_sinking::run);
        run.each("count_removal", count_removal::run);
        if level == Level::Full {
            run.each("loop_isolation", loop_isolation::run);
        }
    });
    run.rebuild("dead_functions", dead_functions::run);
}

/// Clears the way for inference.
fn simplify(run: &mut Runner, level: Level) {
    run.rebuild("dead_functions", dead_functions::run);
    // A debugger reads each global from its slot, so for it no global is moved or removed.
    let is_full = level == Level::Full;
    if is_full {
        run.whole("localise_globals", localise_globals::run);
    }
    tidy(run);
    for _ in 0..CONSTANT_ROUNDS {
        if !(is_full && run.whole("global_constants", global_constants::run)) {
            break;
        }
        tidy(run);
    }
    run.whole("constant_arguments", constant_arguments::run);
    if is_full {
        run.whole("inline", inline::run);
        run.rebuild("dead_functions", dead_functions::run);
        tidy(run);
        let effects = Effects::of(run.module);
        run.each("scalar_promotion", |function| scalar_promotion::run(function, &effects));
        run.whole("global_constants", global_constants::run);
    }
    tidy(run);
    run.each("builtin_fusion", builtin_fusion::run);
    run.each("branch_narrowing", branch_narrowing::run);
}

fn infer_types(run: &mut Runner) -> Classes {
    let classes = run.rebuild("type_inference", type_inference::run);
    run.types_are_frozen = true;
    run.rebuild("dead_functions", dead_functions::run);
    tidy(run);
    run.each("builtin_fusion", builtin_fusion::run);
    classes
}

fn spare_objects(run: &mut Runner, classes: &Classes) {
    run.whole("scalar_replacement", |Module { functions, literals, .. }| {
        functions.values_mut().for_each(|it| scalar_replacement::run(it, classes, literals))
    });
    tidy(run);
    run.whole("modular_arithmetic", |Module { functions, literals, .. }| {
        functions.values_mut().for_each(|it| modular_arithmetic::run(it, literals))
    });
    run.each("allocation_sinking", allocation_sinking::run);
    run.each("simplify_cfg", simplify_cfg::run);
}

/// Gives each hot function a fast version, and makes all other code exact.
fn speed_up(run: &mut Runner, classes: &Classes, hot: &EntitySet<FuncId>, level: Level) -> Effects {
    // Taken now, they cover whatever a call goes on to do in a continuation.
    let effects = Effects::of(run.module);
    let bounds = range_propagation::run(run.module, classes);
    run.whole("float_conversion", |module| {
        module.functions.iter_mut().for_each(|(id, it)| float_conversion::run(it, id, &bounds))
    });
    let originals = run.rebuild("specialise", |module| {
        specialise::run(module, classes, &bounds, hot, level == Level::Full)
    });
    run.in_tier(Tier::Fast, |run| {
        remove_checks(run, &effects, level);
        if level == Level::Full {
            reshape(run, &effects);
        }
    });
    run.rebuild("continuations", |module| continuations::run(module, originals));
    effects
}

fn remove_checks(run: &mut Runner, effects: &Effects, level: Level) {
    run.each("simplify_cfg", simplify_cfg::run);
    clean_up(run, effects);
    run.each("loop_invariant_motion", |function| loop_invariant_motion::run(function, effects));
    clean_up(run, effects);
    if level == Level::Full {
        run.where_changed("loop_unswitching", loop_unswitching::run, |run| {
            // Once the tag tests are gone, so are the calls that could have changed a storage.
            clean_up(run, effects);
            clean_up(run, effects);
            run.each("loop_invariant_motion", |it| loop_invariant_motion::run(it, effects));
            clean_up(run, effects);
        });
    }
    thread_tags(run, effects);
    run.each("range_checks", range_checks::run);
    clean_up(run, effects);
    if level == Level::Full {
        run.where_changed("loop_versioning", loop_versioning::run, |run| {
            clean_up(run, effects);
            run.each("range_checks", range_checks::run);
            clean_up(run, effects);
        });
    }
    run.each("checkpoint_removal", checkpoint_removal::run);
    run.each("simplify_cfg", simplify_cfg::run);
    if level == Level::Full {
        let specialise_copies = |run: &mut Runner| {
            // The first removes the other types' paths, and the second what merged with them.
            clean_up(run, effects);
            clean_up(run, effects);
            thread_tags(run, effects);
        };
        run.where_changed("tag_versioning", tag_versioning::run, specialise_copies);
        run.where_changed("shape_versioning", shape_versioning::run, specialise_copies);
    }
}

fn thread_tags(run: &mut Runner, effects: &Effects) {
    run.where_changed("tag_threading", tag_threading::run, |run| {
        run.each("simplify_cfg", simplify_cfg::run);
        clean_up(run, effects);
    });
}

fn reshape(run: &mut Runner, effects: &Effects) {
    run.each("if_conversion", if_conversion::run);
    run.each("simplify_cfg", simplify_cfg::run);
    for _ in 0..PEELED_LEVELS {
        run.where_changed("loop_peeling", loop_peeling::run, |run| {
            run.each("simplify_cfg", simplify_cfg::run);
            run.each("range_checks", range_checks::run);
            clean_up(run, effects);
        });
    }
    run.each("vectorise", vectorise::run);
    run.where_changed(
        "load_forwarding",
        |it| load_forwarding::run(it, effects),
        |run| clean_up(run, effects),
    );
    run.each("list_presizing", list_presizing::run);
    run.each("divisibility", divisibility::run);
    run.each("peephole", peephole::run);
    run.each("simplify_cfg", simplify_cfg::run);
    for _ in 0..DUPLICATED_LEVELS {
        run.where_changed("latch_duplication", latch_duplication::run, |run| {
            run.each("simplify_cfg", simplify_cfg::run);
        });
    }
}

/// For generic code.
fn tidy(run: &mut Runner) {
    run.each("simplify_cfg", simplify_cfg::run);
    run.each("peephole", peephole::run);
    // On one core, so that new literals are numbered alike in every run.
    run.whole("constant_folding", |module| {
        module
            .functions
            .values_mut()
            .for_each(|function| constant_folding::run(function, &mut module.literals));
    });
    run.each("simplify_cfg", simplify_cfg::run);
}

/// For fast code.
fn clean_up(run: &mut Runner, effects: &Effects) {
    run.each("peephole", peephole::run);
    run.each("value_numbering", |function| value_numbering::run(function, effects));
    run.each("peephole", peephole::run);
    run.each("simplify_cfg", simplify_cfg::run);
}
