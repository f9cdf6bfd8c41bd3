//! From one type to another.

use snask_hir::Builtin;
use snask_source::catalog::operations as say;

use super::only;
use crate::text::{Decimal, comma, float_of, int_of, parse_decimal, parse_int};
use crate::value::number::truncate;
use crate::value::{excerpt, on_handle, on_handle_or_mismatch};
use crate::{Error, Result, Str, Value, View};

/// The most decimal places that `tocomma` shows.
const MAX_PLACES: i64 = 100;

pub fn type_of(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::TypeOf, operands)) };
    Ok(Str::new(value.type_of().name())?.into())
}

pub fn to_int(operands: &[Value]) -> Result<Value> {
    match only(operands).map(Value::view) {
        Some(View::Bool(truth)) => Ok(i64::from(truth).into()),
        Some(View::Int(_) | View::BigInt(_)) => Ok(operands[0].clone()),
        Some(View::Float(float)) => truncate(float),
        Some(View::Str(text)) => int_of(text),
        _ => on_handle_or_mismatch(Builtin::ToInt, operands),
    }
}

pub fn to_float(operands: &[Value]) -> Result<Value> {
    match operands {
        [value] if let Some(number) = value.as_number() => Ok(number.to_float()?.into()),
        [value] if let Some(text) = value.as_str() => Ok(float_of(text)?.into()),
        _ => on_handle_or_mismatch(Builtin::ToFloat, operands),
    }
}

pub fn to_str(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::ToStr, operands)) };
    Ok(value.to_text()?.into())
}

pub fn to_bool(operands: &[Value]) -> Result<Value> {
    match operands {
        [value] if value.as_module().is_none() => Ok(value.is_true().into()),
        [_] => on_handle(Builtin::ToBool, operands).unwrap_or(Ok(true.into())),
        _ => Err(Error::mismatch(Builtin::ToBool, operands)),
    }
}

pub fn is_number(operands: &[Value]) -> Result<Value> {
    let text = only(operands).and_then(Value::as_str);
    let text = text.ok_or_else(|| Error::mismatch(Builtin::IsNumber, operands))?;
    Ok(matches!(parse_decimal(text.chars())?, Decimal::Number(float) if float.is_finite()).into())
}

pub fn is_int(operands: &[Value]) -> Result<Value> {
    let text = only(operands).and_then(Value::as_str);
    let text = text.ok_or_else(|| Error::mismatch(Builtin::IsInt, operands))?;
    Ok(parse_int(text.chars())?.is_some().into())
}

pub fn to_comma(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::ToComma, operands);
    let [number, places] = operands else { return Err(mismatch()) };
    match number.as_number().zip(places.as_saturated()).ok_or_else(mismatch)? {
        (number, places @ 0..=MAX_PLACES) => {
            Ok(comma::to_comma(number.to_float()?, places as usize)?.into())
        }
        _ => Err(Error::bad_value(say::bad_places(excerpt(places), MAX_PLACES))),
    }
}

pub fn from_comma(operands: &[Value]) -> Result<Value> {
    let text = only(operands).and_then(Value::as_str);
    let text = text.ok_or_else(|| Error::mismatch(Builtin::FromComma, operands))?;
    comma::from_comma(text.chars())?.map(Value::from).ok_or_else(|| {
        Error::bad_value(say::not_in_comma_notation(excerpt(&operands[0])))
            .with_help(say::comma_spelling())
    })
}
