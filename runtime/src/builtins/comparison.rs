//! The operators that give a bool.

use std::cmp::Ordering;

use snask_hir::Builtin;

use crate::{Error, Result, Value, compare};

pub fn not(operands: &[Value]) -> Result<Value> {
    Ok((!super::conversion::to_bool(operands)?.is_true()).into())
}

pub fn equal(operands: &[Value]) -> Result<Value> {
    let [a, b] = operands else { return Err(Error::mismatch(Builtin::Equal, operands)) };
    Ok(compare::equal(a, b)?.into())
}

pub fn not_equal(operands: &[Value]) -> Result<Value> {
    let [a, b] = operands else { return Err(Error::mismatch(Builtin::NotEqual, operands)) };
    Ok(compare::unequal(a, b)?.into())
}

pub fn less(operands: &[Value]) -> Result<Value> {
    ordered(Builtin::Less, operands, Ordering::is_lt)
}

pub fn less_or_equal(operands: &[Value]) -> Result<Value> {
    ordered(Builtin::LessOrEqual, operands, Ordering::is_le)
}

pub fn greater(operands: &[Value]) -> Result<Value> {
    ordered(Builtin::Greater, operands, Ordering::is_gt)
}

pub fn greater_or_equal(operands: &[Value]) -> Result<Value> {
    ordered(Builtin::GreaterOrEqual, operands, Ordering::is_ge)
}

#[inline]
fn ordered(
    operator: Builtin,
    operands: &[Value],
    holds: impl Fn(Ordering) -> bool,
) -> Result<Value> {
    let [a, b] = operands else { return Err(Error::mismatch(operator, operands)) };
    Ok(compare::order(a, b, operator)?.is_some_and(holds).into())
}
