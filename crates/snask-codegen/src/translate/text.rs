//! Reading and growing strs in place.

use std::mem::offset_of;

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{I8, I64};
use cranelift_codegen::ir::{self, InstBuilder, MemFlagsData};
use snask_abi::{CHARACTER_STRIDE, GRAIN, Header, StrObject, Width};
use snask_ir::{Const, Routine, Value};

use super::Translator;
use super::memory::Address;
use crate::symbol::Symbol;

const LEN_AND_HASH: usize = offset_of!(StrObject, len_and_hash);
const CHARACTERS: i32 = size_of::<StrObject>() as i32;

impl Translator<'_, '_> {
    pub fn is_wide(&mut self, text: Value) -> ir::Value {
        let text = self.word(text);
        let width = self.load_byte(Address::from(text).plus(offset_of!(Header, form) as i32));
        self.compare_with(IntCC::Equal, width, Width::Wide as i64)
    }

    pub fn code_at(&mut self, likely: Width, args: &[Value]) -> ir::Value {
        let ([text, position], is_wide) = ([args[0], args[2]].map(|arg| self.word(arg)), args[1]);
        let narrow = |this: &mut Self| {
            let address = this.item(text, position, 1);
            this.code.ins().uload8(I64, MemFlagsData::trusted(), address, CHARACTERS)
        };
        let wide = |this: &mut Self| {
            let address = this.item(text, position, size_of::<u32>());
            this.code.ins().uload32(MemFlagsData::trusted(), address, CHARACTERS)
        };
        if self.function.as_const(is_wide) == Some(Const::Bool(false)) {
            return narrow(self);
        }
        let is_wide = self.truth(is_wide);
        if likely == Width::Wide {
            return self.usually(is_wide, wide, narrow);
        }
        let is_narrow = self.negate(is_wide);
        self.usually(is_narrow, narrow, wide)
    }

    pub fn character(&mut self, code: Value) -> ir::Value {
        let code = self.word(code);
        let from_table = |this: &mut Self| {
            let table = this.fixed_payload(this.compiler.slots.characters());
            this.item(table, code, CHARACTER_STRIDE)
        };
        let interned = |this: &mut Self| {
            this.call_rarely(Routine::WideCharacter, &[code]).expect("it gives a str").payload
        };
        if self.is_loaded_byte(code) {
            return from_table(self);
        }
        let is_latin1 = self.compare_with(IntCC::UnsignedLessThan, code, 0x100);
        self.usually(is_latin1, from_table, interned)
    }

    fn is_loaded_byte(&self, word: ir::Value) -> bool {
        let dfg = &self.code.func.dfg;
        dfg.value_def(word)
            .inst()
            .is_some_and(|inst| dfg.insts[inst].opcode() == ir::Opcode::Uload8)
    }

    pub fn is_among(&mut self, args: &[Value]) -> ir::Value {
        let [code, first, bits] = [0, 1, 2].map(|index| self.word(args[index]));
        let distance = self.code.ins().isub(code, first);
        let is_near = self.compare_with(IntCC::UnsignedLessThan, distance, u64::BITS.into());
        let shifted = self.code.ins().ushr(bits, distance);
        let bit = self.code.ins().ireduce(I8, shifted);
        self.code.ins().band(is_near, bit)
    }

    pub fn text_word(&mut self, text: Value, index: u8) -> ir::Value {
        let text = self.word(text);
        self.field(text, size_of::<StrObject>() + usize::from(index) * size_of::<i64>())
    }

    pub fn text_length(&mut self, text: ir::Value) -> ir::Value {
        let (word, shift) = (self.field(text, LEN_AND_HASH), self.int(StrObject::HASH_BITS.into()));
        self.code.ins().ushr(word, shift)
    }

    /// How many bytes the characters of a str may fill.
    fn room(&mut self, text: ir::Value) -> ir::Value {
        let grains = self.load_byte(Address::from(text).plus(offset_of!(Header, grains) as i32));
        let shift = self.int(GRAIN.ilog2().into());
        let small = self.code.ins().ishl(grains, shift);
        let (large, after) = (self.new_block(), self.new_block());
        self.code.ins().brif(grains, after, &[small.into()], large, &[]);
        self.code.switch_to_block(large);
        let prefix = self.plus(text, -(size_of::<usize>() as i64));
        let room = self.field(prefix, 0);
        self.code.ins().jump(after, &[room.into()]);
        self.code.switch_to_block(after);
        self.code.append_block_param(after, I64)
    }

    pub fn append_code(&mut self, text: Value, code: Value) -> ir::Value {
        let is_wide = self.is_wide(text);
        let [text, code] = [text, code].map(|arg| self.word(arg));
        let length = self.text_length(text);
        let count = self.code.ins().uload32(
            MemFlagsData::trusted(),
            text,
            offset_of!(Header, count) as i32,
        );
        let (otherwise, after) = (self.cold_block(), self.new_block());
        let tests = [
            self.compare_with(IntCC::Equal, count, 1),
            self.compare_with(IntCC::UnsignedLessThan, code, 0x100),
            self.negate(is_wide),
        ];
        tests.into_iter().for_each(|test| self.go_on_if(test, otherwise));
        let room = self.room(text);
        let has_room = self.code.ins().icmp(IntCC::UnsignedLessThan, length, room);
        self.go_on_if(has_room, otherwise);
        let (end, longer) = (self.item(text, length, 1), self.plus(length, 1));
        self.code.ins().istore8(MemFlagsData::trusted(), code, end, CHARACTERS);
        // This also forgets the hash.
        let shift = self.int(StrObject::HASH_BITS.into());
        let word = self.code.ins().ishl(longer, shift);
        self.set_field(text, LEN_AND_HASH, word);
        self.code.ins().jump(after, &[text.into()]);

        self.code.switch_to_block(otherwise);
        let other = self.call_with_words(Symbol::Routine(Routine::AppendCode), &[text, code]);
        self.code.ins().jump(after, &[other.expect("it gives a str").payload.into()]);
        self.code.switch_to_block(after);
        self.code.append_block_param(after, I64)
    }
}
