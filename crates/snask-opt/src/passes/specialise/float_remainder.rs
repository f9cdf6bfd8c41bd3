//! The case of `%` on a float, with a constant divisor such as 360 or 2.5.
//!
//! The remainder must be exact. `a - floor(a / b) * b` is, as long as the product is, and the division
//! has not rounded up to a whole number. All else is left to the built-in.

use snask_ir::{Cond, Const, FloatOp, Value};

use super::specialiser::Specialiser;

/// A divisor that leaves fewer bits for the quotient would often need the built-in after all.
const MIN_QUOTIENT_BITS: u32 = 20;

impl Specialiser<'_> {
    pub(super) fn float_remainder(&mut self, dividend: Value, divisor: Value) -> Option<Value> {
        let (divisor, quotient_bits) = self.short_divisor(divisor)?;
        let (a, b) = (self.float(dividend)?, self.code.float(divisor));
        let ratio = self.float_op(FloatOp::Divide, &[a, b]);
        let quotient = self.float_op(FloatOp::Floor, &[ratio]);
        let product = self.float_op(FloatOp::Multiply, &[quotient, b]);
        let remainder = self.float_op(FloatOp::Subtract, &[a, product]);
        let size = self.float_op(FloatOp::Absolute, &[quotient]);
        let limit = (1u64 << quotient_bits) as f64;
        for (value, cond, bound) in
            [(size, Cond::Less, limit), (remainder, Cond::GreaterOrEqual, 0.0)]
        {
            let holds = self.test(value, cond, Const::float(bound));
            self.fall_back_unless(holds);
        }
        Some(remainder)
    }

    /// A positive constant, and how many bits a whole number may have for their product to be exact.
    pub(super) fn short_divisor(&self, divisor: Value) -> Option<(f64, u32)> {
        let divisor = match self.code.function.as_const(divisor)? {
            Const::Int(int) => int as f64,
            Const::Float(bits) => f64::from_bits(bits),
            _ => return None,
        };
        let spare_bits = divisor.to_bits().trailing_zeros().min(f64::MANTISSA_DIGITS - 1);
        (divisor.is_normal() && divisor > 0.0 && spare_bits >= MIN_QUOTIENT_BITS)
            .then_some((divisor, spare_bits))
    }
}
