//! Calls of functions, routines and built-ins.

use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::ir::{self, InstBuilder, StackSlotData, StackSlotKind};
use snask_abi::{RawValue, Request};
use snask_hir::Builtin;
use snask_ir::analysis::Loops;
use snask_ir::{Block, Function, Routine, Tags, Tier, Value};

use super::Translator;
use super::memory::Address;
use super::values::Held;
use crate::slots::VALUE_SIZE;
use crate::symbol::Symbol;

/// The blocks that have no registers to lose by one more call: those outside loops, and those in a
/// loop that makes calls anyway.
pub fn calling_blocks(function: &Function, loops: &Loops) -> SecondaryMap<Block, bool> {
    let mut calling = SecondaryMap::with_default(true);
    if function.tier == Tier::Fast {
        let calls = |&block: &Block| {
            !function[block].cold && function[block].insts.iter().any(|inst| inst.op.is_call())
        };
        for quiet in loops.all.iter().filter(|each| !each.blocks.iter().any(calls)) {
            quiet.blocks.iter().for_each(|&block| calling[block] = false);
        }
    }
    calling
}

impl<'a> Translator<'a, '_> {
    pub fn call(&mut self, symbol: Symbol, args: &[Held]) -> Option<Held> {
        let (params, result) = symbol.interface(self.compiler.module);
        let passed =
            args.iter().zip(params).flat_map(|(&arg, tags)| self.convert(arg, tags).registers());
        let passed = Vec::from_iter(passed);
        let callee = self.imports.callee(symbol, self.compiler.module, self.code.func);
        let call = self.code.ins().call(callee, &passed);
        result.map(|tags| Held::new(tags, self.code.inst_results(call)))
    }

    pub fn call_on(&mut self, symbol: Symbol, args: &[Value]) -> Option<Held> {
        let args = Vec::from_iter(args.iter().map(|&arg| self.held(arg)));
        self.call(symbol, &args)
    }

    pub fn call_with_words(&mut self, symbol: Symbol, words: &[ir::Value]) -> Option<Held> {
        self.call(symbol, &Vec::from_iter(words.iter().map(|&word| Held::plain(Tags::RAW, word))))
    }

    /// A call from a cold path.
    pub fn call_rarely(&mut self, routine: Routine, words: &[ir::Value]) -> Option<Held> {
        if self.calling_blocks[self.block] {
            return self.call_with_words(Symbol::Routine(routine), words);
        }
        self.call_with_words(Symbol::Preserving(routine), words);
        (!routine.result().is_empty()).then(|| {
            let cell = self.slot(self.compiler.slots.operand(0));
            self.load_value(cell, routine.result())
        })
    }

    pub fn call_builtin(&mut self, builtin: Builtin, args: &[Value], returns_errors: bool) -> Held {
        let line = returns_errors.then(|| self.compiler.line(self.site.expect("it has a place")));
        let request = Request::new(args.len() as u32, line);
        let operands = if self.function.is_gateway {
            self.spread_in_frame(args)
        } else {
            self.spread(args.iter())
        };
        let words = [operands, self.int(request.0 as i64)];
        self.call_with_words(Symbol::Builtin(builtin), &words).expect("a built-in has a result")
    }

    /// Puts values in the operand slots, and gives the address of the first.
    pub fn spread<'v>(&mut self, values: impl Iterator<Item = &'v Value>) -> ir::Value {
        let first = self.slot(self.compiler.slots.operand(0));
        for (index, &value) in values.enumerate() {
            let cell = Address { offset: self.compiler.slots.operand(index), ..first };
            let held = self.held(value);
            self.store_value(cell, held, Tags::EMPTY);
        }
        self.plus(first.base, first.offset.into())
    }

    /// The same in this function's frame, where the crafts that Python calls leave them alone.
    fn spread_in_frame(&mut self, values: &[Value]) -> ir::Value {
        let (size, alignment) = (values.len() * VALUE_SIZE, align_of::<RawValue>().ilog2());
        let area = StackSlotData::new(StackSlotKind::ExplicitSlot, size as u32, alignment as u8);
        let area = self.code.create_sized_stack_slot(area);
        let base = self.code.ins().stack_addr(ir::types::I64, area, 0);
        for (index, &value) in values.iter().enumerate() {
            let held = self.held(value);
            self.store_value(
                Address { base, offset: (index * VALUE_SIZE) as i32 },
                held,
                Tags::EMPTY,
            );
        }
        base
    }
}
