//! Equality and order of values, deep into collections.

mod lists;
mod sort;
mod sort_key;

use std::borrow::Borrow;
use std::cmp::Ordering;

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::values as say;

use self::lists::{equal_rows, first_difference};
use crate::value::{on_handle, same_key};
use crate::{Dict, Error, List, MAX_NESTING, Result, Value, View, describe};

/// The operator `is`. It fails only for values nested too deep, or if Python raises for a handle.
#[inline]
pub fn equal(a: &Value, b: &Value) -> Result<bool> {
    equal_at(a, b, 0)
}

/// The operator `aint`. For a handle this is Python's `!=`, which need not be the opposite of `==`.
#[inline]
pub fn unequal(a: &Value, b: &Value) -> Result<bool> {
    if a.as_module().is_some() || b.as_module().is_some() {
        return compare_module(Builtin::NotEqual, a, b);
    }
    Ok(!equal(a, b)?)
}

/// How two numbers, two strs or two lists are ordered, or `None` if `nan` decides it. Any other
/// pair, there or inside the lists, is `type-mismatch`. For a handle, Python is asked about
/// `operator` alone: the result is an ordering that satisfies it if Python says yes, and else
/// `None`.
#[inline]
pub fn order(a: &Value, b: &Value, operator: Builtin) -> Result<Option<Ordering>> {
    order_at(a, b, operator, 0)
}

/// The order of two lists whose first difference is between two ints or two floats, as in the
/// entries of a priority queue.
#[inline(always)]
pub(crate) fn order_plainly(a: &List, b: &List) -> Option<Ordering> {
    first_difference(a, b, 0).1
}

/// The least value if `side` is `Less`, and otherwise the greatest; the first of them on a tie.
#[inline]
pub(crate) fn extreme<V: Borrow<Value>>(
    mut values: impl Iterator<Item = V>,
    side: Ordering,
) -> Result<Option<V>> {
    let Some(mut best) = values.next() else { return Ok(None) };
    let operator = if side.is_lt() { Builtin::Less } else { Builtin::Greater };
    for value in values {
        if order(value.borrow(), best.borrow(), operator)? == Some(side) {
            best = value;
        }
    }
    Ok(Some(best))
}

fn deeper(depth: usize) -> Result<usize> {
    if depth < MAX_NESTING { Ok(depth + 1) } else { Err(Error::nested_too_deep()) }
}

#[inline]
fn equal_at(a: &Value, b: &Value, depth: usize) -> Result<bool> {
    match (a.view(), b.view()) {
        (View::List(a), View::List(b)) => equal_lists(a, b, depth),
        (View::Dict(a), View::Dict(b)) => equal_dicts(a, b, depth),
        (View::Module(_), _) | (_, View::Module(_)) => compare_module(Builtin::Equal, a, b),
        _ => Ok(same_key(a, b)),
    }
}

/// `is` or `aint`. A Snask library cannot cross to Python, and equals no handle.
#[cold]
fn compare_module(operator: Builtin, a: &Value, b: &Value) -> Result<bool> {
    let is_library = |value: &Value| value.as_module().is_some_and(|it| it.foreign().is_none());
    let may_cross = !is_library(a) && !is_library(b);
    match may_cross.then(|| on_handle(operator, &[a.clone(), b.clone()])).flatten() {
        Some(answer) => Ok(answer?.is_true()),
        None => Ok((a.as_module() == b.as_module()) == (operator == Builtin::Equal)),
    }
}

fn equal_lists(a: &List, b: &List, depth: usize) -> Result<bool> {
    if a.address() == b.address() {
        return Ok(true);
    }
    if a.len() != b.len() {
        return Ok(false);
    }
    let depth = deeper(depth)?;
    let Some(mut start) = (if depth < MAX_NESTING { equal_rows(a, b) } else { Some(0) }) else {
        return Ok(false);
    };
    loop {
        let (index, None) = first_difference(a, b, start) else { return Ok(false) };
        let (Some(a), Some(b)) = (a.get(index), b.get(index)) else { return Ok(true) };
        if !equal_at(&a, &b, depth)? {
            return Ok(false);
        }
        start = index + 1;
    }
}

fn equal_dicts(a: &Dict, b: &Dict, depth: usize) -> Result<bool> {
    if a.address() == b.address() {
        return Ok(true);
    }
    if a.len() != b.len() {
        return Ok(false);
    }
    let depth = deeper(depth)?;
    for (key, ours) in a.iter() {
        match b.get(&key)? {
            Some(theirs) if equal_at(&ours, &theirs, depth)? => {}
            _ => return Ok(false),
        }
    }
    Ok(true)
}

#[inline]
fn order_at(a: &Value, b: &Value, operator: Builtin, depth: usize) -> Result<Option<Ordering>> {
    match (a.view(), b.view()) {
        (View::Int(a), View::Int(b)) => Ok(Some(a.cmp(&b))),
        (View::Float(a), View::Float(b)) => Ok(a.partial_cmp(&b)),
        (View::Str(a), View::Str(b)) => Ok(Some(a.cmp(b))),
        (View::List(a), View::List(b)) => order_lists(a, b, operator, depth),
        _ => match (a.as_number(), b.as_number()) {
            (Some(a), Some(b)) => Ok(a.compare(b)),
            _ => order_handles(a, b, operator),
        },
    }
}

fn order_lists(a: &List, b: &List, operator: Builtin, depth: usize) -> Result<Option<Ordering>> {
    if a.address() == b.address() {
        return Ok(Some(Ordering::Equal));
    }
    let depth = deeper(depth)?;
    let mut start = 0;
    loop {
        let (index, order) = first_difference(a, b, start);
        if order.is_some() {
            return Ok(order);
        }
        let (Some(first), Some(second)) = (a.get(index), b.get(index)) else {
            return Ok(Some(a.len().cmp(&b.len())));
        };
        start = index + 1;
        // Elements that have no order, such as two dicts, are passed over if they are equal.
        let has_no_order = matches!(first.view(), View::None | View::Dict(_) | View::Module(_))
            || second.as_module().is_some();
        if has_no_order && equal_at(&first, &second, depth)? {
            continue;
        }
        match order_at(&first, &second, operator, depth)? {
            Some(Ordering::Equal) => {}
            decided => return Ok(decided),
        }
    }
}

#[cold]
fn order_handles(a: &Value, b: &Value, operator: Builtin) -> Result<Option<Ordering>> {
    let Some(holds) = on_handle(operator, &[a.clone(), b.clone()]) else {
        let error = Error::new(Code::TypeMismatch, say::no_order(describe(a), describe(b)));
        return Err(error.with_help(say::what_has_order()));
    };
    let is_less = matches!(operator, Builtin::Less | Builtin::LessOrEqual);
    Ok(holds?.is_true().then_some(if is_less { Ordering::Less } else { Ordering::Greater }))
}
