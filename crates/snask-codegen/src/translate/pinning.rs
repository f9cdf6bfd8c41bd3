//! Keeps what was moved out of a loop from moving back in.
//!
//! Cranelift puts each pure operation just before its first use, and then hoists it again, but loses
//! track of a loop once it has passed one of its exits. A store is never moved, so storing a value
//! where it is defined, to a slot that nothing reads, has it worked out there.

use cranelift_codegen::entity::{EntitySet, SecondaryMap};
use cranelift_codegen::ir::{self, InstBuilder, StackSlotData, StackSlotKind};
use snask_ir::analysis::{Cfg, Loops};
use snask_ir::{Function, Inst, IntOp, Op, Tags, Tier, Value};

use super::Translator;
use super::values::Held;

/// The size of the largest register, a pair of numbers.
const SLOT_SIZE: u32 = 16;

/// The results of pure operations that a deeper loop uses, and the copies at the edges of loops.
pub fn plan(function: &Function, cfg: &Cfg, loops: &Loops) -> EntitySet<Value> {
    let (mut depths, mut pinned) = (SecondaryMap::<Value, Option<_>>::new(), EntitySet::new());
    for &block in cfg.order.iter().filter(|&&it| function.tier == Tier::Fast && !function[it].cold)
    {
        let (data, depth) = (&function[block], loops.depth(block));
        let operands = data.insts.iter().flat_map(Inst::machine_operands).copied();
        let used = operands.chain(data.end.uses());
        pinned.extend(used.filter(|&value| depths[value].is_some_and(|defined| defined < depth)));
        for inst in data.insts.iter().filter(|inst| is_worth_a_register(function, inst)) {
            inst.result.into_iter().for_each(|result| depths[result] = Some(depth));
        }
        pinned.extend(data.insts.iter().filter(|it| it.op == Op::Copy).filter_map(|it| it.result));
    }
    pinned
}

/// A comparison joins its branch, and a small offset its address, so neither costs anything in a loop.
fn is_worth_a_register(function: &Function, inst: &Inst) -> bool {
    match inst.op {
        Op::Int(IntOp::Add) => !function.is_const(inst.args[1]),
        Op::Int(_) | Op::Bits(_) | Op::Float(_) | Op::Splat | Op::Select => true,
        Op::Length => function.tags(inst.args[0]) != Tags::LIST,
        Op::IntToFloat | Op::FloatToInt | Op::BoolToInt => true,
        _ => false,
    }
}

impl Translator<'_, '_> {
    pub fn pin(&mut self, held: Held) {
        let data =
            StackSlotData::new(StackSlotKind::ExplicitSlot, SLOT_SIZE, SLOT_SIZE.ilog2() as u8);
        let slot = *self.pin_slot.get_or_insert_with(|| self.code.create_sized_stack_slot(data));
        self.code.ins().stack_store(ir::types::I64, held.payload, slot, 0);
    }
}
