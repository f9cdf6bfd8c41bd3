//! The translation of each instruction.

use cranelift_codegen::ir::InstBuilder;
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::{F64, I64};
use snask_hir::MAX_CALL_DEPTH;
use snask_ir::{GlobalId, Inst, Op, Routine, Tags};

use super::Translator;
use super::values::Held;
use crate::symbol::{Symbol, registers};

impl<'a> Translator<'a, '_> {
    /// Gives the result, in whatever registers it comes in.
    pub fn inst(&mut self, inst: &'a Inst) -> Option<Held> {
        let args = &inst.args[..];
        let tags = inst.result.map_or(Tags::EMPTY, |result| self.function.tags(result));
        let slots = &self.compiler.slots;
        let plain = match inst.op {
            Op::Builtin(builtin) => {
                return Some(self.call_builtin(builtin, args, inst.returns_errors(self.function)));
            }
            Op::Call(callee) => return self.call_on(Symbol::Function(callee), args),
            Op::Routine(Routine::AdoptStorage) => {
                self.adopt_storage(args);
                return None;
            }
            Op::Routine(routine) if routine.finds_key() || routine == Routine::DictInsert => {
                self.search_key(routine, args)
            }
            Op::Routine(routine) => return self.call_on(Symbol::Routine(routine), args),
            Op::Deepen(slack) => {
                let depth = self.word(args[0]);
                if inst.exit.is_some() {
                    let limit = MAX_CALL_DEPTH - 1 - i64::from(slack);
                    let fits = self.compare_with(IntCC::SignedLessThan, depth, limit);
                    self.exit_unless(fits, inst);
                }
                self.plus(depth, 1)
            }

            Op::Get(_) | Op::Set(_) => unreachable!("slots are promoted"),
            Op::LoadGlobal(global) => {
                let cell = self.slot(slots.global(global));
                return Some(self.load_value(cell, tags));
            }
            Op::TakeResumed(index) => {
                let cell = self.slot(slots.operand(index as usize));
                return Some(self.load_value(cell, tags));
            }

            Op::HasTag(wanted) => {
                let held = self.held(args[0]);
                self.has_tag(held, wanted)
            }
            Op::Narrow => {
                let held = self.held(args[0]);
                if inst.exit.is_some() {
                    let fits = self.has_tag(held, tags);
                    self.exit_unless(fits, inst);
                }
                return Some(held);
            }

            Op::Copy => return Some(self.untied_copy(args[0])),

            Op::Int(op) => self.int_op(op, inst),
            Op::Overflows(op) => {
                let [a, b] = [args[0], args[1]].map(|arg| self.word(arg));
                self.with_overflow(op, a, b).1
            }
            Op::IsMultiple => self.is_multiple(args[0], args[1]),
            Op::MultiplyModulo => self.multiply_modulo(args),
            Op::LowBits => self.low_bits(args[0]),
            Op::Bits(op) => self.bits_op(op, args),
            Op::FromBits => return Some(self.int_from_bits(args[0])),
            Op::SmallFromBits => return Some(Held::plain(Tags::INT, self.word(args[0]))),
            Op::Float(op) => self.float_op(op, args),
            Op::Splat => {
                let number = self.held(args[0]).payload;
                self.code.ins().splat(registers(tags)[0], number)
            }
            Op::Compare(cond) => self.compare(cond, args[0], args[1]),
            Op::Not => {
                let truth = self.truth(args[0]);
                self.negate(truth)
            }
            Op::Select => {
                let condition = self.truth(args[0]);
                let [yes, no] = [args[1], args[2]].map(|arg| self.held_as(arg, tags).registers());
                let chosen =
                    yes.iter().zip(no).map(|(&yes, no)| self.code.ins().select(condition, yes, no));
                return Some(Held::new(tags, &Vec::from_iter(chosen)));
            }
            Op::BoolToInt => self.word(args[0]),
            Op::IntToFloat => {
                let int = self.word(args[0]);
                self.code.ins().fcvt_from_sint(F64, int)
            }
            Op::FloatToInt => {
                let float = self.float(args[0]);
                self.code.ins().fcvt_to_sint_sat(I64, float)
            }

            Op::Position => self.position(inst),
            Op::Bounded => {
                let [index, length] = [args[0], args[1]].map(|arg| self.word(arg));
                let inside = self.code.ins().icmp(IntCC::UnsignedLessThan, index, length);
                self.exit_unless(inside, inst);
                index
            }
            Op::Found => {
                let position = self.word(args[0]);
                let is_found = self.compare_with(IntCC::SignedGreaterThanOrEqual, position, 0);
                self.exit_unless(is_found, inst);
                position
            }
            Op::Length => self.length(args[0]),
            Op::HasStorage(storage) => self.has_storage(args[0], storage),
            Op::DictLength => self.dict_length(args[0]),
            Op::KeyTable => self.key_table(args[0]),
            Op::DictEnd => self.dict_end(args[0]),
            Op::KeyAt => return Some(self.key_at(args[0], args[1], tags)),
            Op::FindField(key) => self.find_field(key, inst),
            Op::InlineBuffer => self.inline_buffer(args[0]),
            Op::Buffer | Op::WidenedBuffer => self.buffer(args[0]),
            Op::Load(access) => return Some(self.load_element(access.storage, args, tags)),
            Op::Pop(storage) => return Some(self.pop(storage, args[0], tags)),
            Op::NewList(storage) => self.new_list(storage, inst),
            Op::NewRecord(keys, spare) => self.new_record(keys, spare.into(), args),
            Op::TextWord(index) => self.text_word(args[0], index),
            Op::AppendCode => self.append_code(args[0], args[1]),
            Op::IsAmong => self.is_among(args),
            Op::IsWide => self.is_wide(args[0]),
            Op::CodeAt(likely) => self.code_at(likely, args),
            Op::Character => self.character(args[0]),

            _ => {
                self.effect(inst);
                return None;
            }
        };
        Some(Held::plain(tags, plain))
    }

    fn on_globals(&mut self, routine: Routine, first: GlobalId, count: u32) {
        let cell = self.slot(self.compiler.slots.global(first));
        let words = [self.plus(cell.base, cell.offset.into()), self.int(count.into())];
        self.call_with_words(Symbol::Routine(routine), &words);
    }

    fn effect(&mut self, inst: &'a Inst) {
        let args = &inst.args[..];
        let slots = &self.compiler.slots;
        match inst.op {
            Op::Mark => {
                // A debugger needs an instruction to stop at, and Cranelift drops a `nop`.
                let (cell, site) = (
                    self.slot(slots.operand(0)),
                    self.int(inst.site.map_or(0, |site| site.as_u32().into())),
                );
                self.store_value(cell, Held::plain(Tags::INT, site), Tags::INT);
            }
            Op::Show(_) => self.show(args),
            Op::StoreGlobal(global, present) => {
                let (cell, held) = (self.slot(slots.global(global)), self.held(args[0]));
                self.replace_value(cell, held, present);
            }
            Op::ClearGlobal(global) => {
                let (cell, unset) = (self.slot(slots.global(global)), self.int(0));
                self.replace_value(cell, Held::plain(Tags::UNSET, unset), Tags::ANY_OR_UNSET);
            }
            Op::SaveGlobals(first, count) => self.on_globals(Routine::SaveGlobals, first, count),
            Op::RestoreGlobals(first, count) => {
                self.on_globals(Routine::RestoreGlobals, first, count)
            }
            Op::Guard => {
                let holds = self.truth(args[0]);
                self.exit_unless(holds, inst);
            }
            Op::Checkpoint => {}
            Op::Store(access, present) => self.store_element(access.storage, args, present),
            Op::Reserve => self.reserve(args[0], args[1]),
            Op::Push(storage) => self.push(storage, args[0], args[1]),
            Op::Retain => {
                let held = self.held(args[0]);
                self.retain(held);
            }
            Op::Release if self.is_hot() && self.temporaries.contains(args[0]) => {
                let held = self.held(args[0]);
                self.release_temporary(held);
            }
            Op::Release => {
                let held = self.held(args[0]);
                self.release(held);
            }
            op => unreachable!("{op:?} has a result"),
        }
    }
}
