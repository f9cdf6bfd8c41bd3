//! The functions that have no IR: `main`, and the wrappers of rarely called routines.

use std::mem::offset_of;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData, TrapCode};
use cranelift_frontend::FunctionBuilder;
use snask_abi::RawValue;
use snask_ir::Routine;

use crate::compile::Compiler;
use crate::symbol::{Imports, Symbol};

pub const UNREACHABLE: TrapCode = TrapCode::unwrap_user(1);

pub fn main(
    compiler: &Compiler,
    description_len: usize,
    code: &mut FunctionBuilder,
    imports: &mut Imports,
) {
    begin(code);
    if let Some(dispatcher) = compiler.module.dispatcher {
        let address = imports.address(Symbol::Function(dispatcher), code);
        let offer = Symbol::Routine(Routine::OfferCrafts);
        let offer = imports.callee(offer, compiler.module, code.func);
        code.ins().call(offer, &[address]);
    }
    let addressed = [Symbol::Function(compiler.module.entry), Symbol::Slots, Symbol::Description];
    let mut args = addressed.map(|symbol| imports.address(symbol, code)).to_vec();
    args.push(code.ins().iconst(I64, description_len as i64));
    let start = imports.callee(Symbol::Routine(Routine::Start), compiler.module, code.func);
    code.ins().call(start, &args);
    code.ins().trap(UNREACHABLE);
}

pub fn preserving(
    compiler: &Compiler,
    routine: Routine,
    code: &mut FunctionBuilder,
    imports: &mut Imports,
) {
    let args = begin(code);
    let callee = imports.callee(Symbol::Routine(routine), compiler.module, code.func);
    let call = code.ins().call(callee, &args);
    if let &[result] = code.inst_results(call) {
        let slots = imports.address(Symbol::Slots, code);
        let offset = compiler.slots.operand(0) + offset_of!(RawValue, payload) as i32;
        code.ins().store(MemFlagsData::trusted(), result, slots, offset);
    }
    code.ins().return_(&[]);
}

fn begin(code: &mut FunctionBuilder) -> Vec<ir::Value> {
    let entry = code.create_block();
    code.append_block_params_for_function_params(entry);
    code.switch_to_block(entry);
    code.block_params(entry).to_vec()
}
