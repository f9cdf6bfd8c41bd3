//! The module `math`, with Python's results. Where Python raises, this is `bad-value`.

use dashu_int::UBig;
use dashu_int::ops::{Gcd, SquareRoot};
use snask_hir::Builtin;
use snask_source::Message;
use snask_source::catalog::{operations as say, values};

use super::only;
use crate::platform::math;
use crate::value::excerpt;
use crate::value::number::{Number, Whole, decompose, ensure_bits, scale, truncate};
use crate::{Error, Result, Value};

type Help = fn() -> Message;

#[cold]
fn outside_domain(builtin: Builtin, operands: &[Value], help: Help) -> Error {
    let shown =
        operands.iter().map(|operand| values::verbatim(excerpt(operand))).reduce(values::and);
    Error::bad_value(say::outside_domain(builtin.name(), shown.unwrap_or_else(values::nothing)))
        .with_help(help())
}

/// The operands, which must be this many numbers.
#[inline(always)]
fn floats<const N: usize>(builtin: Builtin, operands: &[Value]) -> Result<[f64; N]> {
    if operands.len() != N || operands.iter().any(|operand| operand.as_number().is_none()) {
        return Err(Error::mismatch(builtin, operands));
    }
    let mut floats = [0.0; N];
    for (float, number) in floats.iter_mut().zip(operands.iter().filter_map(Value::as_number)) {
        *float = number.to_float()?;
    }
    Ok(floats)
}

/// Defines functions of one float. Each fails if it makes `nan` of a number, or overflows.
macro_rules! functions {
    ($($name:ident: $builtin:ident, $function:path, $help:ident;)*) => {$(
        #[inline]
        pub fn $name(operands: &[Value]) -> Result<Value> {
            let [x] = floats(Builtin::$builtin, operands)?;
            match $function(x) {
                y if y.is_nan() && !x.is_nan() => Err(outside_domain(Builtin::$builtin, operands, say::$help)),
                y if y.is_infinite() && x.is_finite() => Err(Error::float_overflow(Builtin::$builtin)),
                y => Ok(y.into()),
            }
        }
    )*};
}

functions! {
    sqrt: MathSqrt, f64::sqrt, needs_not_negative;
    fabs: MathFabs, f64::abs, needs_finite;
    sin: MathSin, math::sin, needs_finite;
    cos: MathCos, math::cos, needs_finite;
    tan: MathTan, math::tan, needs_finite;
    asin: MathAsin, math::asin, needs_unit_range;
    acos: MathAcos, math::acos, needs_unit_range;
    atan: MathAtan, math::atan, needs_finite;
    exp: MathExp, math::exp, needs_finite;
}

pub fn floor(operands: &[Value]) -> Result<Value> {
    to_whole(Builtin::MathFloor, operands, f64::floor)
}

pub fn ceil(operands: &[Value]) -> Result<Value> {
    to_whole(Builtin::MathCeil, operands, f64::ceil)
}

#[inline]
fn to_whole(builtin: Builtin, operands: &[Value], round: impl Fn(f64) -> f64) -> Result<Value> {
    match only(operands).and_then(Value::as_number) {
        Some(Number::Whole(whole)) => whole.to_value(),
        Some(Number::Float(float)) => truncate(round(float)),
        None => Err(Error::mismatch(builtin, operands)),
    }
}

pub fn atan2(operands: &[Value]) -> Result<Value> {
    let [y, x] = floats(Builtin::MathAtan2, operands)?;
    Ok(math::atan2(y, x).into())
}

pub fn pow(operands: &[Value]) -> Result<Value> {
    let [base, exponent] = floats(Builtin::MathPow, operands)?;
    let result = math::pow(base, exponent);
    if result.is_finite() || !base.is_finite() || !exponent.is_finite() {
        Ok(result.into())
    } else if result.is_nan() || base == 0.0 {
        Err(outside_domain(Builtin::MathPow, operands, say::needs_real_power))
    } else {
        Err(Error::float_overflow(Builtin::MathPow))
    }
}

pub fn log(operands: &[Value]) -> Result<Value> {
    let of = |index| logarithm(Builtin::MathLog, operands, index, math::log);
    match operands {
        [_, base] if base.as_number().is_some() => match (of(0)?, of(1)?) {
            (_, 0.0) => Err(outside_domain(Builtin::MathLog, operands, say::needs_positive)),
            (number, base) => Ok((number / base).into()),
        },
        [_] => Ok(of(0)?.into()),
        _ => Err(Error::mismatch(Builtin::MathLog, operands)),
    }
}

pub fn log2(operands: &[Value]) -> Result<Value> {
    Ok(logarithm(Builtin::MathLog2, operands, 0, math::log2)?.into())
}

pub fn log10(operands: &[Value]) -> Result<Value> {
    Ok(logarithm(Builtin::MathLog10, operands, 0, math::log10)?.into())
}

/// The logarithm of one operand, which may be an int too large for a float.
#[inline]
fn logarithm(
    builtin: Builtin,
    operands: &[Value],
    index: usize,
    log: impl Fn(f64) -> f64,
) -> Result<f64> {
    let number = operands.get(index).and_then(Value::as_number);
    let number = number.ok_or_else(|| Error::mismatch(builtin, operands))?;
    match (number.to_float(), number) {
        (Ok(x), _) if x > 0.0 || x.is_nan() => Ok(log(x)),
        (Err(_), Number::Whole(huge)) if !huge.is_negative() => {
            let (fraction, exponent) = huge.split_exponent();
            Ok(log(fraction) + log(2.0) * exponent as f64)
        }
        _ => Err(outside_domain(builtin, operands, say::needs_positive)),
    }
}

pub fn hypot(operands: &[Value]) -> Result<Value> {
    let side = |operand: &Value| {
        operand.as_number().ok_or_else(|| Error::mismatch(Builtin::MathHypot, operands))?.to_float()
    };
    let (mut longest, mut any_nan) = (0f64, false);
    for operand in operands {
        let side = side(operand)?;
        (longest, any_nan) = (longest.max(side.abs()), any_nan || side.is_nan());
    }
    if longest.is_infinite() || longest == 0.0 || any_nan {
        return Ok(if any_nan && longest.is_finite() { f64::NAN } else { longest }.into());
    }
    // The sides are scaled so that no square overflows. Rounding errors are summed separately and
    // added back, as in CPython.
    let (_, exponent) = decompose(longest);
    let (mut sum, mut lost) = (0f64, 0f64);
    for operand in operands {
        let side = scale(side(operand)?, -exponent);
        let square = side * side;
        let total = sum + square;
        lost += math::fma(side, side, -square) + (sum.max(square) - total + sum.min(square));
        sum = total;
    }
    let root = sum.sqrt();
    let correction = (math::fma(root, -root, sum) + lost) / (2.0 * root);
    Ok(scale(root + correction, exponent).into())
}

pub fn gcd(operands: &[Value]) -> Result<Value> {
    if let [a, b] = operands
        && let (Some(a @ 1..), Some(b)) = (a.as_int(), b.as_int())
    {
        return Ok(((a as u64).gcd(b.unsigned_abs()) as i64).into());
    }
    let mut common = UBig::ZERO;
    for operand in operands {
        let whole =
            operand.as_whole().ok_or_else(|| Error::mismatch(Builtin::MathGcd, operands))?;
        ensure_bits(whole.bits(), 8)?;
        common = if common.is_zero() { whole.magnitude() } else { common.gcd(whole.magnitude()) };
    }
    Value::from_big(common.into())
}

/// The one operand, which must be an int that is not negative.
#[inline]
fn natural(builtin: Builtin, operands: &[Value]) -> Result<Whole<'_>> {
    match only(operands).and_then(Value::as_whole) {
        Some(whole) if whole.is_negative() => {
            Err(outside_domain(builtin, operands, say::needs_not_negative))
        }
        Some(whole) => Ok(whole),
        None => Err(Error::mismatch(builtin, operands)),
    }
}

pub fn isqrt(operands: &[Value]) -> Result<Value> {
    match natural(Builtin::MathIsqrt, operands)? {
        Whole::Small(int) => Ok(int.isqrt().into()),
        big @ Whole::Big(_) => {
            ensure_bits(big.bits(), 8)?;
            Value::from_big(big.magnitude().sqrt().into())
        }
    }
}

pub fn factorial(operands: &[Value]) -> Result<Value> {
    let last = natural(Builtin::MathFactorial, operands)?.saturated() as u64;
    // Stirling's formula estimates the size of the result.
    ensure_bits((last as f64 * (last as f64 / std::f64::consts::E).log2()) as usize, 8)?;
    Value::from_big(product(1, last).into())
}

/// The product of a range. Splitting it in halves multiplies ints of like size, which is fastest.
fn product(first: u64, last: u64) -> UBig {
    if last < first + 16 {
        return (first..=last).fold(UBig::ONE, |product, factor| product * factor);
    }
    let middle = first.midpoint(last);
    product(first, middle) * product(middle + 1, last)
}
