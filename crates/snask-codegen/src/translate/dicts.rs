//! Reaching the keys, values and constant fields of dicts in place.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{DictObject, FieldHint, KeyTable};
use snask_ir::{Inst, LiteralId, Routine, Tags, Value};

use super::Translator;
use super::memory::{Address, Cell};
use super::values::Held;
use crate::slots::VALUE_SIZE;

impl<'a> Translator<'a, '_> {
    pub fn key_table(&mut self, dict: Value) -> ir::Value {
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
