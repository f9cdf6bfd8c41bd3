//! The checked tree to machine code: lowering, optimising and code generation.

use snask_hir::Program;
use snask_source::catalog::driver;
use snask_source::{Diagnostic, SourceMap};

#[derive(Clone, Copy, Debug, Hash)]
pub struct Options {
    pub optimise: bool,
    pub debug_info: bool,
    pub native_cpu: bool,
}

/// A stage that can be shown as text.
#[derive(Clone, Copy, Debug)]
pub enum Stage {
    Ir,
    Clif,
    Asm,
}

/// A position-independent object file that defines `main`.
pub fn object(_: &Program, _: &SourceMap, _: &Options) -> Result<Vec<u8>, Box<Diagnostic>> {
    Err(Diagnostic::unplaced(driver::compiler_bug("no back end", file!())).into())
}

pub fn listing(
    _: Stage,
    _: &Program,
    _: &SourceMap,
    _: &Options,
) -> Result<String, Box<Diagnostic>> {
    Err(Diagnostic::unplaced(driver::compiler_bug("no back end", file!())).into())
}
