//! The order of the passes.

use rayon::prelude::*;
use snask_ir::analysis::Effects;
use snask_ir::{Function, Module, Tier};

use crate::infer::{self, Classes};
use crate::passes::*;
use crate::tiers;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// Only what is needed to run: one call of the runtime for each operation.
    Generic,
    /// Every statement stays in its craft and in its order, for a debugger.
    Debuggable,
    Full,
}

/// Is shown the module after each pass, with the name of the pass.
pub type Observer<'a> = &'a mut dyn FnMut(&str, &Module);

/// A constant that is worked out from another takes one more round to reach its users.
const CONSTANT_ROUNDS: usize = 3;

/// Once an inner loop has been peeled away, the one around it is innermost.
const PEELED_LEVELS: usize = 2;

pub fn optimise(module: &mut Module, level: Level, observer: Observer) {
    let mut pipeline = Pipeline { module, observer };
    let effects = match level {
        Level::Generic => Effects::of(pipeline.module),
        Level::Debuggable | Level::Full => {
            pipeline.simplify(level);
            let classes = pipeline.infer(level);
            pipeline.speed_up(&classes, level)
        }
    };
    pipeline.each("appends", appends::run);
    pipeline.each("counts", |function| counts::run(function, &effects));
    pipeline.whole("prune", prune::run);
}

struct Pipeline<'a> {
    module: &'a mut Module,
    observer: Observer<'a>,
}

impl Pipeline<'_> {
    /// Clears the way for inference.
    fn simplify(&mut self, level: Level) {
        self.whole("prune", prune::run);
        self.whole("privatise", privatise::run);
        for _ in 0..CONSTANT_ROUNDS {
            self.tidy();
            if !self.whole("globals", globals::run) {
                break;
            }
        }
        self.tidy();
        self.whole("arguments", arguments::run);
        if level == Level::Full {
            self.whole("inline", inline::run);
            self.whole("prune", prune::run);
        }
        self.tidy();
        let effects = Effects::of(self.module);
        self.each("promote", |function| promote::run(function, &effects));
        self.whole("globals", globals::run);
        self.tidy();
    }

    fn infer(&mut self, level: Level) -> Classes {
        self.each("combine", combine::run);
        let classes = self.whole("infer", infer::run);
        self.whole("prune", prune::run);
        self.tidy();
        self.each("combine", combine::run);
        if level == Level::Full {
            self.whole("outline", outline::run);
        }
        classes
    }

    /// Gives each hot function a fast version, and makes all other code exact.
    fn speed_up(&mut self, classes: &Classes, level: Level) -> Effects {
        // Taken now, they cover whatever a call goes on to do in a twin.
        let effects = Effects::of(self.module);
        let originals = self.whole("specialise", |module| tiers::add_fast_code(module, classes));

        self.each_fast("flow", flow::run);
        self.clean_up(&effects);
        self.each_fast("hoist", |function| hoist::run(function, &effects));
        self.clean_up(&effects);
        self.each_fast("bounds", bounds::run);
        if level == Level::Full {
            self.clean_up(&effects);
            self.each_fast("version", version::run);
            self.clean_up(&effects);
            self.each_fast("bounds", bounds::run);
        }
        self.each_fast("checkpoints", checkpoints::run);
        self.clean_up(&effects);
        if level == Level::Full {
            self.each_fast("select", select::run);
            self.each_fast("flow", flow::run);
            for _ in 0..PEELED_LEVELS {
                self.each_fast("peel", peel::run);
                self.each_fast("flow", flow::run);
                self.each_fast("bounds", bounds::run);
                self.clean_up(&effects);
            }
            self.each_fast("vectorise", vectorise::run);
            self.each_fast("algebra", algebra::run);
            self.each_fast("flow", flow::run);
        }

        self.whole("twins", |module| tiers::add_exact_code(module, originals));
        self.each("sizes", |function| {
            if function.tier == Tier::Exact {
                sizes::run(function, classes)
            }
        });
        effects
    }

    fn tidy(&mut self) {
        self.each("flow", flow::run);
        self.each("algebra", algebra::run);
        self.whole("fold", |module| {
            module
                .functions
                .values_mut()
                .for_each(|function| fold::run(function, &mut module.literals));
        });
        self.each("flow", flow::run);
    }

    fn clean_up(&mut self, effects: &Effects) {
        self.each_fast("algebra", algebra::run);
        self.each_fast("numbering", |function| numbering::run(function, effects));
        self.each_fast("algebra", algebra::run);
        self.each_fast("flow", flow::run);
    }

    fn whole<T>(&mut self, name: &str, pass: impl FnOnce(&mut Module) -> T) -> T {
        let outcome = pass(self.module);
        if cfg!(debug_assertions) {
            for (id, function) in &self.module.functions {
                if let Err(fault) = snask_ir::verify(function) {
                    panic!("after `{name}`, {fault}:\n{}", self.module.display(id));
                }
            }
        }
        (self.observer)(name, self.module);
        outcome
    }

    fn each(&mut self, name: &str, pass: impl Fn(&mut Function) + Sync) {
        self.whole(name, |module| {
            Vec::from_iter(module.functions.values_mut()).into_par_iter().for_each(&pass)
        });
    }

    fn each_fast(&mut self, name: &str, pass: impl Fn(&mut Function) + Sync) {
        self.each(name, |function| {
            if function.tier == Tier::Fast {
                pass(function);
            }
        });
    }
}
