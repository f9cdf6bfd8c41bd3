//! Equality and order of values, deep into collections.

mod lists;
mod sort;
mod sort_key;

use std::cmp::Ordering;

use snask_source::Code;
use snask_source::catalog::values as say;

use self::lists::order_unboxed;
use crate::value::same_key;
use crate::{Dict, Error, List, MAX_NESTING, Result, Value, View, describe};

/// The operator `is`. It fails only for values nested too deep.
#[inline]
pub fn equal(a: &Value, b: &Value) -> Result<bool> {
    equal_at(a, b, 0)
}

/// How two numbers, two strs or two lists are ordered, or `None` if `nan` decides it. Any other
/// pair, there or inside the lists, is `type-mismatch`.
#[inline]
pub fn order(a: &Value, b: &Value) -> Result<Option<Ordering>> {
    order_at(a, b, 0)
}

/// The first of the values that are furthest to this side: the least, or the greatest.
#[inline]
pub(crate) fn extreme(values: &[Value], side: Ordering) -> Result<Option<&Value>> {
    let Some((mut best, rest)) = values.split_first() else { return Ok(None) };
    for value in rest {
        if order(value, best)? == Some(side) {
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
        (View::Module(a), View::Module(b)) => Ok(a == b),
        _ => Ok(same_key(a, b)),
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
    if let Some(order) = order_unboxed(a, b) {
        return Ok(order.is_eq());
    }
    for (a, b) in a.iter().zip(b.iter()) {
        if !equal_at(&a, &b, depth)? {
            return Ok(false);
        }
    }
    Ok(true)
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
fn order_at(a: &Value, b: &Value, depth: usize) -> Result<Option<Ordering>> {
    match (a.view(), b.view()) {
        (View::Int(a), View::Int(b)) => Ok(Some(a.cmp(&b))),
        (View::Str(a), View::Str(b)) => Ok(Some(a.cmp(b))),
        (View::List(a), View::List(b)) => order_lists(a, b, depth),
        _ => match (a.as_number(), b.as_number()) {
            (Some(a), Some(b)) => Ok(a.compare(b)),
            _ => Err(unordered(a, b)),
        },
    }
}

fn order_lists(a: &List, b: &List, depth: usize) -> Result<Option<Ordering>> {
    if a.address() == b.address() {
        return Ok(Some(Ordering::Equal));
    }
    let depth = deeper(depth)?;
    if let Some(order) = order_unboxed(a, b) {
        return Ok(Some(order));
    }
    for (a, b) in a.iter().zip(b.iter()) {
        // Elements that have no order, such as two dicts, are passed over if they are equal.
        let has_no_order = matches!(a.view(), View::None | View::Dict(_) | View::Module(_));
        if has_no_order && equal_at(&a, &b, depth)? {
            continue;
        }
        match order_at(&a, &b, depth)? {
            Some(Ordering::Equal) => {}
            decided => return Ok(decided),
        }
    }
    Ok(Some(a.len().cmp(&b.len())))
}

#[cold]
fn unordered(a: &Value, b: &Value) -> Error {
    Error::new(Code::TypeMismatch, say::no_order(describe(a), describe(b)))
        .with_help(say::what_has_order())
}
