//! Giving a short-lived object's block straight back to its free list.

use std::mem::offset_of;

use cranelift_codegen::entity::EntitySet;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self, InstBuilder};
use snask_abi::{DictBlock, DictObject, FREE_LISTS, FreeBlock, Header, Storage, Tag};
use snask_ir::{Function, Inst, Op, Routine, Tags, Tier, Value};

use super::Translator;
use super::memory::Address;

/// The objects that a function makes or is returned, and that may well be one block with nothing in it
/// to release. Such an object is likely to die where the function lets go of it.
pub fn temporaries(function: &Function) -> EntitySet<Value> {
    let holds_objects = |maker: &Inst| {
        maker
            .args
            .iter()
            .any(|&arg| function.tags(arg).within(Tags::OBJECT) && function.tags(arg) != Tags::CHAR)
    };
    let makers = function.insts().filter(|inst| match inst.op {
        _ if function.tier == Tier::Exact => false,
        Op::NewList(storage) => (storage as u8) < Storage::FIRST_COUNTING as u8,
        Op::NewRecord(..) => !inst.args.is_empty() && !holds_objects(inst),
        op => matches!(op, Op::Call(_) | Op::Builtin(_) | Op::Routine(_) | Op::AppendCode),
    });
    let is_plain =
        |&made: &Value| matches!(function.tags(made), Tags::STR | Tags::LIST | Tags::DICT);
    let mut temporaries = EntitySet::new();
    temporaries.extend(makers.filter_map(|inst| inst.result).filter(is_plain));
    temporaries
}

impl Translator<'_, '_> {
    /// Frees a dead str, list or dict. Unless it is one small block that holds no counts, the runtime does.
    pub fn free_in_place(&mut self, object: ir::Value, tags: Tags) {
        let (by_call, after) = (self.cold_block(), self.new_block());
        let header = |this: &mut Self, field: usize| {
            this.load_byte(Address::from(object).plus(field as i32))
        };
        let require = |this: &mut Self, word, cond, number| {
            let holds = this.compare_with(cond, word, number);
            this.go_on_if(holds, by_call);
        };
        let mut list = header(self, offset_of!(Header, grains));
        if tags == Tags::STR {
            require(self, list, IntCC::NotEqual, 0);
            // The grains of a str leave out its header.
            list = self.plus(list, 1 - FREE_LISTS as i64);
        } else {
            let [flags, form] =
                [offset_of!(Header, flags), offset_of!(Header, form)].map(|it| header(self, it));
            require(self, flags, IntCC::Equal, 0);
            if tags == Tags::LIST {
                require(self, form, IntCC::UnsignedLessThan, Storage::FIRST_COUNTING as i64);
            } else {
                require(
                    self,
                    form,
                    IntCC::UnsignedLessThanOrEqual,
                    DictBlock::TAGS_PER_WORD as i64,
                );
                let counted = self.counted_fields(object);
                require(self, counted, IntCC::Equal, 0);
            }
        }
        let lists = self.fixed_payload(self.compiler.slots.free_lists());
        let list = self.item(lists, list, size_of::<usize>());
        let next = self.field(list, 0);
        // When the runtime checks memory, its free lists stay empty.
        require(self, next, IntCC::NotEqual, 0);
        let no_header = self.int(0);
        self.set_field(object, offset_of!(FreeBlock, header), no_header);
        self.set_field(object, offset_of!(FreeBlock, next), next);
        self.set_field(list, 0, object);
        self.code.ins().jump(after, &[]);

        self.code.switch_to_block(by_call);
        self.call_rarely(Routine::Free, &[object]);
        self.code.ins().jump(after, &[]);
        self.code.switch_to_block(after);
    }

    /// For a dict with one word of tags, the top bit of each that stands for an object.
    fn counted_fields(&mut self, dict: ir::Value) -> ir::Value {
        let each_byte = |byte: u8| i64::from_ne_bytes([byte; _]);
        let tags = self.field(dict, offset_of!(DictObject, capacity));
        let (raised, top_bits) = (
            self.plus(tags, each_byte(0x80 - Tag::FIRST_COUNTED as u8)),
            self.int(each_byte(0x80)),
        );
        self.code.ins().band(raised, top_bits)
    }
}
