//! Numbers of any kind, and the exact conversions and comparisons between ints and floats.

use std::borrow::Cow;
use std::cmp::Ordering;

use dashu_int::ops::BitTest;
use dashu_int::{IBig, Sign};
use snask_source::catalog::values as say;

use crate::{Error, Result, Value, View, heap};

/// The language's limit on the size of an int.
pub const MAX_INT_BITS: usize = 1 << 32;
/// Every int up to this is a float too.
pub const EXACT_IN_FLOAT: u64 = 1 << f64::MANTISSA_DIGITS;
const TWO_TO_THE_63: f64 = 9_223_372_036_854_775_808.0;

/// An int of any size, or a bool as 0 or 1.
#[derive(Clone, Copy)]
pub enum Whole<'a> {
    Small(i64),
    /// Outside the range of `i64`.
    Big(&'a IBig),
}

#[derive(Clone, Copy)]
pub enum Number<'a> {
    Whole(Whole<'a>),
    Float(f64),
}

impl Value {
    #[inline(always)]
    pub fn as_whole(&self) -> Option<Whole<'_>> {
        match self.as_int() {
            Some(int) => Some(Whole::Small(int)),
            None => self.as_big_int().map(|int| Whole::Big(int)),
        }
    }

    /// The `i64` nearest to an int of any size, or a bool as 0 or 1.
    #[inline(always)]
    pub fn as_saturated(&self) -> Option<i64> {
        self.as_int().or_else(|| self.as_big_int().map(|int| Whole::Big(int).saturated()))
    }

    #[inline(always)]
    pub fn as_number(&self) -> Option<Number<'_>> {
        match self.view() {
            View::Float(float) => Some(Number::Float(float)),
            _ => self.as_whole().map(Number::Whole),
        }
    }

    /// See [`Number::as_exact_float`].
    #[inline(always)]
    pub fn as_exact_float(&self) -> Option<f64> {
        if let View::Float(float) = self.view() {
            return Some(float);
        }
        // Most lists of mixed numbers hold mostly floats.
        std::hint::cold_path();
        self.as_number()?.as_exact_float()
    }
}

impl<'a> Whole<'a> {
    #[inline]
    pub fn to_big(self) -> Cow<'a, IBig> {
        match self {
            Whole::Small(int) => Cow::Owned(int.into()),
            Whole::Big(int) => Cow::Borrowed(int),
        }
    }

    #[inline]
    pub fn to_value(self) -> Result<Value> {
        match self {
            Whole::Small(int) => Ok(int.into()),
            Whole::Big(int) => {
                ensure_bits(self.bits(), 1)?;
                Value::from_big(int.clone())
            }
        }
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self.saturated() < 0
    }

    /// Clamps it to the range of `i64`, which is enough for an index or a count.
    #[inline(always)]
    pub fn saturated(self) -> i64 {
        match self {
            Whole::Small(int) => int,
            Whole::Big(int) if int.sign() == Sign::Negative => i64::MIN,
            Whole::Big(_) => i64::MAX,
        }
    }

    /// About how many bits its magnitude has: a negative power of two may show one fewer.
    pub fn bits(self) -> usize {
        match self {
            Whole::Small(int) => (u64::BITS - int.unsigned_abs().leading_zeros()) as usize,
            Whole::Big(int) => int.bit_len(),
        }
    }

    /// The nearest float. An int too large for any float is `bad-value`.
    #[inline]
    pub fn to_float(self) -> Result<f64> {
        match self {
            Whole::Small(int) => Ok(int as f64),
            Whole::Big(int) => {
                Some(int.to_f64().value()).filter(|float| float.is_finite()).ok_or_else(|| {
                    Error::bad_value(say::int_too_large_for_float()).with_help(say::float_range())
                })
            }
        }
    }

    /// Approximates it as `fraction * 2 ** exponent`, where the fraction's magnitude is from 0.5 to
    /// 1.
    pub fn split_exponent(self) -> (f64, usize) {
        let bits = self.bits();
        let dropped = bits.saturating_sub(128);
        let top = (&*self.to_big() >> dropped).to_f64().value();
        (scale(top, -((bits - dropped) as i32)), bits)
    }

    fn compare_with_float(self, float: f64) -> Option<Ordering> {
        if !float.is_finite() {
            return 0.0.partial_cmp(&float);
        }
        let whole_parts = match (self, exact_int(float.trunc())) {
            (Whole::Small(int), Some(other)) => int.cmp(&other),
            _ => self.to_big().as_ref().cmp(&truncate_to_big(float)),
        };
        Some(whole_parts.then(0.0.partial_cmp(&float.fract())?))
    }
}

impl Number<'_> {
    /// The nearest float. An int too large for any float is `bad-value`.
    #[inline]
    pub fn to_float(self) -> Result<f64> {
        match self {
            Number::Whole(whole) => whole.to_float(),
            Number::Float(float) => Ok(float),
        }
    }

    /// A float, or an int so small that it surely equals one. Such numbers compare as their floats do.
    #[inline(always)]
    pub fn as_exact_float(self) -> Option<f64> {
        match self {
            Number::Float(float) => Some(float),
            Number::Whole(Whole::Small(int)) if int.unsigned_abs() <= EXACT_IN_FLOAT => {
                Some(int as f64)
            }
            Number::Whole(_) => None,
        }
    }

    /// Compares exactly, with no rounding. `nan` has no order.
    #[inline]
    pub fn compare(self, other: Number) -> Option<Ordering> {
        match (self, other) {
            (Number::Whole(Whole::Small(a)), Number::Whole(Whole::Small(b))) => Some(a.cmp(&b)),
            _ if let (Some(a), Some(b)) = (self.as_exact_float(), other.as_exact_float()) => {
                a.partial_cmp(&b)
            }
            _ => self.compare_large(other),
        }
    }

    fn compare_large(self, other: Number) -> Option<Ordering> {
        match (self, other) {
            (Number::Whole(a), Number::Whole(b)) => Some(a.to_big().cmp(&b.to_big())),
            (Number::Whole(a), Number::Float(b)) => a.compare_with_float(b),
            (Number::Float(a), Number::Whole(b)) => b.compare_with_float(a).map(Ordering::reverse),
            (Number::Float(a), Number::Float(b)) => a.partial_cmp(&b),
        }
    }
}

/// The `i64` that equals this float, if there is one.
#[inline]
pub fn exact_int(float: f64) -> Option<i64> {
    let int = float as i64;
    (int as f64 == float && float < TWO_TO_THE_63).then_some(int)
}

/// The float that equals this int, if there is one.
pub fn exact_float(int: &IBig) -> Option<f64> {
    let float = int.to_f64().value();
    (float.is_finite() && truncate_to_big(float) == *int).then_some(float)
}

/// A finite float as `mantissa * 2 ** exponent`.
pub fn decompose(float: f64) -> (i64, i32) {
    let (fraction, exponent) = (float.to_bits() & ((1 << 52) - 1), (float.to_bits() >> 52) & 0x7ff);
    let magnitude = if exponent == 0 { fraction } else { fraction | 1 << 52 } as i64;
    (if float < 0.0 { -magnitude } else { magnitude }, exponent.max(1) as i32 - 1075)
}

/// `float * 2 ** exponent`, for an exponent of at most twice the range of floats.
pub fn scale(float: f64, exponent: i32) -> f64 {
    let power_of_two = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
    float * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
}

fn truncate_to_big(float: f64) -> IBig {
    if float.abs() < TWO_TO_THE_63 {
        return IBig::from(float as i64);
    }
    let (mantissa, exponent) = decompose(float);
    IBig::from(mantissa) << exponent as usize
}

/// The int that is left of a float without its fraction. `nan` and `inf` are `bad-value`.
#[inline]
pub fn truncate(float: f64) -> Result<Value> {
    if float.abs() < TWO_TO_THE_63 {
        Ok((float as i64).into())
    } else if float.is_finite() {
        Value::from_big(truncate_to_big(float))
    } else {
        let message = say::no_int_for(super::excerpt(&float.into()));
        Err(Error::bad_value(message).with_help(say::only_finite_floats()))
    }
}

/// Fails unless an int of this many bits is allowed, and this many copies of it fit in memory.
#[inline]
pub fn ensure_bits(bits: usize, copies: usize) -> Result<()> {
    if bits > MAX_INT_BITS {
        return Err(Error::int_too_large());
    }
    heap::ensure_room(bits / 8 * copies)
}
