//! Operations on ints and floats.

use cranelift_codegen::ir::condcodes::{CondCode, FloatCC, IntCC};
use cranelift_codegen::ir::types::I8;
use cranelift_codegen::ir::{self, InstBuilder, InstructionData};
use snask_ir::{Cond, FloatOp, Inst, IntOp, Repr, Tags, Value};

use super::Translator;
use super::exits::Undo;
use crate::fuse;

impl<'a> Translator<'a, '_> {
    pub fn int_op(&mut self, op: IntOp, inst: &'a Inst) -> ir::Value {
        let [a, b] = [inst.args[0], inst.args[1]].map(|arg| match self.function.tags(arg) {
            Tags::INT_PAIR => self.held(arg).payload,
            _ => self.word(arg),
        });
        let constant = self.function.as_int(inst.args[1]);
        match op {
            IntOp::Add | IntOp::Subtract | IntOp::Multiply if inst.exit.is_some() => {
                self.checked(op, a, b, inst)
            }
            IntOp::Add => self.code.ins().iadd(a, b),
            IntOp::Subtract => self.code.ins().isub(a, b),
            IntOp::Multiply => self.code.ins().imul(a, b),
            IntOp::And => self.code.ins().band(a, b),
            IntOp::Or => self.code.ins().bor(a, b),
            IntOp::Xor => self.code.ins().bxor(a, b),
            IntOp::ShiftLeft => self.code.ins().ishl(a, b),
            IntOp::ShiftRight => self.code.ins().sshr(a, b),
            IntOp::Min => self.code.ins().smin(a, b),
            IntOp::Max => self.code.ins().smax(a, b),
            IntOp::NearRemainder => {
                let lowered = self.code.ins().isub(a, b);
                self.code.ins().umin(a, lowered)
            }
            IntOp::UnsignedDivide | IntOp::UnsignedRemainder => {
                self.divide_unsigned(op, a, b, constant)
            }
            IntOp::FloorDivide
            | IntOp::FloorRemainder
            | IntOp::TruncatingDivide
            | IntOp::TruncatingRemainder => {
                let signs = if constant.is_some_and(i64::is_positive) {
                    a
                } else {
                    self.code.ins().bor(a, b)
                };
                let are_positive = self.compare_with(IntCC::SignedGreaterThanOrEqual, signs, 0);
                self.usually(
                    are_positive,
                    |this| this.divide_unsigned(op, a, b, constant),
                    |this| this.divide_signed(op, a, b, inst),
                )
            }
        }
    }

    fn checked(&mut self, op: IntOp, a: ir::Value, b: ir::Value, inst: &'a Inst) -> ir::Value {
        self.mark(fuse::OPERATION);
        let (result, overflowed) = self.with_overflow(op, a, b);
        self.mark(fuse::BRANCH);
        let undo = Undo { op, first: inst.args[0], second: b, wrapped: result };
        self.exit_if(overflowed, inst, (op != IntOp::Multiply && a != b).then_some(undo));
        self.locate(self.site);
        result
    }

    pub fn with_overflow(
        &mut self,
        op: IntOp,
        a: ir::Value,
        b: ir::Value,
    ) -> (ir::Value, ir::Value) {
        match op {
            IntOp::Add => self.code.ins().sadd_overflow(a, b),
            IntOp::Subtract => self.code.ins().ssub_overflow(a, b),
            _ => self.code.ins().smul_overflow(a, b),
        }
    }

    /// A debugger needs the true place of every instruction, so its code is not fused.
    fn mark(&mut self, location: u32) {
        if !self.compiler.options.debug_info {
            self.code.set_srcloc(ir::SourceLoc::new(location));
        }
    }

    /// Neither operand is negative.
    fn divide_unsigned(
        &mut self,
        op: IntOp,
        a: ir::Value,
        b: ir::Value,
        constant: Option<i64>,
    ) -> ir::Value {
        let Some(divisor @ 3..) = constant.filter(|divisor| divisor.count_ones() > 1) else {
            return if is_remainder(op) {
                self.code.ins().urem(a, b)
            } else {
                self.code.ins().udiv(a, b)
            };
        };
        // A dividend of 63 bits never needs the 65-bit multiplier that Cranelift provides for.
        let shift = divisor.ilog2();
        let multiplier = (1u128 << (64 + shift)).div_ceil(divisor as u128);
        let (multiplier, shift) = (self.int(multiplier as i64), self.int(shift.into()));
        let high = self.code.ins().umulhi(a, multiplier);
        let quotient = self.code.ins().ushr(high, shift);
        if is_remainder(op) { self.remainder(a, b, quotient) } else { quotient }
    }

    /// With one product and no division, as in Hacker's Delight, section 10-17. Multiplying by the
    /// inverse of the divisor's odd part maps its multiples, and only those, onto the ints nearest 0.
    pub fn is_multiple(&mut self, int: Value, divisor: Value) -> ir::Value {
        let divisor = self.function.as_int(divisor).expect("the divisor is a constant");
        let twos = divisor.trailing_zeros();
        let odd = divisor >> twos;
        // Each of Newton's steps doubles the number of right bits, of which there are 3 at first.
        let inverse =
            (0..5).fold(odd, |it, _| it.wrapping_mul(2_i64.wrapping_sub(odd.wrapping_mul(it))));
        let reach = (i64::MAX / odd) >> twos << twos;
        let (int, inverse, shift) = (self.word(int), self.int(inverse), self.int(twos.into()));
        let quotient = self.code.ins().imul(int, inverse);
        let raised = self.plus(quotient, reach);
        let rotated = self.code.ins().rotr(raised, shift);
        self.compare_with(IntCC::UnsignedLessThanOrEqual, rotated, (2 * reach) >> twos)
    }

    fn divide_signed(
        &mut self,
        op: IntOp,
        a: ir::Value,
        b: ir::Value,
        inst: &'a Inst,
    ) -> ir::Value {
        if inst.exit.is_some() {
            let is_lowest = self.compare_with(IntCC::Equal, a, i64::MIN);
            let negates = self.compare_with(IntCC::Equal, b, -1);
            let overflows = self.code.ins().band(is_lowest, negates);
            self.exit_if(overflows, inst, None);
        }
        let (result, remainder) = if is_remainder(op) {
            let remainder = self.code.ins().srem(a, b);
            (remainder, remainder)
        } else {
            let quotient = self.code.ins().sdiv(a, b);
            (quotient, self.remainder(a, b, quotient))
        };
        let floored = match op {
            IntOp::FloorDivide => self.plus(result, -1),
            IntOp::FloorRemainder => self.code.ins().iadd(result, b),
            _ => return result,
        };
        let signs = self.code.ins().bxor(remainder, b);
        let signs_differ = self.compare_with(IntCC::SignedLessThan, signs, 0);
        let is_inexact = self.compare_with(IntCC::NotEqual, remainder, 0);
        let rounded_up = self.code.ins().band(signs_differ, is_inexact);
        self.code.ins().select(rounded_up, floored, result)
    }

    fn remainder(&mut self, a: ir::Value, b: ir::Value, quotient: ir::Value) -> ir::Value {
        let multiple = self.code.ins().imul(quotient, b);
        self.code.ins().isub(a, multiple)
    }

    pub fn float_op(&mut self, op: FloatOp, args: &[Value]) -> ir::Value {
        let args = Vec::from_iter(args.iter().map(|&arg| self.held(arg).payload));
        let ins = self.code.ins();
        match op {
            FloatOp::Add => ins.fadd(args[0], args[1]),
            FloatOp::Subtract => ins.fsub(args[0], args[1]),
            FloatOp::Multiply => ins.fmul(args[0], args[1]),
            FloatOp::Divide => ins.fdiv(args[0], args[1]),
            FloatOp::Negate => ins.fneg(args[0]),
            FloatOp::Absolute => ins.fabs(args[0]),
            FloatOp::Sqrt => ins.sqrt(args[0]),
            FloatOp::Floor => ins.floor(args[0]),
            FloatOp::Ceil => ins.ceil(args[0]),
            FloatOp::Nearest => ins.nearest(args[0]),
        }
    }

    /// The opposite of a condition, as a comparison that a branch can take in.
    pub fn negate(&mut self, condition: ir::Value) -> ir::Value {
        let dfg = &self.code.func.dfg;
        match dfg.value_def(condition).inst().map(|inst| dfg.insts[inst]) {
            Some(InstructionData::IntCompare { cond, args: [a, b], .. }) => {
                self.code.ins().icmp(cond.complement(), a, b)
            }
            Some(InstructionData::FloatCompare { cond, args: [a, b], .. }) => {
                self.code.ins().fcmp(cond.complement(), a, b)
            }
            _ => {
                let no = self.code.ins().iconst(I8, 0);
                self.code.ins().icmp(IntCC::Equal, condition, no)
            }
        }
    }

    pub fn compare(&mut self, cond: Cond, a: Value, b: Value) -> ir::Value {
        let (on_ints, on_floats) = match cond {
            Cond::Equal => (IntCC::Equal, FloatCC::Equal),
            Cond::NotEqual => (IntCC::NotEqual, FloatCC::NotEqual),
            Cond::Less => (IntCC::SignedLessThan, FloatCC::LessThan),
            Cond::LessOrEqual => (IntCC::SignedLessThanOrEqual, FloatCC::LessThanOrEqual),
            Cond::Greater => (IntCC::SignedGreaterThan, FloatCC::GreaterThan),
            Cond::GreaterOrEqual => (IntCC::SignedGreaterThanOrEqual, FloatCC::GreaterThanOrEqual),
        };
        let tags = self.function.tags(a);
        let [a, b] = [a, b].map(|operand| self.held_as(operand, tags).payload);
        match tags.repr() {
            Repr::Float => self.code.ins().fcmp(on_floats, a, b),
            _ => self.code.ins().icmp(on_ints, a, b),
        }
    }
}

fn is_remainder(op: IntOp) -> bool {
    matches!(op, IntOp::FloorRemainder | IntOp::TruncatingRemainder | IntOp::UnsignedRemainder)
}
