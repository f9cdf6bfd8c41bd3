//! Making lists and records. Fast code takes small ones straight from the runtime's free lists.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder};
use rustc_hash::FxHashMap;
use snask_abi::{
    DictBlock, DictObject, FreeBlock, GRAIN, Header, ListObject, MAX_INLINE_BYTES, Storage, Tag,
};
use snask_ir::analysis::Loops;
use snask_ir::{Function, Inst, LiteralId, Op, Routine, Tags, Value};

use super::Translator;
use super::collections::ELEMENTS;
use super::memory::Address;
use crate::symbol::Symbol;

/// An empty list or dict is made to be filled, so it starts with room for this many elements. More
/// would spare longer ones a move, and be wasted on shorter and on much longer ones.
const FIRST_CAPACITY: usize = 4;
/// The same for a list that a loop appends to.
const FIRST_CAPACITY_FOR_LOOP: usize = 8;
/// The most words that fit a list's own block.
const MAX_RESERVED_IN_BLOCK: i64 = (MAX_INLINE_BYTES / size_of::<u64>()) as i64;

/// How many elements each list that a function makes is expected to gain there.
pub fn first_capacities(function: &Function, loops: &Loops) -> FxHashMap<Value, usize> {
    let placed = || {
        function
            .blocks
            .iter()
            .flat_map(|(block, data)| data.insts.iter().map(move |it| (block, it)))
    };
    let made = placed().filter(|(_, inst)| matches!(inst.op, Op::NewList(_)));
    let depths = FxHashMap::from_iter(
        made.filter_map(|(block, inst)| Some((inst.result?, loops.depth(block)))),
    );
    let mut pushes = FxHashMap::<Value, (usize, bool)>::default();
    for (block, push) in placed().filter(|(_, inst)| matches!(inst.op, Op::Push(_))) {
        if let Some(&depth) = depths.get(&push.args[0]) {
            let (count, is_in_loop) = pushes.entry(push.args[0]).or_default();
            *count += 1;
            *is_in_loop |= loops.depth(block) > depth;
        }
    }
    let expected = |(list, (count, is_in_loop)): (Value, (usize, bool))| {
        (
            list,
            if is_in_loop {
                FIRST_CAPACITY_FOR_LOOP
            } else {
                count.min(2 * FIRST_CAPACITY_FOR_LOOP)
            },
        )
    };
    let mut capacities = FxHashMap::from_iter(pushes.into_iter().map(expected));
    for (_, reserve) in placed().filter(|(_, inst)| inst.op == Op::Reserve) {
        if let Some(capacity) = capacities.get_mut(&reserve.args[0])
            && let Some(count @ 0..=MAX_RESERVED_IN_BLOCK) = function.as_int(reserve.args[1])
        {
            *capacity = (*capacity).max(count as usize);
        }
    }
    capacities
}

/// The block of a list or dict that has its elements in it.
#[derive(Clone, Copy)]
struct Plan {
    tag: Tag,
    form: u8,
    grains: usize,
    /// The offset of the first element.
    elements: usize,
}

impl Translator<'_, '_> {
    pub fn new_list(&mut self, storage: Storage, inst: &Inst) -> ir::Value {
        let (len, size) = (inst.args.len(), storage.element_size());
        let gained = inst.result.and_then(|list| self.first_capacities.get(&list).copied());
        let wanted = match (len, gained) {
            (0, _) => gained.unwrap_or(0).max(FIRST_CAPACITY),
            _ => len + gained.unwrap_or(0),
        };
        let grains = (size_of::<ListObject>() + wanted * size).div_ceil(GRAIN);
        let capacity = (grains * GRAIN - size_of::<ListObject>()) / size;
        let words = [storage as usize, len, capacity].map(|it| self.int(it as i64));
        let plan =
            Plan { tag: Tag::List, form: storage as u8, grains, elements: size_of::<ListObject>() };
        let plan = (capacity * size <= MAX_INLINE_BYTES).then_some(plan);
        let (list, first) = self.make(plan, Routine::NewList, &words, |this, list| {
            this.set_length(list, words[1]);
            this.set_field(list, offset_of!(ListObject, capacity), words[2]);
        });
        for (index, &element) in inst.args.iter().enumerate() {
            self.store_in(storage, first.plus((index * size) as i32), element, Tags::EMPTY);
        }
        list
    }

    pub fn new_record(&mut self, keys: LiteralId, spare: usize, values: &[Value]) -> ir::Value {
        let model = self.literal(keys);
        let capacity = if values.is_empty() { FIRST_CAPACITY } else { values.len() + spare };
        let (block, words) = (DictBlock::for_len(capacity), [model, self.int(capacity as i64)]);
        let plan = Plan {
            tag: Tag::Dict,
            form: block.capacity as u8,
            grains: block.grains,
            elements: block.values,
        };
        let plan = (values.len() <= DictBlock::MAX_LEN).then_some(plan);
        let (record, first) = self.make(plan, Routine::NewRecord, &words, |this, record| {
            let table = this.field(model, offset_of!(DictObject, keys));
            this.set_field(record, offset_of!(DictObject, keys), table);
        });
        for word in 0..values.len().div_ceil(DictBlock::TAGS_PER_WORD).max(1) {
            let these = values.chunks(DictBlock::TAGS_PER_WORD).nth(word).unwrap_or_default();
            let tags = self.word_of_tags(these);
            self.store(first.plus(-(((word + 1) * size_of::<u64>()) as i32)), tags);
        }
        for (index, &value) in values.iter().enumerate() {
            let held = self.held(value);
            self.store_payload(first.plus((index * size_of::<u64>()) as i32), held);
        }
        record
    }

    /// The first value's tag is the highest byte.
    fn word_of_tags(&mut self, values: &[Value]) -> ir::Value {
        let shifts = || (0..u64::BITS).step_by(8).rev().zip(values);
        let tag = |value: &Value| self.function.tags(*value).sole_tag();
        let known = shifts().filter_map(|(shift, value)| Some((tag(value)? as i64) << shift));
        let (known, unknown) =
            (known.sum(), Vec::from_iter(shifts().filter(|it| tag(it.1).is_none())));
        unknown.into_iter().fold(self.int(known), |word, (shift, &value)| {
            let held = self.held(value);
            let (tag, shift) = (self.tag(held), self.int(shift.into()));
            let placed = self.code.ins().ishl(tag, shift);
            self.code.ins().bor(word, placed)
        })
    }

    /// Gives the object and the place of its first element. With no plan, or where the code is not
    /// hot, the routine makes it. `complete` writes the fields in which a list and a dict differ.
    fn make(
        &mut self,
        plan: Option<Plan>,
        routine: Routine,
        words: &[ir::Value],
        complete: impl FnOnce(&mut Self, ir::Value),
    ) -> (ir::Value, Address) {
        let by_call = |this: &mut Self| {
            this.call_with_words(Symbol::Routine(routine), words).expect("it makes one").payload
        };
        let Some(plan) = plan.filter(|_| self.is_hot()) else {
            let object = by_call(self);
            return (object, self.field(object, ELEMENTS).into());
        };
        let lists = self.fixed_payload(self.compiler.slots.free_lists());
        let block = self.field(lists, plan.grains * size_of::<usize>());
        let is_at_hand = self.compare_with(IntCC::NotEqual, block, 0);
        let take = |this: &mut Self| {
            let next = this.field(block, offset_of!(FreeBlock, next));
            this.set_field(lists, plan.grains * size_of::<usize>(), next);
            this.begin_object(block, plan);
            complete(this, block);
            block
        };
        let object = self.usually(is_at_hand, take, by_call);
        (object, Address::from(object).plus(plan.elements as i32))
    }

    fn begin_object(&mut self, block: ir::Value, plan: Plan) {
        let mut header = [0; size_of::<Header>()];
        header[offset_of!(Header, count)] = 1;
        header[offset_of!(Header, tag)] = plan.tag as u8;
        header[offset_of!(Header, form)] = plan.form;
        header[offset_of!(Header, grains)] = plan.grains as u8;
        let header = self.int(i64::from_le_bytes(header));
        let elements = self.plus(block, plan.elements as i64);
        self.set_field(block, 0, header);
        self.set_field(block, ELEMENTS, elements);
    }
}
