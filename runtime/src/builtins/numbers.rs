//! The named built-ins on numbers.

use std::cmp::Ordering;

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::operations as say;

use super::{arithmetic, callbacks, only};
use crate::number::round_to_places;
use crate::value::number::{Number, Whole, truncate};
use crate::{Error, Result, Value, compare, describe};

pub fn floor_divide(operands: &[Value]) -> Result<Value> {
    match operands {
        [a, b] if let (Some(dividend), Some(divisor)) = (a.as_whole(), b.as_whole()) => {
            match divisor {
                Whole::Small(0) => Err(Error::divided_by_zero(a)),
                _ => dividend.floor_divide(divisor),
            }
        }
        _ => Err(Error::mismatch(Builtin::FloorDivide, operands)),
    }
}

pub fn absolute(operands: &[Value]) -> Result<Value> {
    match only(operands).and_then(Value::as_number) {
        Some(Number::Whole(whole)) if whole.is_negative() => Whole::Small(0).minus(whole),
        Some(Number::Whole(whole)) => whole.to_value(),
        Some(Number::Float(float)) => Ok(float.abs().into()),
        None => Err(Error::mismatch(Builtin::Absolute, operands)),
    }
}

pub fn round(operands: &[Value]) -> Result<Value> {
    let (number, places) = match operands {
        [number] => (number.as_number(), None),
        [number, places] if let Some(places) = places.as_whole() => {
            (number.as_number(), Some(places.saturated()))
        }
        _ => (None, None),
    };
    match (number, places) {
        (Some(Number::Whole(whole)), Some(places @ ..0)) => {
            whole.round_to_zeros(places.unsigned_abs())
        }
        (Some(Number::Whole(whole)), _) => whole.to_value(),
        (Some(Number::Float(float)), None) => truncate(float.round_ties_even()),
        (Some(Number::Float(float)), Some(places)) => match round_to_places(float, places) {
            rounded if rounded.is_infinite() && float.is_finite() => {
                Err(Error::float_overflow(Builtin::Round))
            }
            rounded => Ok(rounded.into()),
        },
        (None, _) => Err(Error::mismatch(Builtin::Round, operands)),
    }
}

pub fn min(operands: &[Value]) -> Result<Value> {
    extreme(Builtin::Min, operands, Ordering::Less)
}

pub fn max(operands: &[Value]) -> Result<Value> {
    extreme(Builtin::Max, operands, Ordering::Greater)
}

#[inline]
fn extreme(builtin: Builtin, operands: &[Value], side: Ordering) -> Result<Value> {
    let found = match operands {
        [list] if let Some(list) = list.as_list() => callbacks::steady(list)?.extreme(side)?,
        [_, _, ..] => compare::extreme(operands.iter(), side)?.cloned(),
        _ => return Err(Error::mismatch(builtin, operands)),
    };
    found.ok_or_else(|| {
        Error::bad_value(say::nothing_to_choose(builtin.name())).with_help(say::check_not_empty())
    })
}

pub fn sum(operands: &[Value]) -> Result<Value> {
    let list = only(operands).and_then(Value::as_list);
    let list = list.ok_or_else(|| Error::mismatch(Builtin::Sum, operands))?;
    let add = |total, element: Value| match element.as_number() {
        Some(_) => arithmetic::add(&[total, element]),
        None => Err(Error::new(Code::TypeMismatch, say::cannot_sum(describe(&element)))
            .with_help(say::sum_alternatives())),
    };
    list.plain_sum().unwrap_or_else(|| list.iter().try_fold(0.into(), add))
}
