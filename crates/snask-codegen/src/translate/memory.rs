//! Values in memory: loading them, and storing one over another.

use std::mem::offset_of;

use cranelift_codegen::ir::types::{F64, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{Header, RawValue};
use snask_ir::{Repr, Tags, Tier};

use super::Translator;
use super::values::Held;
use crate::symbol::registers;

const TAG: i32 = offset_of!(RawValue, tag) as i32;
pub const PAYLOAD: i32 = offset_of!(RawValue, payload) as i32;

#[derive(Clone, Copy)]
pub struct Address {
    pub base: ir::Value,
    pub offset: i32,
}

impl Address {
    pub fn plus(self, bytes: i32) -> Address {
        Address { offset: self.offset + bytes, ..self }
    }
}

impl From<ir::Value> for Address {
    fn from(base: ir::Value) -> Address {
        Address { base, offset: 0 }
    }
}

/// Where a value is, and in which form.
#[derive(Clone, Copy)]
pub enum Cell {
    /// A [`RawValue`].
    Whole(Address),
    /// A dict's value, whose tag is one byte.
    Split { tag: Address, payload: Address },
    /// The address of an object, whose header has its tag.
    Object(Address),
}

impl From<Address> for Cell {
    fn from(address: Address) -> Cell {
        Cell::Whole(address)
    }
}

impl Cell {
    fn payload(self) -> Address {
        match self {
            Cell::Whole(start) => start.plus(PAYLOAD),
            Cell::Split { payload, .. } | Cell::Object(payload) => payload,
        }
    }
}

impl Translator<'_, '_> {
    fn load(&mut self, ty: ir::Type, from: Address) -> ir::Value {
        self.code.ins().load(ty, MemFlagsData::trusted(), from.base, from.offset)
    }

    pub fn load_byte(&mut self, from: Address) -> ir::Value {
        self.code.ins().uload8(I64, MemFlagsData::trusted(), from.base, from.offset)
    }

    pub fn store(&mut self, to: Address, word: ir::Value) {
        self.code.ins().store(MemFlagsData::trusted(), word, to.base, to.offset);
    }

    pub fn field(&mut self, object: ir::Value, offset: usize) -> ir::Value {
        self.load(I64, Address::from(object).plus(offset as i32))
    }

    pub fn set_field(&mut self, object: ir::Value, offset: usize, word: ir::Value) {
        self.store(Address::from(object).plus(offset as i32), word);
    }

    pub fn load_value(&mut self, cell: impl Into<Cell>, tags: Tags) -> Held {
        let cell = cell.into();
        let payload = self.load(registers(tags)[0], cell.payload());
        let tag = (tags.repr() == Repr::Tagged).then(|| match cell {
            Cell::Whole(start) => self.load(I64, start.plus(TAG)),
            Cell::Split { tag, .. } => self.load_byte(tag),
            Cell::Object(_) => {
                self.load_byte(Address::from(payload).plus(offset_of!(Header, tag) as i32))
            }
        });
        // This load is dropped unless the value turns out to be used as a float.
        let may_be_float =
            tag.is_some() && tags.overlaps(Tags::FLOAT) && self.function.tier == Tier::Fast;
        Held { tags, tag, payload, float: may_be_float.then(|| self.load(F64, cell.payload())) }
    }

    /// `present` is what the cell may hold now. Its tag is left alone if it is the right one.
    pub fn store_value(&mut self, cell: impl Into<Cell>, held: Held, present: Tags) {
        let cell = cell.into();
        if present.is_empty() || (present | held.tags).sole_tag().is_none() {
            let tag = self.tag(held);
            match cell {
                Cell::Whole(start) => self.store(start.plus(TAG), tag),
                Cell::Split { tag: to, .. } => {
                    self.code.ins().istore8(MemFlagsData::trusted(), tag, to.base, to.offset);
                }
                Cell::Object(_) => {}
            }
        }
        self.store_payload(cell.payload(), held);
    }

    pub fn store_payload(&mut self, to: Address, held: Held) {
        let whole = if held.tags == Tags::BOOL { self.convert(held, Tags::RAW) } else { held };
        self.store(to, whole.payload);
    }

    /// Stores a value over another, which is released.
    pub fn replace_value(&mut self, cell: impl Into<Cell>, held: Held, present: Tags) {
        let cell = cell.into();
        let old = present.overlaps(Tags::COUNTED).then(|| self.load_value(cell, present));
        self.store_value(cell, held, present);
        old.into_iter().for_each(|old| self.release(old));
    }
}
