//! Making, reading and changing lists and dicts, and what strs share with them.

use std::ops::Range;

use dashu_int::IBig;
use snask_abi::MAX_LEN;
use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::operations as say;

use super::lookup::{missing_key, place};
use super::{iteration, only};
use crate::value::number::Whole;
use crate::value::{excerpt, on_handle_or_mismatch};
use crate::{Dict, Error, List, Result, Value, View};

#[inline]
pub fn new_list(operands: &[Value]) -> Result<Value> {
    Ok(List::from_values(operands)?.into())
}

pub fn new_dict(operands: &[Value]) -> Result<Value> {
    let (entries, []) = operands.as_chunks() else {
        return Err(Error::mismatch(Builtin::NewDict, operands));
    };
    let dict = Dict::with_capacity(entries.len())?;
    entries.iter().try_for_each(|[key, value]| dict.insert(key, value.clone()))?;
    Ok(dict.into())
}

pub fn index(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::Index, operands);
    let [items, index] = operands else { return Err(mismatch()) };
    match items.view() {
        View::Str(text) => Ok(text.chars().at(place(items, text.len(), index)?).into()),
        View::List(list) => list.get(place(items, list.len(), index)?).ok_or_else(mismatch),
        View::Dict(dict) => dict.get(index)?.ok_or_else(|| missing_key(dict, index)),
        _ => on_handle_or_mismatch(Builtin::Index, operands),
    }
}

pub fn set_index(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::SetIndex, operands);
    let [items, index, value] = operands else { return Err(mismatch()) };
    match items.view() {
        View::List(list) => {
            let at = place(items, list.len(), index).map_err(|error| {
                let is_next = index.as_int() == Some(list.len() as i64);
                if is_next { error.with_help(say::append_instead()) } else { error }
            })?;
            list.set(at, value.clone())
        }
        View::Dict(dict) => dict.insert(index, value.clone()),
        View::Str(_) => {
            Err(Error::new(Code::TypeMismatch, say::str_is_immutable())
                .with_help(say::build_new_str()))
        }
        _ => return on_handle_or_mismatch(Builtin::SetIndex, operands),
    }?;
    Ok(Value::NONE)
}

pub fn append(operands: &[Value]) -> Result<Value> {
    match operands {
        [list, value] if let Some(list) = list.as_list() => {
            list.push(value.clone()).map(|()| Value::NONE)
        }
        _ => Err(Error::mismatch(Builtin::Append, operands)),
    }
}

pub fn put(operands: &[Value]) -> Result<Value> {
    match operands {
        [dict, key, value] if let Some(dict) = dict.as_dict() => {
            dict.insert(key, value.clone()).map(|()| Value::NONE)
        }
        _ => Err(Error::mismatch(Builtin::Put, operands)),
    }
}

pub fn length(operands: &[Value]) -> Result<Value> {
    let length = only(operands).and_then(Value::length);
    length.map_or_else(
        || on_handle_or_mismatch(Builtin::Length, operands),
        |it| Ok(Value::from_count(it)),
    )
}

pub fn contains(operands: &[Value]) -> Result<Value> {
    if operands.first().is_some_and(|items| items.as_module().is_some()) {
        return on_handle_or_mismatch(Builtin::Contains, operands);
    }
    Ok(position(Builtin::Contains, operands)?.is_some().into())
}

pub fn index_of(operands: &[Value]) -> Result<Value> {
    Ok(position(Builtin::IndexOf, operands)?.map_or(Value::from(-1), Value::from_count))
}

/// The position at which the first operand holds the second. Only `finds` takes a dict.
#[inline(always)]
fn position(builtin: Builtin, operands: &[Value]) -> Result<Option<usize>> {
    let mismatch = || Error::mismatch(builtin, operands);
    let [items, wanted] = operands else { return Err(mismatch()) };
    Ok(match (items.view(), wanted.as_str()) {
        (View::Str(text), Some(part)) => text.find(part)?,
        (View::List(list), _) => list.position(wanted)?,
        (View::Dict(dict), _) if builtin == Builtin::Contains => dict.position(wanted)?,
        _ => return Err(mismatch()),
    })
}

pub fn slice(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::Slice, operands);
    let (items, from, to) = match operands {
        [items, from] => (items, from.as_saturated(), Some(i64::MAX)),
        [items, from, to] => (items, from.as_saturated(), to.as_saturated()),
        _ => return Err(mismatch()),
    };
    let (Some(from), Some(to)) = (from, to) else { return Err(mismatch()) };
    let part = |len| part_between(from, to, len);
    match items.view() {
        View::Str(text) => Ok(text.slice(part(text.len()))?.into()),
        View::List(list) => Ok(list.slice(part(list.len()))?.into()),
        _ => Err(mismatch()),
    }
}

/// The positions that `slice` takes of so many.
#[inline(always)]
pub(crate) fn part_between(from: i64, to: i64, len: usize) -> Range<usize> {
    clamp(from, len)..clamp(to, len).max(clamp(from, len))
}

/// Turns a slice bound, which may count from the end, into a position from 0 to `len`.
#[inline]
fn clamp(index: i64, len: usize) -> usize {
    let len = len as i64;
    (if index < 0 { (index + len).max(0) } else { index.min(len) }) as usize
}

pub fn range(operands: &[Value]) -> Result<Value> {
    use iteration::{bound, step};
    let list = match operands {
        [to] => progression(Whole::Small(0), bound(to)?, Whole::Small(1)),
        [from, to] => progression(bound(from)?, bound(to)?, Whole::Small(1)),
        [from, to, by] => progression(bound(from)?, bound(to)?, step(by)?),
        _ => Err(Error::mismatch(Builtin::Range, operands)),
    };
    Ok(list?.into())
}

fn progression(from: Whole, to: Whole, step: Whole) -> Result<List> {
    if let (Whole::Small(from), Whole::Small(to), Whole::Small(step)) = (from, to, step) {
        let distance = if (from < to) == (step > 0) { from.abs_diff(to) } else { 0 };
        return List::progression(from, step, distance.div_ceil(step.unsigned_abs()) as usize);
    }
    let (mut next, step) = (from.to_big().into_owned(), step.to_big());
    let len = ((&*to.to_big() - &next + &*step - step.signum()) / &*step).max(IBig::ZERO);
    let len =
        usize::try_from(len).ok().filter(|&len| len <= MAX_LEN).ok_or_else(Error::too_long)?;
    crate::heap::ensure_room(len * size_of::<Value>())?;
    let list = List::new()?;
    for _ in 0..len {
        list.push(Value::from_big(next.clone())?)?;
        next += &*step;
    }
    Ok(list)
}

pub fn pluck(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::Pluck, operands);
    let [items, index] = operands else { return Err(mismatch()) };
    match items.view() {
        View::List(list) => list.remove(place(items, list.len(), index)?).ok_or_else(mismatch),
        View::Dict(dict) => dict.remove(index)?.ok_or_else(|| missing_key(dict, index)),
        _ => Err(mismatch()),
    }
}

pub fn get_or(operands: &[Value]) -> Result<Value> {
    match operands {
        [dict, key, default] if let Some(dict) = dict.as_dict() => {
            Ok(dict.get(key)?.unwrap_or_else(|| default.clone()))
        }
        _ => Err(Error::mismatch(Builtin::GetOr, operands)),
    }
}

pub fn insert(operands: &[Value]) -> Result<Value> {
    match operands {
        [list, index, value]
            if let (Some(list), Some(index)) = (list.as_list(), index.as_saturated()) =>
        {
            list.insert(clamp(index, list.len()), value.clone()).map(|()| Value::NONE)
        }
        _ => Err(Error::mismatch(Builtin::Insert, operands)),
    }
}

pub fn remove(operands: &[Value]) -> Result<Value> {
    match operands {
        [list, value] if let Some(list) = list.as_list() => {
            let absent = || {
                Error::bad_value(say::not_in_list(excerpt(value)))
                    .with_help(say::check_with_finds())
            };
            list.remove(list.position(value)?.ok_or_else(absent)?);
            Ok(Value::NONE)
        }
        _ => Err(Error::mismatch(Builtin::Remove, operands)),
    }
}

pub fn copy(operands: &[Value]) -> Result<Value> {
    match only(operands).map(Value::view) {
        Some(View::List(list)) => Ok(list.copy()?.into()),
        Some(View::Dict(dict)) => Ok(dict.copy()?.into()),
        _ => Err(Error::mismatch(Builtin::Copy, operands)),
    }
}

pub fn keys(operands: &[Value]) -> Result<Value> {
    let dict = only(operands).and_then(Value::as_dict);
    let dict = dict.ok_or_else(|| Error::mismatch(Builtin::Keys, operands))?;
    Ok(List::collect(dict.len(), (dict.seek(0)..dict.end()).filter_map(|at| dict.key_at(at)))?
        .into())
}

pub fn values(operands: &[Value]) -> Result<Value> {
    let dict = only(operands).and_then(Value::as_dict);
    let dict = dict.ok_or_else(|| Error::mismatch(Builtin::Values, operands))?;
    Ok(List::collect(dict.len(), (dict.seek(0)..dict.end()).filter_map(|at| dict.value_at(at)))?
        .into())
}
