//! Exact arithmetic on ints of any size.

use dashu_int::ops::{BitTest, DivRem, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::value::number::{EXACT_IN_FLOAT, Whole, ensure_bits, scale};
use crate::{Result, Value};

/// Multiplying and dividing need scratch space of up to this many times the ints' size. More would
/// refuse work that fits, and less could run out half way.
const WORKING_COPIES: usize = 8;

impl Whole<'_> {
    /// A fast path for ints of up to 128 bits, since hashes and modular products often go just past
    /// 64.
    #[inline(always)]
    fn in_128_bits(
        self,
        other: Whole,
        operation: impl Fn(i128, i128) -> Option<i128>,
    ) -> Option<i128> {
        let wide = |whole| match whole {
            Whole::Small(int) => Some(int.into()),
            Whole::Big(int) => i128::try_from(int).ok(),
        };
        operation(wide(self)?, wide(other)?)
    }

    #[inline]
    pub fn plus(self, other: Whole) -> Result<Value> {
        if let (Whole::Small(a), Whole::Small(b)) = (self, other) {
            return Value::from_wide(i128::from(a) + i128::from(b));
        }
        if let Some(int) = self.in_128_bits(other, i128::checked_add) {
            return Value::from_wide(int);
        }
        ensure_bits(self.bits().max(other.bits()), 2)?;
        Value::from_big(&*self.to_big() + &*other.to_big())
    }

    #[inline]
    pub fn minus(self, other: Whole) -> Result<Value> {
        if let (Whole::Small(a), Whole::Small(b)) = (self, other) {
            return Value::from_wide(i128::from(a) - i128::from(b));
        }
        if let Some(int) = self.in_128_bits(other, i128::checked_sub) {
            return Value::from_wide(int);
        }
        ensure_bits(self.bits().max(other.bits()), 2)?;
        Value::from_big(&*self.to_big() - &*other.to_big())
    }

    #[inline]
    pub fn times(self, other: Whole) -> Result<Value> {
        if let (Whole::Small(a), Whole::Small(b)) = (self, other) {
            return Value::from_wide(i128::from(a) * i128::from(b));
        }
        if let Some(int) = self.in_128_bits(other, i128::checked_mul) {
            return Value::from_wide(int);
        }
        ensure_bits(self.bits() + other.bits() - 1, working_copies(self, other))?;
        Value::from_big(&*self.to_big() * &*other.to_big())
    }

    /// Rounds down. The divisor must not be 0.
    #[inline]
    pub fn floor_divide(self, divisor: Whole) -> Result<Value> {
        if let (Whole::Small(a), Whole::Small(b)) = (self, divisor)
            && let Some(quotient) = a.checked_div(b)
        {
            return Ok((quotient - i64::from(a % b != 0 && (a < 0) != (b < 0))).into());
        }
        ensure_bits(self.bits(), working_copies(self, divisor))?;
        let (quotient, remainder) = (&*self.to_big()).div_rem(&*divisor.to_big());
        let is_above = !remainder.is_zero() && self.is_negative() != divisor.is_negative();
        Value::from_big(if is_above { quotient - IBig::ONE } else { quotient })
    }

    /// Takes the sign of the divisor, which must not be 0.
    #[inline]
    pub fn modulo(self, divisor: Whole) -> Result<Value> {
        let signs_differ = self.is_negative() != divisor.is_negative();
        if let (Whole::Small(a), Whole::Small(b)) = (self, divisor) {
            let remainder = a.wrapping_rem(b);
            return Ok(
                if remainder != 0 && signs_differ { remainder + b } else { remainder }.into()
            );
        }
        let of_positives = |a: i128, b: i128| {
            (a >= 0 && b > 0).then(|| if b & (b - 1) == 0 { a & (b - 1) } else { a % b })
        };
        if let Some(remainder) = self.in_128_bits(divisor, of_positives) {
            return Value::from_wide(remainder);
        }
        ensure_bits(self.bits(), working_copies(self, divisor))?;
        let divisor = divisor.to_big();
        let remainder = &*self.to_big() % &*divisor;
        let is_short = !remainder.is_zero() && signs_differ;
        Value::from_big(if is_short { remainder + &*divisor } else { remainder })
    }

    /// The exponent must not be negative.
    pub fn power(self, exponent: Whole) -> Result<Value> {
        let times = exponent.saturated();
        if let Whole::Small(base) = self {
            if let Some(small) = u32::try_from(times).ok().and_then(|times| base.checked_pow(times))
            {
                return Ok(small.into());
            }
            if base.unsigned_abs() <= 1 {
                return Ok(if exponent.to_big().bit(0) { base } else { base * base }.into());
            }
        }
        let (fraction, bits) = self.split_exponent();
        let bits = (fraction.abs().log2() + bits as f64) * times as f64;
        ensure_bits((bits as usize).saturating_add(1), WORKING_COPIES)?;
        Value::from_big(self.to_big().pow(times as usize))
    }

    /// The float nearest to the exact quotient, which may be infinite. The divisor must not be 0.
    #[inline]
    pub fn ratio(self, divisor: Whole) -> Result<f64> {
        if let (Whole::Small(a), Whole::Small(b)) = (self, divisor)
            && a.unsigned_abs().max(b.unsigned_abs()) <= EXACT_IN_FLOAT
        {
            return Ok(a as f64 / b as f64);
        }
        ensure_bits(self.bits().max(divisor.bits()), WORKING_COPIES)?;
        let magnitude = nearest_quotient(self.magnitude(), divisor.magnitude());
        Ok(if self.is_negative() == divisor.is_negative() { magnitude } else { -magnitude })
    }

    /// Rounds to a multiple of `10 ** zeros`. A tie goes to the even multiple.
    pub fn round_to_zeros(self, zeros: u64) -> Result<Value> {
        // `10 ** zeros` has over three bits for each zero, so here it is far larger than the int.
        if zeros > self.bits() as u64 / 3 + 1 {
            return Ok(0.into());
        }
        ensure_bits(self.bits(), WORKING_COPIES)?;
        let unit = UBig::from(10u8).pow(zeros as usize);
        let rounded = IBig::from(divide_to_even(self.magnitude(), &unit) * unit);
        Value::from_big(if self.is_negative() { -rounded } else { rounded })
    }

    pub fn magnitude(self) -> UBig {
        (&*self.to_big()).unsigned_abs()
    }
}

fn working_copies(a: Whole, b: Whole) -> usize {
    if matches!((a, b), (Whole::Big(_), Whole::Big(_))) { WORKING_COPIES } else { 2 }
}

/// The quotient, rounded half to even.
pub(super) fn divide_to_even(dividend: UBig, divisor: &UBig) -> UBig {
    let (quotient, remainder) = dividend.div_rem(divisor);
    let twice = remainder << 1;
    let rounds_up = twice > *divisor || (twice == *divisor && quotient.bit(0));
    quotient + u8::from(rounds_up)
}

/// The float nearest to the quotient. It divides in units of the result's last bit, so it rounds
/// only once.
fn nearest_quotient(dividend: UBig, divisor: UBig) -> f64 {
    const DIGITS: i64 = f64::MANTISSA_DIGITS as i64;
    const LEAST_UNIT: i64 = f64::MIN_EXP as i64 - DIGITS;
    let excess = dividend.bit_len() as i64 - divisor.bit_len() as i64;
    if excess > i64::from(f64::MAX_EXP) {
        return f64::INFINITY;
    }
    if excess < LEAST_UNIT - 2 {
        return 0.0;
    }
    let in_units =
        |unit: i64| (&dividend << (-unit).max(0) as usize, &divisor << unit.max(0) as usize);
    let (top, bottom) = in_units(excess);
    let unit = (excess + i64::from(top >= bottom) - DIGITS).max(LEAST_UNIT);
    let (top, bottom) = in_units(unit);
    scale(divide_to_even(top, &bottom).to_f64().value(), unit as i32)
}
