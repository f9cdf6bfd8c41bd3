//! Runs Cranelift on one function.

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::isa::{OwnedTargetIsa, TargetIsa};
use cranelift_codegen::{CompiledCode, Context, ir};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use snask_ir::{FuncId, Module, Tier};

use crate::slots::Slots;
use crate::symbol::{Imports, Symbol};
use crate::{Options, fuse, glue, target, translate};

pub struct Compiler<'m> {
    pub module: &'m Module,
    pub slots: Slots,
    pub options: Options,
    exact: OwnedTargetIsa,
    pub fast: OwnedTargetIsa,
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
    pub fn new(module: &'m Module, options: Options) -> Compiler<'m> {
        let [exact, fast] =
            [Tier::Exact, Tier::Fast].map(|tier| target::host(tier, options.native_cpu));
        Compiler { module, slots: Slots::of(module), options, exact, fast }
    }

    pub fn translate(&self, id: FuncId) -> ir::Function {
        self.function(Symbol::Function(id), |code, imports| {
            translate::function(self, id, code, imports)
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
        self.compile_with(symbol, |code, imports| match symbol {
            Symbol::Function(id) => translate::function(self, id, code, imports),
            Symbol::Preserving(routine) => glue::preserving(self, routine, code, imports),
            _ => unreachable!("{symbol:?} has no body of its own"),
        })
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
        let bytes = if target::is_x86() {
            fuse::overflow_checks(&code)
        } else {
            code.code_buffer().to_vec()
        };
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
        code.finalize(self.fast.frontend_config());
        (function, imports)
    }

    fn run(&self, symbol: Symbol, context: &mut Context) -> CompiledCode {
        if let Err(error) = context.compile(self.isa(symbol), &mut ControlPlane::default()) {
            panic!("Cranelift refused {symbol:?}: {:?}", error.inner);
        }
        context.take_compiled_code().expect("it was just compiled")
    }

    fn isa(&self, symbol: Symbol) -> &dyn TargetIsa {
        match symbol {
            Symbol::Function(id) if self.module.functions[id].tier == Tier::Fast => &*self.fast,
            _ => &*self.exact,
        }
    }
}
