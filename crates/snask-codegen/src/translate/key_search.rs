//! The first step of a search for a dict's key, inline.
//!
//! Most keys that are looked for again and again are in the first slot that a search tries, and a str
//! is then usually the very same object. For most keys that are absent, that slot is empty.

use std::mem::offset_of;

use cranelift_codegen::entity::EntitySet;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{Coding, KeyTable, StrObject};
use snask_ir::{Function, Op, Routine, Tags, Value};

use super::Translator;
use super::memory::Address;
use super::values::Held;
use crate::slots::VALUE_SIZE;
use crate::symbol::Symbol;

/// The strs that a function makes itself, which are not yet the key of any dict.
pub fn new_strs(function: &Function) -> EntitySet<Value> {
    let makers = function.insts().filter(|inst| match inst.op {
        Op::Routine(routine) => routine.result() == Tags::STR,
        op => matches!(op, Op::Builtin(_) | Op::AppendCode),
    });
    let mut made = EntitySet::new();
    made.extend(makers.filter_map(|inst| inst.result).filter(|&it| function.tags(it) == Tags::STR));
    made
}

/// What the first slot for a code leads to.
struct Probe {
    mask: ir::Value,
    content: ir::Value,
    /// -1 for an empty slot, whose `key` is then the end of the table itself.
    position: ir::Value,
    key: Held,
}

impl Translator<'_, '_> {
    /// A routine that gives the position of a key: one that only finds it, or `DictInsert`.
    pub fn search_key(&mut self, routine: Routine, args: &[Value]) -> ir::Value {
        let call = |this: &mut Self| {
            this.call_on(Symbol::Routine(routine), args).expect("it gives a position").payload
        };
        let tags = self.function.tags(args[1]);
        let likely = [Tags::STR, Tags::INT].into_iter().find(|likely| likely.overlaps(tags));
        let Some(likely) = likely.filter(|_| self.is_hot() && !self.new_strs.contains(args[1]))
        else {
            return call(self);
        };
        let (table, wanted) = (self.key_table(args[0]), self.held(args[1]));
        let (differs, by_call, after) = (self.cold_block(), self.cold_block(), self.new_block());
        if !tags.within(likely) {
            let is_likely = self.has_tag(wanted, likely);
            self.go_on_if(is_likely, by_call);
        }
        let code = if likely == Tags::STR {
            self.field(wanted.payload, offset_of!(StrObject, len_and_hash))
        } else {
            let is_direct =
                self.has_byte(table, offset_of!(KeyTable, coding), Coding::Direct as u8);
            self.go_on_if(is_direct, by_call);
            wanted.payload
        };
        let probe = self.probe(table, code);
        let is_same = self.code.ins().icmp(IntCC::Equal, probe.key.payload, wanted.payload);
        self.go_on_if(is_same, differs);
        let has_tag = self.has_tag(probe.key, likely);
        self.go_on_if(has_tag, by_call);
        if routine.adds_key() {
            let is_taken = self.compare_with(IntCC::SignedGreaterThanOrEqual, probe.position, 0);
            self.go_on_if(is_taken, by_call);
        }
        self.code.ins().jump(after, &[probe.position.into()]);

        self.code.switch_to_block(differs);
        let absent = self.int(-1);
        if routine.adds_key() {
            self.code.ins().jump(by_call, &[]);
        } else if likely == Tags::INT {
            self.code.ins().jump(after, &[absent.into()]);
        } else {
            let doubt = self.may_lie_elsewhere(&probe, code);
            self.code.ins().brif(doubt, by_call, &[], after, &[absent.into()]);
        }

        self.code.switch_to_block(by_call);
        let position = call(self);
        self.code.ins().jump(after, &[position.into()]);
        self.code.switch_to_block(after);
        self.code.append_block_param(after, I64)
    }

    fn probe(&mut self, table: ir::Value, code: ir::Value) -> Probe {
        let flags = MemFlagsData::trusted();
        let mask = self.code.ins().uload32(flags, table, offset_of!(KeyTable, slot_mask) as i32);
        let (slots, slot) =
            (self.field(table, offset_of!(KeyTable, slots)), self.code.ins().band(code, mask));
        let slot = self.item(slots, slot, size_of::<u32>());
        let content = self.code.ins().uload32(flags, slot, 0);
        let after_position = self.code.ins().band(content, mask);
        let base = self.item(table, after_position, VALUE_SIZE);
        let key = Address { base, offset: (size_of::<KeyTable>() - VALUE_SIZE) as i32 };
        let key = self.load_value(key, Tags::ANY - Tags::FLOAT);
        Probe { mask, content, position: self.plus(after_position, -1), key }
    }

    /// Zero if a str is surely absent: the slot is empty, and was chosen by the str's true code.
    fn may_lie_elsewhere(&mut self, probe: &Probe, len_and_hash: ir::Value) -> ir::Value {
        let is_kept = self.int(1 << (StrObject::HASH_BITS - 1));
        let lacks_hash = self.code.ins().band_not(is_kept, len_and_hash);
        let shift = self.int(KeyTable::MAX_SLOTS_FOR_KEPT_HASH.ilog2().into());
        let is_large = self.code.ins().ushr(probe.mask, shift);
        let is_wrong_slot = self.code.ins().bor(lacks_hash, is_large);
        self.code.ins().bor(probe.content, is_wrong_slot)
    }
}
