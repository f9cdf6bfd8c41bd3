//! Reading and writing lists and dicts in place.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I8;
use cranelift_codegen::ir::{self, InstBuilder, InstructionData, MemFlagsData, Opcode};
use snask_abi::{DictObject, Header, ListObject, Storage};
use snask_ir::{Const, Inst, Routine, Tags, Tier, Value};

use super::Translator;
use super::memory::{Address, Cell};
use super::values::Held;
use crate::symbol::{Symbol, registers};

const LEN: usize = offset_of!(ListObject, len);
pub const ELEMENTS: usize = offset_of!(ListObject, elements);
const _: () = assert!(ELEMENTS == offset_of!(DictObject, values));

/// A pair of elements lies on no boundary of its own size.
fn unaligned() -> MemFlagsData {
    MemFlagsData::new().with_notrap()
}

/// The cell of an element, if the storage holds counts on its elements.
fn counting_cell(storage: Storage, at: Address) -> Option<Cell> {
    match storage {
        Storage::Values => Some(Cell::Whole(at)),
        Storage::Objects => Some(Cell::Object(at)),
        Storage::Undecided
        | Storage::Bools
        | Storage::Ints
        | Storage::Floats
        | Storage::Characters => None,
    }
}

impl<'a> Translator<'a, '_> {
    pub fn set_length(&mut self, list: ir::Value, length: ir::Value) {
        self.code.ins().store(MemFlagsData::trusted(), length, list, LEN as i32);
    }

    /// The address of one of a row of items.
    pub fn item(&mut self, first: ir::Value, position: ir::Value, size: usize) -> ir::Value {
        let (varying, steps) = self.as_sum(position).unwrap_or((position, 0));
        let shift = self.int(size.ilog2().into());
        let offset = self.code.ins().ishl(varying, shift);
        let address = self.code.ins().iadd(first, offset);
        // Last, so that it becomes part of the load or store, and neighbours share the rest.
        if steps == 0 { address } else { self.plus(address, i64::from(steps) * size as i64) }
    }

    /// The two parts of a value that adds a small constant to another.
    fn as_sum(&self, value: ir::Value) -> Option<(ir::Value, i16)> {
        let dfg = &self.code.func.dfg;
        let definition = |value| Some(dfg.insts[dfg.value_def(value).inst()?]);
        let InstructionData::Binary { opcode: Opcode::Iadd, args: [a, b] } = definition(value)?
        else {
            return None;
        };
        let InstructionData::UnaryImm { imm, .. } = definition(b)? else { return None };
        Some((a, imm.bits().try_into().ok()?))
    }

    pub fn length(&mut self, object: Value) -> ir::Value {
        let word = self.word(object);
        if self.function.tags(object) == Tags::LIST {
            self.field(word, LEN)
        } else {
            self.text_length(word)
        }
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

    /// `(collection, buffer, position)`
    pub fn load_element(&mut self, storage: Storage, args: &[Value], tags: Tags) -> Held {
        let [buffer, position] = [args[1], args[2]].map(|arg| self.word(arg));
        if self.function.tags(args[0]) == Tags::DICT {
            let cell = self.dict_cell(buffer, position);
            return self.load_value(cell, tags);
        }
        self.load_from(storage, buffer, position, tags)
    }

    fn load_from(
        &mut self,
        storage: Storage,
        buffer: ir::Value,
        position: ir::Value,
        tags: Tags,
    ) -> Held {
        let base = self.item(buffer, position, storage.element_size());
        if let Some(cell) = counting_cell(storage, base.into()) {
            return self.load_value(cell, tags);
        }
        let tags = if tags.overlaps(Tags::PAIR) { tags } else { Tags::held_by(storage) };
        Held::plain(tags, self.code.ins().load(registers(tags)[0], unaligned(), base, 0))
    }

    /// `(collection, buffer, position, value)`
    pub fn store_element(&mut self, storage: Storage, args: &[Value], present: Tags) {
        let [buffer, position] = [args[1], args[2]].map(|arg| self.word(arg));
        if self.function.tags(args[0]) == Tags::DICT {
            let (cell, held) = (self.dict_cell(buffer, position), self.held(args[3]));
            return self.replace_value(cell, held, present);
        }
        let base = self.item(buffer, position, storage.element_size());
        self.store_in(storage, base.into(), args[3], present);
    }

    pub fn store_in(&mut self, storage: Storage, at: Address, value: Value, present: Tags) {
        let held = self.held(value);
        match counting_cell(storage, at) {
            Some(cell) => self.replace_value(cell, held, present),
            None => _ = self.code.ins().store(unaligned(), held.payload, at.base, at.offset),
        }
    }

    /// Nearly every new list has the storage of its class already.
    pub fn adopt_storage(&mut self, args: &[Value]) {
        let adopt =
            |this: &mut Self| _ = this.call_on(Symbol::Routine(Routine::AdoptStorage), args);
        match self.function.as_const(args[1]) {
            Some(Const::Raw(storage))
                if self.function.tier == Tier::Fast
                    && self.function.tags(args[0]) == Tags::LIST =>
            {
                let list = self.word(args[0]);
                let has_it = self.has_byte(list, offset_of!(Header, form), storage as u8);
                let (lacks_it, cold) = (self.negate(has_it), self.cold_block());
                self.only_if(lacks_it, cold, adopt);
            }
            _ => adopt(self),
        }
    }

    pub fn reserve(&mut self, list: Value, count: Value) {
        let [list, count] = [list, count].map(|arg| self.word(arg));
        let (length, capacity) =
            (self.field(list, LEN), self.field(list, offset_of!(ListObject, capacity)));
        let room = self.code.ins().isub(capacity, length);
        let (lacks_room, cold) =
            (self.code.ins().icmp(IntCC::SignedLessThan, room, count), self.cold_block());
        self.only_if(lacks_room, cold, |this| {
            _ = this.call_rarely(Routine::ReserveList, &[list, count])
        });
    }

    pub fn push(&mut self, storage: Storage, list: Value, value: Value) {
        let list = self.word(list);
        let (length, capacity) =
            (self.field(list, LEN), self.field(list, offset_of!(ListObject, capacity)));
        let (is_full, cold) =
            (self.code.ins().icmp(IntCC::Equal, length, capacity), self.cold_block());
        self.only_if(is_full, cold, |this| _ = this.call_rarely(Routine::GrowList, &[list]));
        let buffer = self.field(list, ELEMENTS);
        let end = self.item(buffer, length, storage.element_size());
        self.store_in(storage, end.into(), value, Tags::EMPTY);
        let length = self.plus(length, 1);
        self.set_length(list, length);
    }

    pub fn pop(&mut self, storage: Storage, list: Value, tags: Tags) -> Held {
        let list = self.word(list);
        let (length, buffer) = (self.field(list, LEN), self.field(list, ELEMENTS));
        let last = self.plus(length, -1);
        self.set_length(list, last);
        self.load_from(storage, buffer, last, tags)
    }
}
