//! Reading the keys of dicts in place.

use std::mem::offset_of;

use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{DictObject, FieldHint, KeyTable};
use snask_ir::{LiteralId, Routine, Tags, Value};

use super::Translator;
use super::values::{Cell, Held};
use crate::slots::VALUE_SIZE;

impl Translator<'_, '_> {
    fn key_table(&mut self, dict: Value) -> ir::Value {
        let dict = self.word(dict);
        self.field(dict, offset_of!(DictObject, keys))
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
        self.load_value(Cell { base, offset: size_of::<KeyTable>() as i32 }, tags)
    }

    /// Uses the table's own hint, so a site that meets dicts of many shapes is as fast as any.
    pub fn find_field(&mut self, dict: Value, key: LiteralId) -> ir::Value {
        let number = self.compiler.field_numbers[&key];
        let search = |this: &mut Self| {
            let words = [this.word(dict), this.literal(key), this.int(number as i64)];
            this.call_rarely(Routine::FindField, &words).expect("it gives a position").payload
        };
        let Some((place, mark)) = FieldHint::locate(number) else { return search(self) };
        let table = self.key_table(dict);
        let hint = offset_of!(KeyTable, hints) + place * size_of::<FieldHint>();
        let has_hint = self.has_byte(table, hint + offset_of!(FieldHint, mark), mark);
        let position = (hint + offset_of!(FieldHint, position)) as i32;
        let hinted =
            |this: &mut Self| this.code.ins().sload8(I64, MemFlagsData::trusted(), table, position);
        self.usually(has_hint, hinted, search)
    }
}
