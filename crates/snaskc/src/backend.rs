//! The checked tree to machine code: lowering, optimising and code generation.

use snask_codegen::Target;
use snask_hir::Program;
use snask_ir::Module;
use snask_opt::Level;
use snask_source::SourceMap;

#[derive(Clone, Copy, Debug, Hash)]
pub struct Options {
    pub target: Target,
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
pub fn object(program: &Program, sources: &SourceMap, options: &Options) -> Vec<u8> {
    let folder = options.debugging_folder().unwrap_or_else(|| ".".into());
    snask_codegen::object(&module(program, options), sources, &folder, options.for_codegen())
}

pub fn listing(stage: Stage, program: &Program, sources: &SourceMap, options: &Options) -> String {
    let module = module(program, options);
    match stage {
        Stage::Ir => module.to_string(),
        Stage::Clif => snask_codegen::clif(&module, sources, options.for_codegen()),
        Stage::Asm => snask_codegen::assembly(&module, sources, options.for_codegen()),
    }
}

fn module(program: &Program, options: &Options) -> Module {
    if snask_runtime::is_memory_tight() {
        // This fails only if it has been done already.
        let _ = rayon::ThreadPoolBuilder::new().num_threads(1).use_current_thread().build_global();
    }
    let mut module = snask_ir::lower(program, options.debug_info);
    let level = match (options.optimise, options.debug_info) {
        (false, _) => Level::Generic,
        (true, true) => Level::Debuggable,
        (true, false) => Level::Full,
    };
    let verifies = cfg!(debug_assertions) || std::env::var_os("SNASK_VERIFY").is_some();
    snask_opt::optimise(&mut module, level, verifies, &mut |_, _| {});
    module
}

impl Options {
    /// The working folder, if it goes into the executable for a debugger to find the sources by.
    pub fn debugging_folder(&self) -> Option<String> {
        self.debug_info.then(std::env::current_dir)?.ok()?.into_os_string().into_string().ok()
    }

    fn for_codegen(&self) -> snask_codegen::Options {
        let Options { target, debug_info, native_cpu, .. } = *self;
        snask_codegen::Options { target, debug_info, native_cpu }
    }
}
