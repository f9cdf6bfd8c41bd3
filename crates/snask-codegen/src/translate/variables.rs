//! Copies of a craft's variables in its frame, where a debugger finds them.
//!
//! The copies own nothing. One is written only where it may differ from what is there already.

use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::ir::{self, InstBuilder, StackSlotData, StackSlotKind};
use cranelift_frontend::FunctionBuilder;
use snask_abi::RawValue;
use snask_ir::analysis::Cfg;
use snask_ir::{Block, Function, Inst, Op, Tags, Value};

use super::Translator;
use super::memory::Address;
use crate::slots::VALUE_SIZE;

/// For each variable, the value that its copy is known to hold.
type Known = Vec<Option<Value>>;

pub struct Copies {
    area: ir::StackSlot,
    on_entry: SecondaryMap<Block, Option<Known>>,
    now: Known,
}

impl Copies {
    /// The area is the function's first stack slot, which is how `debug` finds it.
    pub fn plan(function: &Function, cfg: &Cfg, code: &mut FunctionBuilder) -> Option<Copies> {
        let count = function.insts().find(|inst| is_show(inst))?.args.len();
        let (size, alignment) = ((count * VALUE_SIZE) as u32, align_of::<RawValue>().ilog2() as u8);
        let area = StackSlotData::new(StackSlotKind::ExplicitSlot, size, alignment);
        let on_entry = available_values(function, cfg, count);
        Some(Copies { area: code.create_sized_stack_slot(area), on_entry, now: Vec::new() })
    }

    pub fn enter(&mut self, block: Block) {
        self.now = self.on_entry[block].take().expect("it is reachable");
    }
}

fn is_show(inst: &Inst) -> bool {
    matches!(inst.op, Op::Show(_))
}

/// What is known at the start of each block: that on which all its predecessors agree.
fn available_values(
    function: &Function,
    cfg: &Cfg,
    count: usize,
) -> SecondaryMap<Block, Option<Known>> {
    let mut on_entry: SecondaryMap<Block, Option<Known>> = SecondaryMap::new();
    on_entry[function.entry] = Some(vec![None; count]);
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for &block in &cfg.order {
            let at_end: Known = match function[block].insts.iter().rfind(|inst| is_show(inst)) {
                Some(show) => show.args.iter().copied().map(Some).collect(),
                None => on_entry[block].clone().expect("a predecessor comes first"),
            };
            for edge in function[block].end.edges() {
                let known = on_entry[edge.to].get_or_insert_with(|| at_end.clone());
                for (known, _) in known.iter_mut().zip(&at_end).filter(|(a, b)| *a != *b) {
                    has_changed |= known.take().is_some();
                }
            }
        }
    }
    on_entry
}

impl Translator<'_, '_> {
    pub fn show(&mut self, values: &[Value]) {
        for (index, &value) in values.iter().enumerate() {
            let copies = self.copies.as_mut().expect("the function shows variables");
            if copies.now[index].replace(value) != Some(value) {
                let base = self.code.ins().stack_addr(ir::types::I64, copies.area, 0);
                let held = self.held(value);
                self.store_value(
                    Address { base, offset: (index * VALUE_SIZE) as i32 },
                    held,
                    Tags::EMPTY,
                );
            }
        }
    }
}
