//! Finding the keys and values of dicts in place.

use std::mem::offset_of;

use cranelift_codegen::entity::EntitySet;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{Coding, DictObject, FieldHint, KeyTable, StrObject, Tag};
use snask_ir::{Function, Inst, LiteralId, Op, Routine, Tags, Value};

use super::Translator;
use super::memory::{Address, Cell};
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

impl<'a> Translator<'a, '_> {
    fn key_table(&mut self, dict: Value) -> ir::Value {
        let dict = self.word(dict);
        self.field(dict, offset_of!(DictObject, keys))
    }

    pub fn dict_cell(&mut self, values: ir::Value, position: ir::Value) -> Cell {
        let tag = Address::from(self.code.ins().isub(values, position)).plus(-1);
        Cell::Split { tag, payload: self.item(values, position, size_of::<u64>()).into() }
    }

    pub fn dict_length(&mut self, dict: Value) -> ir::Value {
        let table = self.key_table(dict);
        self.field(table, offset_of!(KeyTable, len))
    }

    pub fn dict_end(&mut self, dict: Value) -> ir::Value {
        let table = self.key_table(dict);
        self.field(table, offset_of!(KeyTable, end))
    }

    pub fn key_at(&mut self, dict: Value, position: Value, tags: Tags) -> Held {
        let (table, position) = (self.key_table(dict), self.word(position));
        let base = self.item(table, position, VALUE_SIZE);
        self.load_value(Address { base, offset: size_of::<KeyTable>() as i32 }, tags)
    }

    /// `DictFindStr` or `DictFindInt`. Most keys that are looked for again and again are in the first
    /// slot that a search tries, and a str is then usually the very same object.
    pub fn find_key(&mut self, routine: Routine, args: &[Value]) -> ir::Value {
        let search = |this: &mut Self| {
            this.call_on(Symbol::Routine(routine), args).expect("it gives a position").payload
        };
        if !self.is_hot() || self.new_strs.contains(args[1]) {
            return search(self);
        }
        let (table, key) = (self.key_table(args[0]), self.word(args[1]));
        let (by_call, after) = (self.cold_block(), self.new_block());
        let (tag, code) = if routine == Routine::DictFindStr {
            (Tag::Str, self.field(key, offset_of!(StrObject, len_and_hash)))
        } else {
            let is_direct =
                self.has_byte(table, offset_of!(KeyTable, coding), Coding::Direct as u8);
            self.go_on_if(is_direct, by_call);
            (Tag::Int, key)
        };
        let flags = MemFlagsData::trusted();
        let mask = self.code.ins().uload32(flags, table, offset_of!(KeyTable, slot_mask) as i32);
        let (slots, slot) =
            (self.field(table, offset_of!(KeyTable, slots)), self.code.ins().band(code, mask));
        let slot = self.item(slots, slot, size_of::<u32>());
        let content = self.code.ins().uload32(flags, slot, 0);
        let after_position = self.code.ins().band(content, mask);
        // For an empty slot this reads the end of the table itself. Whatever the tests make of that,
        // the position is then -1, or the call is made.
        let base = self.item(table, after_position, VALUE_SIZE);
        let found = Address { base, offset: (size_of::<KeyTable>() - VALUE_SIZE) as i32 };
        let found = self.load_value(found, Tags::ANY - Tags::FLOAT);
        let is_same = self.code.ins().icmp(IntCC::Equal, found.payload, key);
        self.go_on_if(is_same, by_call);
        let has_tag = self.has_tag(found, Tags::of_tag(tag));
        self.go_on_if(has_tag, by_call);
        let position = self.plus(after_position, -1);
        self.code.ins().jump(after, &[position.into()]);

        self.code.switch_to_block(by_call);
        let position = search(self);
        self.code.ins().jump(after, &[position.into()]);
        self.code.switch_to_block(after);
        self.code.append_block_param(after, I64)
    }

    /// Uses the table's own hint, so a site that meets dicts of many shapes is as fast as any.
    pub fn find_field(&mut self, key: LiteralId, inst: &'a Inst) -> ir::Value {
        let (dict, number) = (inst.args[0], self.compiler.field_numbers[&key]);
        let search = |this: &mut Self| {
            let words = [this.word(dict), this.literal(key), this.int(number as i64)];
            let position =
                this.call_rarely(Routine::FindField, &words).expect("it gives one").payload;
            if inst.exit.is_some() {
                let is_found = this.compare_with(IntCC::SignedGreaterThanOrEqual, position, 0);
                this.exit_unless(is_found, inst);
            }
            position
        };
        let Some((place, mark)) = FieldHint::locate(number) else { return search(self) };
        let table = self.key_table(dict);
        let hint = offset_of!(KeyTable, hints) + place * size_of::<FieldHint>();
        if inst.exit.is_some() {
            // One test tells both that the hint is this key's and that the key is there.
            const _: () = assert!(offset_of!(FieldHint, position) == 0);
            let both = self.code.ins().uload16(I64, MemFlagsData::trusted(), table, hint as i32);
            let position = self.plus(both, -(i64::from(mark) << u8::BITS));
            let is_found =
                self.compare_with(IntCC::UnsignedLessThanOrEqual, position, i8::MAX.into());
            return self.usually(is_found, |_| position, search);
        }
        let has_hint = self.has_byte(table, hint + offset_of!(FieldHint, mark), mark);
        let position = (hint + offset_of!(FieldHint, position)) as i32;
        let hinted =
            |this: &mut Self| this.code.ins().sload8(I64, MemFlagsData::trusted(), table, position);
        self.usually(has_hint, hinted, search)
    }
}
