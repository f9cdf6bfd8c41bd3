//! Everything that compiled code refers to by address, and how each is called.

use cranelift_codegen::ir::types::{F64, F64X2, I8, I64, I64X2};
use cranelift_codegen::ir::{
    self, AbiParam, ExtFuncData, ExternalName, GlobalValueData, InstBuilder, Signature,
    UserExternalName,
};
use cranelift_codegen::isa::CallConv;
use cranelift_frontend::FunctionBuilder;
use snask_hir::Builtin;
use snask_ir::{FuncId, Module, Repr, Routine, Tags};

use crate::target::CALL_CONVENTION;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Function(FuncId),
    /// `(operands, request) -> value`. See [`snask_abi::Request`].
    Builtin(Builtin),
    Routine(Routine),
    /// A routine behind a wrapper that saves every register, so that a loop pays nothing for a
    /// call that it rarely makes. Its result is left in the first operand slot.
    Preserving(Routine),
    Main,
    Slots,
    Description,
}

pub fn registers(tags: Tags) -> &'static [ir::Type] {
    match tags.repr() {
        Repr::Bool => &[I8],
        Repr::Word => &[I64],
        Repr::Float => &[F64],
        Repr::FloatPair => &[F64X2],
        Repr::IntPair => &[I64X2],
        Repr::Tagged => &[I64, I64],
    }
}

impl Symbol {
    /// The tags of what it takes, and of what it returns.
    pub fn interface(self, module: &Module) -> (Vec<Tags>, Option<Tags>) {
        match self {
            Symbol::Function(id) => {
                let function = &module.functions[id];
                let params = function.params().iter().map(|&param| function.tags(param));
                (params.collect(), Some(function.result.tags))
            }
            Symbol::Builtin(_) => (vec![Tags::RAW; 2], Some(Tags::ANY_OR_UNSET)),
            Symbol::Routine(routine) => {
                (routine.params().to_vec(), Some(routine.result()).filter(|tags| !tags.is_empty()))
            }
            Symbol::Preserving(routine) => (routine.params().to_vec(), None),
            Symbol::Main => (Vec::new(), None),
            Symbol::Slots | Symbol::Description => unreachable!("{self:?} is data"),
        }
    }

    pub fn signature(self, module: &Module) -> Signature {
        let (params, result) = self.interface(module);
        let passed = |tags: &Tags| registers(*tags).iter().copied().map(AbiParam::new);
        Signature {
            params: params.iter().flat_map(passed).collect(),
            returns: result.iter().flat_map(passed).collect(),
            call_conv: match self {
                Symbol::Preserving(_) => CallConv::PreserveAll,
                _ => CALL_CONVENTION,
            },
        }
    }
}

/// The symbols that one function uses. Cranelift knows each by its index here.
#[derive(Default)]
pub struct Imports {
    pub symbols: Vec<Symbol>,
    callees: rustc_hash::FxHashMap<Symbol, ir::FuncRef>,
    data: rustc_hash::FxHashMap<Symbol, ir::GlobalValue>,
}

impl Imports {
    pub fn callee(
        &mut self,
        symbol: Symbol,
        module: &Module,
        function: &mut ir::Function,
    ) -> ir::FuncRef {
        *self.callees.entry(symbol).or_insert_with(|| {
            let name = name(symbol, &mut self.symbols, function);
            let signature = function.import_signature(symbol.signature(module));
            function.import_function(ExtFuncData {
                name,
                signature,
                colocated: true,
                patchable: false,
            })
        })
    }

    pub fn address(&mut self, symbol: Symbol, code: &mut FunctionBuilder) -> ir::Value {
        let global = *self.data.entry(symbol).or_insert_with(|| {
            let name = name(symbol, &mut self.symbols, code.func);
            code.create_global_value(GlobalValueData::Symbol {
                name,
                offset: 0.into(),
                colocated: true,
                tls: false,
            })
        });
        code.ins().symbol_value(I64, global)
    }
}

fn name(symbol: Symbol, symbols: &mut Vec<Symbol>, function: &mut ir::Function) -> ExternalName {
    let name = UserExternalName::new(0, symbols.len() as u32);
    symbols.push(symbol);
    ExternalName::User(function.declare_imported_user_function(name))
}
