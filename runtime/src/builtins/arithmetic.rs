//! The arithmetic operators, with `+` and `*` on strs and lists.

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::operations as say;

use crate::number::float_remainder;
use crate::platform::math;
use crate::value::number::{Number, Whole};
use crate::value::{excerpt, on_handle_or_mismatch};
use crate::{Error, Result, Value, View};

/// Two numbers, brought to one type.
enum Pair<'a> {
    Wholes(Whole<'a>, Whole<'a>),
    Floats(f64, f64),
    /// They are not both numbers.
    Other,
}

#[inline(always)]
fn pair(operands: &[Value]) -> Result<Pair<'_>> {
    let [a, b] = operands else { return Ok(Pair::Other) };
    match (a.as_number(), b.as_number()) {
        (Some(Number::Whole(a)), Some(Number::Whole(b))) => Ok(Pair::Wholes(a, b)),
        (Some(a), Some(b)) => Ok(Pair::Floats(a.to_float()?, b.to_float()?)),
        _ => Ok(Pair::Other),
    }
}

/// As [`pair`], with a second number that is not 0.
#[inline(always)]
fn division(operands: &[Value]) -> Result<Pair<'_>> {
    match pair(operands)? {
        Pair::Wholes(_, Whole::Small(0)) | Pair::Floats(_, 0.0) => {
            Err(Error::divided_by_zero(&operands[0]))
        }
        pair => Ok(pair),
    }
}

pub fn add(operands: &[Value]) -> Result<Value> {
    if let [a, b] = operands {
        match (a.view(), b.view()) {
            (View::Str(a), _) => return Ok(a.clone().append(b)?.into()),
            (_, View::Str(_)) => return Ok(a.to_text()?.append(b)?.into()),
            (View::List(a), View::List(b)) => return Ok(a.concat(b)?.into()),
            _ => {}
        }
    }
    match pair(operands)? {
        Pair::Other => on_handle_or_mismatch(Builtin::Add, operands),
        Pair::Wholes(a, b) => a.plus(b),
        Pair::Floats(a, b) => Ok((a + b).into()),
    }
}

/// As [`add`], but a str or list that nothing else owns grows in place.
#[inline]
pub fn add_to(first: Value, second: &Value) -> Result<Value> {
    let first = match first.into_str() {
        Ok(text) => return Ok(text.append(second)?.into()),
        Err(other) => other,
    };
    match (first.into_list(), second.as_list()) {
        (Ok(list), Some(tail)) => Ok(list.append(tail)?.into()),
        (first, _) => add(&[first.map_or_else(|other| other, Value::from), second.clone()]),
    }
}

pub fn subtract(operands: &[Value]) -> Result<Value> {
    match pair(operands)? {
        Pair::Other => on_handle_or_mismatch(Builtin::Subtract, operands),
        Pair::Wholes(a, b) => a.minus(b),
        Pair::Floats(a, b) => Ok((a - b).into()),
    }
}

pub fn multiply(operands: &[Value]) -> Result<Value> {
    if let [a, b] = operands {
        let count = |times: Whole| times.saturated().max(0) as usize;
        match (a.view(), b.view(), a.as_whole().or(b.as_whole())) {
            (View::Str(text), _, Some(times)) | (_, View::Str(text), Some(times)) => {
                return Ok(text.repeat(count(times))?.into());
            }
            (View::List(list), _, Some(times)) | (_, View::List(list), Some(times)) => {
                return Ok(list.repeat(count(times))?.into());
            }
            _ => {}
        }
    }
    match pair(operands)? {
        Pair::Other => on_handle_or_mismatch(Builtin::Multiply, operands),
        Pair::Wholes(a, b) => a.times(b),
        Pair::Floats(a, b) => Ok((a * b).into()),
    }
}

pub fn divide(operands: &[Value]) -> Result<Value> {
    match division(operands)? {
        Pair::Other => on_handle_or_mismatch(Builtin::Divide, operands),
        Pair::Wholes(a, b) => finite(Builtin::Divide, a.ratio(b)?),
        Pair::Floats(a, b) => Ok((a / b).into()),
    }
}

pub fn multiply_modulo(operands: &[Value]) -> Result<Value> {
    let [_, _, addend, modulus] = operands else {
        return Err(Error::mismatch(Builtin::MultiplyModulo, operands));
    };
    let sum = add(&[multiply(&operands[..2])?, addend.clone()])?;
    modulo(&[sum, modulus.clone()])
}

pub fn modulo(operands: &[Value]) -> Result<Value> {
    match division(operands)? {
        Pair::Other => on_handle_or_mismatch(Builtin::Modulo, operands),
        Pair::Wholes(a, b) => a.modulo(b),
        Pair::Floats(a, b) => Ok(float_remainder(a, b).into()),
    }
}

pub fn power(operands: &[Value]) -> Result<Value> {
    let (base, exponent) = match pair(operands)? {
        Pair::Other => return on_handle_or_mismatch(Builtin::Power, operands),
        Pair::Wholes(base, exponent) if !exponent.is_negative() => return base.power(exponent),
        Pair::Wholes(base, exponent) => (base.to_float()?, exponent.to_float()?),
        Pair::Floats(base, exponent) => (base, exponent),
    };
    let result = math::pow(base, exponent);
    if result.is_finite() || !base.is_finite() || !exponent.is_finite() {
        Ok(result.into())
    } else if base == 0.0 {
        let message = say::zero_to_negative_power(excerpt(&operands[1]));
        Err(Error::new(Code::DivisionByZero, message).with_help(say::check_divisor()))
    } else if result.is_nan() {
        let message = say::no_real_power(excerpt(&operands[0]), excerpt(&operands[1]));
        Err(Error::bad_value(message).with_help(say::whole_exponents_only()))
    } else {
        Err(Error::float_overflow(Builtin::Power))
    }
}

pub fn negate(operands: &[Value]) -> Result<Value> {
    match super::only(operands).and_then(Value::as_number) {
        Some(Number::Whole(whole)) => Whole::Small(0).minus(whole),
        Some(Number::Float(float)) => Ok((-float).into()),
        None => on_handle_or_mismatch(Builtin::Negate, operands),
    }
}

#[inline]
fn finite(operator: Builtin, result: f64) -> Result<Value> {
    if result.is_finite() { Ok(result.into()) } else { Err(Error::float_overflow(operator)) }
}
