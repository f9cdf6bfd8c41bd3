//! Values in registers, and the conversions between their representations.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use smallvec::{SmallVec, smallvec};
use snask_abi::Tag;
use snask_ir::{Const, LiteralId, Repr, Tags, Value};

use super::Translator;
use super::memory::{Address, PAYLOAD};
use crate::symbol::{Symbol, registers};

/// The registers that hold a value.
#[derive(Clone, Copy)]
pub struct Held {
    pub tags: Tags,
    /// `None` if `tags` leaves no doubt.
    pub tag: Option<ir::Value>,
    pub payload: ir::Value,
    /// The payload again, in a float register. See [`float_copies`](super::float_copies).
    pub float: Option<ir::Value>,
}

impl Held {
    pub fn new(tags: Tags, registers: &[ir::Value]) -> Held {
        match *registers {
            [tag, payload] => Held { tags, tag: Some(tag), payload, float: None },
            _ => Held::plain(tags, registers[0]),
        }
    }

    pub fn plain(tags: Tags, payload: ir::Value) -> Held {
        Held { tags, tag: None, payload, float: None }
    }

    pub fn registers(self) -> SmallVec<[ir::Value; 2]> {
        self.tag.map_or(smallvec![self.payload], |tag| smallvec![tag, self.payload])
    }
}

impl Translator<'_, '_> {
    pub fn held(&mut self, value: Value) -> Held {
        match self.function.as_const(value) {
            Some(constant) => Held::plain(constant.tags(), self.constant(constant)),
            None => self.fetch(value),
        }
    }

    pub fn held_as(&mut self, value: Value, tags: Tags) -> Held {
        let held = self.held(value);
        self.convert(held, tags)
    }

    /// An int, or the address of an object.
    pub fn word(&mut self, value: Value) -> ir::Value {
        self.held_as(value, Tags::RAW).payload
    }

    pub fn float(&mut self, value: Value) -> ir::Value {
        self.held_as(value, Tags::FLOAT).payload
    }

    pub fn truth(&mut self, value: Value) -> ir::Value {
        self.held_as(value, Tags::BOOL).payload
    }

    pub fn int(&mut self, number: i64) -> ir::Value {
        self.code.ins().iconst(I64, number)
    }

    pub fn compare_with(&mut self, cond: IntCC, value: ir::Value, number: i64) -> ir::Value {
        let number = self.int(number);
        self.code.ins().icmp(cond, value, number)
    }

    pub fn plus(&mut self, value: ir::Value, number: i64) -> ir::Value {
        let number = self.int(number);
        self.code.ins().iadd(value, number)
    }

    /// The same value in the registers of other tags, which it is known to have.
    pub fn convert(&mut self, held: Held, tags: Tags) -> Held {
        let tag = (tags.repr() == Repr::Tagged).then(|| self.tag(held));
        let mut payload = held.payload;
        let (from, to) = (self.code.func.dfg.value_type(payload), registers(tags)[0]);
        let float = if from == F64 { Some(payload) } else { held.float };
        if let Some(float) = float.filter(|_| to == F64) {
            return Held::plain(tags, float);
        }
        if from != to {
            payload = match from {
                I8 => self.code.ins().uextend(I64, payload),
                F64 => self.code.ins().bitcast(I64, MemFlagsData::new(), payload),
                _ => payload,
            };
            payload = match to {
                I8 => self.code.ins().ireduce(I8, payload),
                F64 => self.code.ins().bitcast(F64, MemFlagsData::new(), payload),
                _ => payload,
            };
        }
        Held { tags, tag, payload, float }
    }

    /// Cranelift has no instruction that only copies, so the number goes to the other kind of register
    /// and back.
    pub fn untied_copy(&mut self, number: Value) -> Held {
        let Held { tags, payload, .. } = self.held(number);
        let types = if tags == Tags::FLOAT { [I64, F64] } else { [F64, I64] };
        let moved = |value, ty| self.code.ins().bitcast(ty, MemFlagsData::new(), value);
        Held::plain(tags, types.into_iter().fold(payload, moved))
    }

    pub fn tag(&mut self, held: Held) -> ir::Value {
        // A raw word passes for an int.
        held.tag.unwrap_or_else(|| self.int(held.tags.sole_tag().unwrap_or(Tag::Int) as i64))
    }

    pub fn has_tag(&mut self, held: Held, wanted: Tags) -> ir::Value {
        let mask = |tags: Tags| tags.runtime_tags().map(|tag| 1i64 << tag as u8).sum::<i64>();
        let (yes, no) = (mask(held.tags & wanted), mask(held.tags - wanted));
        if yes == 0 || no == 0 {
            return self.code.ins().iconst(I8, i64::from(no == 0));
        }
        let tag = self.tag(held);
        let lowest = |mask: i64| i64::from(mask.trailing_zeros());
        if yes.count_ones() == 1 {
            self.compare_with(IntCC::Equal, tag, lowest(yes))
        } else if no.count_ones() == 1 {
            self.compare_with(IntCC::NotEqual, tag, lowest(no))
        } else if no < 1 << lowest(yes) {
            self.compare_with(IntCC::UnsignedGreaterThanOrEqual, tag, lowest(yes))
        } else {
            let (yes, one) = (self.int(yes), self.int(1));
            let shifted = self.code.ins().ushr(yes, tag);
            let bit = self.code.ins().band(shifted, one);
            self.compare_with(IntCC::NotEqual, bit, 0)
        }
    }

    fn constant(&mut self, constant: Const) -> ir::Value {
        match constant {
            Const::Unset | Const::None => self.int(0),
            Const::Bool(truth) => self.code.ins().iconst(I8, i64::from(truth)),
            Const::Int(number) | Const::Raw(number) => self.int(number),
            Const::Float(bits) => self.code.ins().f64const(f64::from_bits(bits)),
            Const::BigInt(id) | Const::Char(id, _) | Const::Str(id) => self.literal(id),
        }
    }

    pub fn literal(&mut self, id: LiteralId) -> ir::Value {
        self.fixed_payload(self.compiler.slots.literal(id))
    }

    /// The payload of a slot that is filled before the program starts.
    pub fn fixed_payload(&mut self, offset: i32) -> ir::Value {
        let slot = self.slot(offset);
        self.code.ins().load(I64, MemFlagsData::trusted(), slot.base, slot.offset + PAYLOAD)
    }

    pub fn slot(&mut self, offset: i32) -> Address {
        Address { base: self.imports.address(Symbol::Slots, self.code), offset }
    }
}
