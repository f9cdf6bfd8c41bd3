//! The steps of a `for` loop.

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::operations as say;

use crate::value::number::Whole;
use crate::value::{on_handle, on_handle_or_mismatch};
use crate::{Error, Result, Value, View, describe};

pub fn range_bound(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::RangeBound, operands)) };
    bound(value)?.to_value()
}

pub fn range_step(operands: &[Value]) -> Result<Value> {
    let [value] = operands else { return Err(Error::mismatch(Builtin::RangeStep, operands)) };
    step(value)?.to_value()
}

pub(super) fn bound(value: &Value) -> Result<Whole<'_>> {
    value.as_whole().ok_or_else(|| {
        let help = if matches!(value.view(), View::Float(_)) {
            say::make_index_whole()
        } else {
            say::use_ints()
        };
        Error::new(Code::TypeMismatch, say::range_needs_ints(describe(value))).with_help(help)
    })
}

pub(super) fn step(value: &Value) -> Result<Whole<'_>> {
    match bound(value)? {
        Whole::Small(0) => Err(Error::bad_value(say::zero_step()).with_help(say::choose_a_step())),
        step => Ok(step),
    }
}

pub fn size(operands: &[Value]) -> Result<Value> {
    let [items] = operands else { return Err(Error::mismatch(Builtin::LoopSize, operands)) };
    if let Some(length) = items.length() {
        return Ok(Value::from_count(length));
    }
    on_handle(Builtin::LoopSize, operands).unwrap_or_else(|| {
        Err(Error::new(Code::TypeMismatch, say::cannot_loop_over(describe(items)))
            .with_help(say::what_loops_take()))
    })
}

#[inline]
pub fn seek(operands: &[Value]) -> Result<Value> {
    let [items, cursor, size] = operands else {
        return Err(Error::mismatch(Builtin::LoopSeek, operands));
    };
    match (items.view(), cursor.as_int(), size.as_int()) {
        (View::Dict(dict), _, Some(size)) if dict.len() != size as usize => {
            Err(Error::bad_value(say::dict_resized(size, dict.len()))
                .with_help(say::loop_over_keys()))
        }
        (View::Dict(dict), Some(cursor), _) => Ok(Value::from_count(dict.seek(cursor as usize))),
        (View::Str(_) | View::List(_), Some(cursor), _) => Ok(cursor.into()),
        _ => on_handle_or_mismatch(Builtin::LoopSeek, operands),
    }
}

#[inline]
pub fn end(operands: &[Value]) -> Result<Value> {
    match super::only(operands).and_then(Value::as_dict) {
        Some(dict) => Ok(Value::from_count(dict.end())),
        None => size(operands),
    }
}

#[inline]
pub fn item(operands: &[Value]) -> Result<Value> {
    let [items, cursor] = operands else {
        return Err(Error::mismatch(Builtin::LoopItem, operands));
    };
    let item = cursor.as_int().and_then(|cursor| match items.view() {
        View::Str(text) => text.chars().get(cursor as usize).map(Value::from),
        View::List(list) => list.get(cursor as usize),
        View::Dict(dict) => dict.key_at(cursor as usize),
        _ => None,
    });
    item.map_or_else(|| on_handle_or_mismatch(Builtin::LoopItem, operands), Ok)
}
