//! From the IR through Cranelift to an object file.
//!
//! Each instruction has one fixed translation: what to check, count or hoist was decided before.
//! Functions are compiled on all cores and laid out in order, so the output never varies.
//!
//! Internal to `snaskc`: this crate is not a public API.

mod compile;
mod dead_loads;
mod debug;
mod description;
mod fuse;
mod glue;
mod object;
mod padding;
mod placement;
mod slots;
mod symbol;
mod target;
mod translate;

use rayon::prelude::*;
use snask_ir::Module;
use snask_source::SourceMap;

use crate::compile::Compiler;
pub use crate::target::Target;

#[derive(Clone, Copy, Debug)]
pub struct Options {
    pub target: Target,
    pub debug_info: bool,
    /// Use every instruction that this machine has.
    pub native_cpu: bool,
}

/// A position-independent object file that defines `main`. Only debugging information holds the
/// working folder, from which the names of the sources start.
pub fn object(
    module: &Module,
    sources: &SourceMap,
    working_folder: &str,
    options: Options,
) -> Vec<u8> {
    object::write(&Compiler::new(module, sources, options), working_folder)
}

/// The Cranelift IR of every function.
pub fn clif(module: &Module, sources: &SourceMap, options: Options) -> String {
    listing(module, sources, options, |compiler, id| compiler.translate(id).display().to_string())
}

/// The machine code of every function.
pub fn assembly(module: &Module, sources: &SourceMap, options: Options) -> String {
    listing(module, sources, options, |compiler, id| compiler.assembly(id))
}

fn listing(
    module: &Module,
    sources: &SourceMap,
    options: Options,
    text: impl Fn(&Compiler, snask_ir::FuncId) -> String + Sync,
) -> String {
    let compiler = Compiler::new(module, sources, options);
    let entry = |&id: &_| format!("; {}\n{}\n", module.label(id), text(&compiler, id));
    Vec::from_iter(module.functions.keys()).par_iter().map(entry).collect()
}
