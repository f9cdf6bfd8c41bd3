//! Live-range splitting around loops: the values that must outlast an innermost loop, but play no
//! part in it, stay in the frame.
//!
//! Left in registers they crowd out the loop's own, and Cranelift then moves them in and out in
//! every round. Assumes fast code whose loops have preheaders. Ensures that a spilled value is
//! stored where it is defined, and loaded by each block that uses it; a loop that uses it loads it
//! in its preheader.
//!
//! ```text
//! a = ...; loop { ... }; use(a)    =>    a = ...; store a; loop { ... }; use(load a)
//! ```

use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::ir::{self, InstBuilder, StackSlotData, StackSlotKind};
use rustc_hash::FxHashMap;
use snask_ir::analysis::{Cfg, LiveSet, Liveness, Loop, Loops};
use snask_ir::{Block, Function, Tier, Value};

use super::Translator;
use super::values::Held;
use crate::symbol::registers;

const WORD: u32 = 8;

#[derive(Default)]
pub struct Spills {
    spilled: LiveSet,
    slots: SecondaryMap<Value, Option<ir::StackSlot>>,
    /// For each preheader, the header of its loop and the spilled values that the loop uses.
    wanted: FxHashMap<Block, (Block, LiveSet)>,
    /// For each block of an innermost loop, its header.
    headers: SecondaryMap<Block, Option<Block>>,
    /// What is in registers throughout a block, or throughout the loop that the block heads.
    loaded: FxHashMap<(Block, Value), Held>,
}

impl Spills {
    pub fn plan(function: &Function, cfg: &Cfg, loops: &Loops) -> Spills {
        let mut spills = Spills::default();
        if function.tier == Tier::Exact || loops.all.is_empty() {
            return spills;
        }
        let liveness = Liveness::of(function, cfg, Some);
        for each in loops.all.iter().filter(|each| each.is_innermost && !function[each.header].cold)
        {
            let (live, used) = (liveness.live_in(each.header), usual_operands(function, each));
            spills.spilled.extend(live - &used);
            spills.wanted.insert(each.preheader(cfg), (each.header, live & &used));
            each.blocks.iter().for_each(|&block| spills.headers[block] = Some(each.header));
        }
        spills
    }
}

/// What a loop uses, apart from its exits and cold blocks.
fn usual_operands(function: &Function, each: &Loop) -> LiveSet {
    let mut used = LiveSet::new();
    for data in each.blocks.iter().map(|&block| &function[block]).filter(|data| !data.cold) {
        used.extend(data.insts.iter().flat_map(|inst| inst.machine_operands()));
        used.extend(data.end.operand());
        used.extend(
            data.end
                .edges()
                .iter()
                .filter(|edge| each.contains(edge.to))
                .flat_map(|edge| &edge.args),
        );
    }
    used
}

impl Translator<'_, '_> {
    pub fn define(&mut self, value: Value, held: Held) {
        self.values[value] = Some(held);
        if self.spills.spilled.contains(&value) {
            let parts = held.registers();
            let slot = StackSlotData::new(
                StackSlotKind::ExplicitSlot,
                parts.len() as u32 * WORD,
                WORD.ilog2() as u8,
            );
            let slot = self.code.create_sized_stack_slot(slot);
            for (offset, part) in (0..).step_by(WORD as usize).zip(parts) {
                self.code.ins().stack_store(ir::types::I64, part, slot, offset);
            }
            self.spills.slots[value] = Some(slot);
            self.spills
                .loaded
                .insert((self.spills.headers[self.block].unwrap_or(self.block), value), held);
        }
    }

    /// The registers of a value, which is loaded if it is spilled and not at hand.
    pub fn fetch(&mut self, value: Value) -> Held {
        let Some(slot) = self.spills.slots[value] else {
            return self.values[value].expect("a definition comes before its uses");
        };
        let scope = self.spills.headers[self.block].unwrap_or(self.block);
        if let Some(&held) = self.spills.loaded.get(&(scope, value)).filter(|_| !self.is_exiting) {
            return held;
        }
        let tags = self.function.tags(value);
        let parts = (0..).step_by(WORD as usize).zip(registers(tags));
        let parts =
            parts.map(|(offset, &ty)| self.code.ins().stack_load(ir::types::I64, ty, slot, offset));
        Held::new(tags, &Vec::from_iter(parts))
    }

    /// Loads what the loop after the current block uses, if one comes next.
    pub fn fetch_for_loop(&mut self) {
        let Some((header, wanted)) = self.spills.wanted.remove(&self.block) else { return };
        for value in wanted {
            let held = self.fetch(value);
            self.spills.loaded.insert((header, value), held);
        }
    }
}
