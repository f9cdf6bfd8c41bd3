//! Arithmetic that truncates and follows IEEE 754 as C's does, but whose ints never overflow.

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::small_languages as say;

use crate::platform::math;
use crate::value::number::{self, Number, Whole};
use crate::{Error, Result, Value, View};

pub fn divide(operands: &[Value]) -> Result<Value> {
    match two_numbers(Builtin::TruncatingDivide, operands)? {
        (Number::Whole(a), Number::Whole(b)) => {
            of_ints(a, b, i64::checked_div, || Value::from_big(&*a.to_big() / &*b.to_big()))
        }
        (a, b) => Ok((a.to_float()? / b.to_float()?).into()),
    }
}

pub fn remainder(operands: &[Value]) -> Result<Value> {
    match two_numbers(Builtin::TruncatingRemainder, operands)? {
        (Number::Whole(a), Number::Whole(b)) => {
            of_ints(a, b, i64::checked_rem, || Value::from_big(&*a.to_big() % &*b.to_big()))
        }
        (a, b) => Ok((a.to_float()? % b.to_float()?).into()),
    }
}

pub fn power(operands: &[Value]) -> Result<Value> {
    let (base, exponent) = two_numbers(Builtin::FloatPower, operands)?;
    Ok(math::pow(base.to_float()?, exponent.to_float()?).into())
}

pub fn whole_to_int(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::WholeToInt, operands)) };
    match value.view() {
        View::Float(float) if float.fract() == 0.0 || !float.is_finite() => number::truncate(float),
        _ => Ok(value.clone()),
    }
}

fn two_numbers(builtin: Builtin, operands: &[Value]) -> Result<(Number<'_>, Number<'_>)> {
    let numbers = match operands {
        [a, b] => a.as_number().zip(b.as_number()),
        _ => None,
    };
    numbers.ok_or_else(|| Error::mismatch(builtin, operands))
}

/// Divides two ints with `small` if they and the result fit 64 bits, and otherwise with `big`.
fn of_ints(
    dividend: Whole,
    divisor: Whole,
    small: fn(i64, i64) -> Option<i64>,
    big: impl FnOnce() -> Result<Value>,
) -> Result<Value> {
    match (dividend, divisor) {
        (_, Whole::Small(0)) => Err(Error::new(Code::DivisionByZero, say::division_by_zero())
            .with_help(say::division_by_zero_help())),
        (Whole::Small(a), Whole::Small(b)) => small(a, b).map_or_else(big, |int| Ok(int.into())),
        _ => number::ensure_bits(dividend.bits(), 3).and_then(|()| big()),
    }
}
