//! Reference counts: inline in fast code, and by a call in exact code, which must stay small.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I32;
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::Header;
use snask_ir::{Routine, Tags, Tier};

use super::Translator;
use super::values::Held;
use crate::symbol::Symbol;

const COUNT: i32 = offset_of!(Header, count) as i32;

impl Translator<'_, '_> {
    pub fn retain(&mut self, held: Held) {
        self.if_counted(held, Routine::Retain, |this| _ = this.add_to_count(held.payload, 1));
    }

    pub fn release(&mut self, held: Held) {
        self.if_counted(held, Routine::Release, |this| {
            let (is_dead, cold) = (this.count_down(held.payload), this.cold_block());
            this.only_if(is_dead, cold, |this| {
                _ = this.call_rarely(Routine::Free, &[held.payload])
            });
        });
    }

    /// For one of the [temporaries](super::freeing::temporaries).
    pub fn release_temporary(&mut self, held: Held) {
        let (is_dead, dead) = (self.count_down(held.payload), self.new_block());
        self.only_if(is_dead, dead, |this| this.free_in_place(held.payload, held.tags));
    }

    /// Gives whether that was the last owner.
    fn count_down(&mut self, object: ir::Value) -> ir::Value {
        let (count, zero) = (self.add_to_count(object, u32::MAX), self.code.ins().iconst(I32, 0));
        self.code.ins().icmp(IntCC::Equal, count, zero)
    }

    fn if_counted(&mut self, held: Held, routine: Routine, count: impl FnOnce(&mut Self)) {
        let objects = Tags::COUNTED | Tags::CHAR;
        if self.function.tier == Tier::Exact {
            self.call(Symbol::Routine(routine), &[held]);
        } else if held.tags.within(objects) {
            count(self);
        } else {
            let is_rare = (held.tags & objects) == Tags::BIG;
            let then = if is_rare { self.cold_block() } else { self.new_block() };
            let is_object = self.has_tag(held, objects);
            self.only_if(is_object, then, count);
        }
    }

    fn add_to_count(&mut self, object: ir::Value, change: u32) -> ir::Value {
        let count = self.code.ins().load(I32, MemFlagsData::trusted(), object, COUNT);
        let change = self.code.ins().iconst(I32, i64::from(change));
        let count = self.code.ins().iadd(count, change);
        self.code.ins().store(MemFlagsData::trusted(), count, object, COUNT);
        count
    }
}
