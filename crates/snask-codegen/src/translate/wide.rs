//! Operations on ints that pass 64 bits by a little.

use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::types::I64;
use cranelift_codegen::ir::{self, InstBuilder};
use snask_abi::Tag;
use snask_ir::{BitsOp, Routine, Tags, Value};

use super::Translator;
use super::values::Held;
use crate::symbol::Symbol;

impl Translator<'_, '_> {
    pub fn low_bits(&mut self, int: Value) -> ir::Value {
        let held = self.held(int);
        if !held.tags.overlaps(Tags::BIG) {
            return held.payload;
        }
        let is_small = self.has_tag(held, Tags::INT);
        let of_big = |this: &mut Self| this.word_from(Routine::LowBits, &[held.payload]);
        self.usually(is_small, |_| held.payload, of_big)
    }

    pub fn int_from_bits(&mut self, bits: Value) -> Held {
        let bits = self.word(bits);
        let is_small = self.compare_with(IntCC::SignedGreaterThanOrEqual, bits, 0);
        let [small, big] = [Tag::Int, Tag::BigInt].map(|tag| self.int(tag as i64));
        let tag = self.code.ins().select(is_small, small, big);
        let payload =
            self.usually(is_small, |_| bits, |this| this.word_from(Routine::FromBits, &[bits]));
        Held::new(Tags::ANY_INT, &[tag, payload])
    }

    pub fn bits_op(&mut self, op: BitsOp, args: &[Value]) -> ir::Value {
        let [a, b] = [args[0], args[1]].map(|arg| self.word(arg));
        let ins = self.code.ins();
        match op {
            BitsOp::Add => ins.iadd(a, b),
            BitsOp::Subtract => ins.isub(a, b),
            BitsOp::Multiply => ins.imul(a, b),
            BitsOp::And => ins.band(a, b),
            BitsOp::Or => ins.bor(a, b),
            BitsOp::Xor => ins.bxor(a, b),
            BitsOp::ShiftRight => ins.ushr(a, b),
            BitsOp::Remainder => ins.urem(a, b),
        }
    }

    pub fn multiply_modulo(&mut self, args: &[Value]) -> ir::Value {
        let words = [0, 1, 2, 3].map(|index| self.word(args[index]));
        let [a, b, addend, modulus] = words;
        let product = self.code.ins().imul(a, b);
        let (low, carry) = self.code.ins().uadd_overflow(product, addend);
        let (high, carry) = (self.code.ins().umulhi(a, b), self.code.ins().uextend(I64, carry));
        let high = self.code.ins().iadd(high, carry);
        // All ones if any operand is negative, and the unsigned sum therefore wrong.
        let signs = words.into_iter().reduce(|all, word| self.code.ins().bor(all, word));
        let sixty_three = self.int(63);
        let signs = self.code.ins().sshr(signs.expect("there are four"), sixty_three);
        let excess = self.code.ins().bor(high, signs);
        let in_general = |this: &mut Self| this.word_from(Routine::MultiplyModulo, &words);
        match self.function.as_int(args[3]).filter(|&modulus| modulus > 0) {
            Some(constant) => {
                let fits = self.code.ins().icmp(IntCC::UnsignedLessThan, excess, modulus);
                self.usually(
                    fits,
                    |this| this.wide_remainder(high, low, constant as u64),
                    in_general,
                )
            }
            None => {
                let fits = self.compare_with(IntCC::Equal, excess, 0);
                self.usually(fits, |this| this.code.ins().urem(low, modulus), in_general)
            }
        }
    }

    /// Divides two words by one that is above the higher, by multiplying with its reciprocal. See
    /// Möller and Granlund, "Improved division by invariant integers", 2011.
    fn wide_remainder(&mut self, high: ir::Value, low: ir::Value, modulus: u64) -> ir::Value {
        let shift = modulus.leading_zeros();
        let divisor = modulus << shift;
        let reciprocal = (u128::MAX / u128::from(divisor)) as u64;
        let [left, right, divisor, reciprocal] =
            [shift.into(), (u64::BITS - shift).into(), divisor, reciprocal]
                .map(|it| self.int(it as i64));
        let (upper, spilt) = (self.code.ins().ishl(high, left), self.code.ins().ushr(low, right));
        let (high, low) = (self.code.ins().bor(upper, spilt), self.code.ins().ishl(low, left));

        let fraction = self.code.ins().imul(high, reciprocal);
        let (fraction, carry) = self.code.ins().uadd_overflow(fraction, low);
        let terms = [self.code.ins().umulhi(high, reciprocal), self.code.ins().uextend(I64, carry)];
        let first = self.plus(high, 1);
        let quotient = terms.into_iter().fold(first, |sum, term| self.code.ins().iadd(sum, term));
        let multiple = self.code.ins().imul(quotient, divisor);
        let remainder = self.code.ins().isub(low, multiple);

        // The quotient may be one too high, or one too low.
        let is_below = self.code.ins().icmp(IntCC::UnsignedGreaterThan, remainder, fraction);
        let raised = self.code.ins().iadd(remainder, divisor);
        let remainder = self.code.ins().select(is_below, raised, remainder);
        let lowered = self.code.ins().isub(remainder, divisor);
        let remainder = self.code.ins().umin(remainder, lowered);
        self.code.ins().ushr(remainder, left)
    }

    /// These calls are too common to save every register.
    fn word_from(&mut self, routine: Routine, words: &[ir::Value]) -> ir::Value {
        self.call_with_words(Symbol::Routine(routine), words).expect("it has a result").payload
    }
}
