//! Making lists and records. Fast code takes small ones straight from the runtime's free lists.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{
    DictObject, FreeBlock, GRAIN, Header, KeyTable, ListObject, MAX_INLINE_BYTES, Storage, Tag,
};
use snask_ir::{LiteralId, Routine, Tags, Tier, Value};

use super::Translator;
use super::collections::ELEMENTS;
use super::values::Cell;
use crate::symbol::Symbol;

/// An empty list is made to be filled, so it starts with room for this many elements. More would
/// spare longer lists a move, and be wasted on shorter and on much longer ones.
const FIRST_CAPACITY: usize = 4;

const OBJECT_SIZE: usize = size_of::<ListObject>();
const _: () = assert!(
    OBJECT_SIZE == size_of::<DictObject>()
        && offset_of!(ListObject, capacity) == offset_of!(DictObject, capacity)
);

/// A list or dict that is to be made.
struct Plan<'e> {
    tag: Tag,
    storage: Storage,
    capacity: usize,
    elements: &'e [Value],
}

impl Translator<'_, '_> {
    pub fn new_list(&mut self, storage: Storage, elements: &[Value]) -> ir::Value {
        let capacity = if elements.is_empty() { FIRST_CAPACITY } else { elements.len() };
        let words = [storage as usize, elements.len(), capacity].map(|it| self.int(it as i64));
        let plan = Plan { tag: Tag::List, storage, capacity, elements };
        self.make(&plan, Routine::NewList, &words, |this, list| this.set_length(list, words[1]))
    }

    pub fn new_record(&mut self, keys: LiteralId, elements: &[Value]) -> ir::Value {
        let model = self.literal(keys);
        let plan =
            Plan { tag: Tag::Dict, storage: Storage::Values, capacity: elements.len(), elements };
        self.make(&plan, Routine::NewRecord, &[model], |this, record| {
            let table = this.field(model, offset_of!(DictObject, keys));
            let owners = this.field(table, offset_of!(KeyTable, owners));
            let owners = this.plus(owners, 1);
            this.set_field(table, offset_of!(KeyTable, owners), owners);
            this.set_field(record, offset_of!(DictObject, keys), table);
        })
    }

    /// `complete` writes the field in which a list and a dict differ.
    fn make(
        &mut self,
        plan: &Plan,
        routine: Routine,
        words: &[ir::Value],
        complete: impl FnOnce(&mut Self, ir::Value),
    ) -> ir::Value {
        let bytes = plan.capacity * plan.storage.element_size();
        let by_call = |this: &mut Self| {
            this.call_with_words(Symbol::Routine(routine), words).expect("it makes one").payload
        };
        let is_hot = self.function.tier == Tier::Fast && !self.function[self.block].cold;
        let (object, first) = if is_hot && bytes <= MAX_INLINE_BYTES {
            let grains = (OBJECT_SIZE + bytes).div_ceil(GRAIN);
            let lists = self.fixed_payload(self.compiler.slots.free_lists());
            let block = self.field(lists, grains * size_of::<usize>());
            let is_at_hand = self.compare_with(IntCC::NotEqual, block, 0);
            let take = |this: &mut Self| {
                let next = this.field(block, offset_of!(FreeBlock, next));
                this.set_field(lists, grains * size_of::<usize>(), next);
                this.begin_object(block, plan, grains);
                complete(this, block);
                block
            };
            let object = self.usually(is_at_hand, take, by_call);
            (object, Cell { base: object, offset: OBJECT_SIZE as i32 })
        } else {
            let object = by_call(self);
            (object, Cell { base: self.field(object, ELEMENTS), offset: 0 })
        };
        for (index, &element) in plan.elements.iter().enumerate() {
            let offset = first.offset + (index * plan.storage.element_size()) as i32;
            self.store_in(plan.storage, Cell { offset, ..first }, element, Tags::EMPTY);
        }
        object
    }

    fn begin_object(&mut self, block: ir::Value, plan: &Plan, grains: usize) {
        let mut header = [0; size_of::<Header>()];
        header[offset_of!(Header, count)] = 1;
        header[offset_of!(Header, tag)] = plan.tag as u8;
        header[offset_of!(Header, form)] =
            if plan.tag == Tag::List { plan.storage as u8 } else { 0 };
        header[offset_of!(Header, private)] = grains as u8;
        let fields = [
            (0, self.int(i64::from_le_bytes(header))),
            (ELEMENTS, self.plus(block, OBJECT_SIZE as i64)),
            (offset_of!(ListObject, capacity), self.int(plan.capacity as i64)),
        ];
        fields.into_iter().for_each(|(offset, word)| self.set_field(block, offset, word));
    }

    fn set_field(&mut self, object: ir::Value, offset: usize, word: ir::Value) {
        self.code.ins().store(MemFlagsData::trusted(), word, object, offset as i32);
    }
}
