//! The optimiser.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod ownership;
mod passes;

use snask_ir::Module;
use snask_ir::analysis::Effects;

pub fn finish(module: &mut Module) {
    let effects = Effects::of(module);
    for function in module.functions.values_mut() {
        passes::appends::run(function);
        passes::counts::run(function, &effects);
    }
}
