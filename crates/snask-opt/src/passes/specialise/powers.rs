//! The cases of `**` with a constant exponent, and of the powers of 2.
//!
//! C's `pow` may be wrong by a little over half a unit in the last place, so it now and then differs
//! from a product or a square root, which are rounded correctly. That can only happen where the true
//! result lies almost halfway between two floats. So those few cases are left to `pow`.

use snask_ir::{Cond, Const, FloatOp, IntOp, Op, Tags, Value};

use super::specialiser::Specialiser;

/// For results between this and its inverse, glibc's `pow` is wrong by less than 0.518 units.
const TINY: f64 = 1e-60;
/// A rounding error that still vanishes when multiplied by this is under 0.481 units.
const MARGIN: f64 = 1.04;
/// Multiplying by this helps to split a float into halves whose products are exact.
const SPLITTER: f64 = (1 << f64::MANTISSA_DIGITS.div_ceil(2)) as f64 + 1.0;

impl Specialiser<'_> {
    pub(super) fn power(&mut self, base: Value, exponent: Value) -> Option<Value> {
        if self.code.function.as_int(base) == Some(2) && self.tags(exponent) == Tags::INT {
            return Some(self.power_of_two(exponent));
        }
        let two = [Const::Int(2), Const::float(2.0)];
        match (self.tags(base), self.code.function.as_const(exponent)?) {
            (Tags::INT, Const::Int(times @ 2..=4))
                if !self.result_type().tags.overlaps(Tags::BIG) =>
            {
                Some(
                    (1..times)
                        .fold(base, |product, _| self.exactly(IntOp::Multiply, product, base)),
                )
            }
            (Tags::FLOAT, exponent) if two.contains(&exponent) => {
                let (square, error) = self.square_and_error(base);
                Some(self.unless_halfway(square, error))
            }
            (_, exponent) if exponent == Const::float(0.5) => {
                let base = self.float(base)?;
                let root = self.float_op(FloatOp::Sqrt, &[base]);
                let (square, error) = self.square_and_error(root);
                let rest = self.float_op(FloatOp::Subtract, &[base, square]);
                let rest = self.float_op(FloatOp::Subtract, &[rest, error]);
                let slope = self.float_op(FloatOp::Add, &[root, root]);
                let error = self.float_op(FloatOp::Divide, &[rest, slope]);
                Some(self.unless_halfway(root, error))
            }
            _ => None,
        }
    }

    /// The language has no shift, so this is how programs name a bit.
    fn power_of_two(&mut self, exponent: Value) -> Value {
        const HIGHEST: i64 = i64::MAX.ilog2() as i64;
        for (cond, bound) in [(Cond::GreaterOrEqual, 0), (Cond::LessOrEqual, HIGHEST)] {
            let fits = self.test(exponent, cond, Const::Int(bound));
            self.fall_back_unless(fits);
        }
        let one = self.code.int(1);
        self.code.value(Op::Int(IntOp::ShiftLeft), &[one, exponent], Tags::INT)
    }

    /// The rounded square, and exactly what it lacks, by Dekker's product.
    fn square_and_error(&mut self, x: Value) -> (Value, Value) {
        use FloatOp::{Add, Multiply, Subtract};
        let splitter = self.code.float(SPLITTER);
        let mut apply = |op, a, b| self.float_op(op, &[a, b]);
        let scaled = apply(Multiply, x, splitter);
        let excess = apply(Subtract, scaled, x);
        let high = apply(Subtract, scaled, excess);
        let low = apply(Subtract, x, high);
        let [square, highs, mixed, lows] =
            [(x, x), (high, high), (high, low), (low, low)].map(|(a, b)| apply(Multiply, a, b));
        let first = apply(Subtract, highs, square);
        let twice_mixed = apply(Add, mixed, mixed);
        let second = apply(Add, first, twice_mixed);
        (square, apply(Add, second, lows))
    }

    /// Gives a rounded result, and leaves to the built-in one that `pow` might round the other way.
    fn unless_halfway(&mut self, rounded: Value, error: Value) -> Value {
        for (cond, bound) in [(Cond::Greater, TINY), (Cond::Less, TINY.recip())] {
            let is_moderate = self.test(rounded, cond, Const::float(bound));
            self.fall_back_unless(is_moderate);
        }
        let margin = self.code.float(MARGIN);
        let error = self.float_op(FloatOp::Multiply, &[error, margin]);
        let nudged = self.float_op(FloatOp::Add, &[rounded, error]);
        let is_sure = self.code.compare(Cond::Equal, nudged, rounded);
        self.fall_back_unless(is_sure);
        rounded
    }
}
