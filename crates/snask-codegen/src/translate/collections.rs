//! Reading and writing lists and dicts in place.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{DictObject, Header, ListObject, Storage, StrObject};
use snask_ir::{Inst, Routine, Tags, Value};

use super::Translator;
use super::values::{Cell, Held};
use crate::symbol::registers;

const LEN: usize = offset_of!(ListObject, len);
pub const ELEMENTS: usize = offset_of!(ListObject, elements);
const _: () =
    assert!(LEN == offset_of!(StrObject, len) && ELEMENTS == offset_of!(DictObject, values));

/// A pair of elements lies on no boundary of its own size.
fn unaligned() -> MemFlagsData {
    MemFlagsData::new().with_notrap()
}

impl<'a> Translator<'a, '_> {
    pub fn field(&mut self, object: ir::Value, offset: usize) -> ir::Value {
        self.code.ins().load(I64, MemFlagsData::trusted(), object, offset as i32)
    }

    pub fn set_length(&mut self, list: ir::Value, length: ir::Value) {
        self.code.ins().store(MemFlagsData::trusted(), length, list, LEN as i32);
    }

    /// The address of one of a row of items.
    pub fn item(&mut self, first: ir::Value, position: ir::Value, size: usize) -> ir::Value {
        let shift = self.int(size.ilog2().into());
        let offset = self.code.ins().ishl(position, shift);
        self.code.ins().iadd(first, offset)
    }

    pub fn length(&mut self, object: Value) -> ir::Value {
        let object = self.word(object);
        self.field(object, LEN)
    }

    pub fn has_storage(&mut self, list: Value, storage: Storage) -> ir::Value {
        let list = self.word(list);
        self.has_byte(list, offset_of!(Header, form), storage as u8)
    }

    pub fn has_byte(&mut self, object: ir::Value, offset: usize, wanted: u8) -> ir::Value {
        let found = self.code.ins().load(I8, MemFlagsData::trusted(), object, offset as i32);
        let wanted = self.code.ins().iconst(I8, i64::from(wanted));
        self.code.ins().icmp(IntCC::Equal, found, wanted)
    }

    pub fn buffer(&mut self, collection: Value) -> ir::Value {
        let collection = self.word(collection);
        self.field(collection, ELEMENTS)
    }

    pub fn inline_buffer(&mut self, collection: Value) -> ir::Value {
        const _: () = assert!(size_of::<ListObject>() == size_of::<DictObject>());
        let collection = self.word(collection);
        self.plus(collection, size_of::<ListObject>() as i64)
    }

    pub fn position(&mut self, inst: &'a Inst) -> ir::Value {
        let [index, length] = [inst.args[0], inst.args[1]].map(|arg| self.word(arg));
        let inside = self.code.ins().icmp(IntCC::UnsignedLessThan, index, length);
        let from_the_end = |this: &mut Self| {
            let position = this.code.ins().iadd(index, length);
            let inside = this.code.ins().icmp(IntCC::UnsignedLessThan, position, length);
            this.exit_unless(inside, inst);
            position
        };
        self.usually(inside, |_| index, from_the_end)
    }

    pub fn load_element(
        &mut self,
        storage: Storage,
        buffer: ir::Value,
        position: ir::Value,
        tags: Tags,
    ) -> Held {
        let base = self.item(buffer, position, storage.element_size());
        if storage == Storage::Values {
            return self.load_value(Cell { base, offset: 0 }, tags);
        }
        let tags = if tags == Tags::FLOAT_PAIR { tags } else { Tags::held_by(storage) };
        Held::plain(tags, self.code.ins().load(registers(tags)[0], unaligned(), base, 0))
    }

    pub fn store_element(
        &mut self,
        storage: Storage,
        buffer: ir::Value,
        position: ir::Value,
        value: Value,
        present: Tags,
    ) {
        let base = self.item(buffer, position, storage.element_size());
        self.store_in(storage, Cell { base, offset: 0 }, value, present);
    }

    pub fn store_in(&mut self, storage: Storage, cell: Cell, value: Value, present: Tags) {
        if storage == Storage::Values {
            let held = self.held(value);
            self.replace_value(cell, held, present);
        } else {
            let element = self.held(value).payload;
            self.code.ins().store(unaligned(), element, cell.base, cell.offset);
        }
    }

    pub fn push(&mut self, storage: Storage, list: Value, value: Value) {
        let list = self.word(list);
        let (length, capacity) =
            (self.field(list, LEN), self.field(list, offset_of!(ListObject, capacity)));
        let (is_full, cold) =
            (self.code.ins().icmp(IntCC::Equal, length, capacity), self.cold_block());
        self.only_if(is_full, cold, |this| _ = this.call_rarely(Routine::GrowList, &[list]));
        let buffer = self.field(list, ELEMENTS);
        self.store_element(storage, buffer, length, value, Tags::EMPTY);
        let length = self.plus(length, 1);
        self.set_length(list, length);
    }

    pub fn pop(&mut self, storage: Storage, list: Value, tags: Tags) -> Held {
        let list = self.word(list);
        let (length, buffer) = (self.field(list, LEN), self.field(list, ELEMENTS));
        let last = self.plus(length, -1);
        self.set_length(list, last);
        self.load_element(storage, buffer, last, tags)
    }
}
