//! Runs Cranelift on one function.

use std::collections::BTreeSet;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::{CompiledCode, Context, ir};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use rustc_hash::FxHashMap;
use snask_ir::{FuncId, Function, LiteralId, Module, Op, SiteId, Tier};
use snask_source::SourceMap;

use crate::padding::Padding;
use crate::slots::Slots;
use crate::symbol::{Imports, Symbol};
use crate::target::Effort;
use crate::{Options, dead_loads, fuse, glue, padding, placement, target, translate};

/// Careful allocation takes quadratic time in some functions with more instructions than this.
const HUGE: usize = 10_000;
/// Fast code runs several times slower without it, so there it is worth a few seconds more.
const HUGE_AND_FAST: usize = 15_000;
/// Padding may take a second compilation, which a larger function would make the user wait for.
const MAX_PADDED_SIZE: usize = 2_000;

pub struct Compiler<'m> {
    pub module: &'m Module,
    pub sources: &'m SourceMap,
    pub slots: Slots,
    /// The constant keys that are searched for, numbered densely so that few share a hint.
    pub field_numbers: FxHashMap<LiteralId, usize>,
    pub options: Options,
    /// For each effort.
    targets: [OwnedTargetIsa; 3],
}

pub struct Compiled {
    pub symbol: Symbol,
    pub function: ir::Function,
    pub code: CompiledCode,
    /// The machine code as it goes into the object.
    pub bytes: Vec<u8>,
    pub imports: Vec<Symbol>,
}

impl<'m> Compiler<'m> {
    pub fn new(module: &'m Module, sources: &'m SourceMap, options: Options) -> Compiler<'m> {
        let efforts = [Effort::Least, Effort::Plain, Effort::Most];
        let targets = efforts.map(|effort| target::isa(effort, options));
        let fields = module
            .functions
            .values()
            .flat_map(Function::insts)
            .filter_map(|inst| if let Op::FindField(key) = inst.op { Some(key) } else { None });
        let field_numbers = BTreeSet::from_iter(fields).into_iter().zip(0..).collect();
        Compiler { module, sources, slots: Slots::of(module), field_numbers, options, targets }
    }

    pub fn target(&self) -> &OwnedTargetIsa {
        &self.targets[Effort::Plain as usize]
    }

    pub fn line(&self, site: SiteId) -> u32 {
        let span = self.module.sites[site].span;
        self.sources[span.file].line_and_column(span.start).0
    }

    pub fn translate(&self, id: FuncId) -> ir::Function {
        self.function(Symbol::Function(id), |code, imports| {
            translate::function(self, id, None, code, imports)
        })
        .0
    }

    pub fn assembly(&self, id: FuncId) -> String {
        let mut context = Context::for_function(self.translate(id));
        context.set_disasm(true);
        self.run(Symbol::Function(id), &mut context).vcode.unwrap_or_default()
    }

    /// Compiles a function of the program, or a wrapper of a routine.
    pub fn compile(&self, symbol: Symbol) -> Compiled {
        match symbol {
            Symbol::Function(id) => self.compile_function(id),
            Symbol::Preserving(routine) => self.compile_with(symbol, |code, imports| {
                glue::preserving(self, routine, code, imports)
            }),
            _ => unreachable!("{symbol:?} has no body of its own"),
        }
    }

    fn compile_function(&self, id: FuncId) -> Compiled {
        let with = |padding: Option<&Padding>| {
            self.compile_with(Symbol::Function(id), |code, imports| {
                translate::function(self, id, padding, code, imports)
            })
        };
        let (function, options) = (&self.module.functions[id], self.options);
        let is_worth_it = function.tier == Tier::Fast && function.size() <= MAX_PADDED_SIZE;
        if !is_worth_it || !options.target.is_x86() || options.debug_info {
            return with(None);
        }
        let trial = with(Some(&Padding::default()));
        let padding = placement::padding_for(&trial);
        if padding.is_empty() { trial } else { with(Some(&padding)) }
    }

    pub fn compile_with(
        &self,
        symbol: Symbol,
        body: impl FnOnce(&mut FunctionBuilder, &mut Imports),
    ) -> Compiled {
        let (function, imports) = self.function(symbol, body);
        let mut context = Context::for_function(function);
        let code = self.run(symbol, &mut context);
        // Only the names are still needed, and a large program would keep much else alive.
        let function = ir::Function { params: context.func.params, ..ir::Function::new() };
        let mut bytes = code.code_buffer().to_vec();
        if self.options.target.is_x86() {
            fuse::overflow_checks(&code, &mut bytes);
            padding::fill(&code, &mut bytes);
        }
        Compiled { symbol, function, code, bytes, imports: imports.symbols }
    }

    fn function(
        &self,
        symbol: Symbol,
        body: impl FnOnce(&mut FunctionBuilder, &mut Imports),
    ) -> (ir::Function, Imports) {
        let mut function =
            ir::Function::with_name_signature(Default::default(), symbol.signature(self.module));
        let (mut context, mut imports) = (FunctionBuilderContext::new(), Imports::default());
        let mut code = FunctionBuilder::new(&mut function, &mut context);
        body(&mut code, &mut imports);
        code.seal_all_blocks();
        code.finalize(self.target().frontend_config());
        dead_loads::remove(&mut function);
        (function, imports)
    }

    fn run(&self, symbol: Symbol, context: &mut Context) -> CompiledCode {
        if let Err(error) = context.compile(self.isa(symbol), &mut ControlPlane::default()) {
            panic!("Cranelift refused {symbol:?}: {:?}", error.inner);
        }
        context.take_compiled_code().expect("it was just compiled")
    }

    fn isa(&self, symbol: Symbol) -> &dyn TargetIsa {
        let effort = match symbol {
            Symbol::Function(id) => effort_for(&self.module.functions[id]),
            _ => Effort::Plain,
        };
        &*self.targets[effort as usize]
    }
}

pub fn effort_for(function: &Function) -> Effort {
    let is_recursive = || function.insts().any(|inst| matches!(inst.op, Op::Deepen(_)));
    let (effort, limit) = match function.tier {
        Tier::Exact => (Effort::Plain, HUGE),
        Tier::Fast => (Effort::Most, HUGE_AND_FAST),
    };
    if function.size() > limit && !is_recursive() { Effort::Least } else { effort }
}
