//! Bit operations. As in Python, an int counts as two's complement of unlimited width.

use dashu_int::IBig;
use snask_hir::Builtin;

use crate::value::number::{Whole, ensure_bits};
use crate::{Error, Result, Value};

pub fn and(operands: &[Value]) -> Result<Value> {
    combine(Builtin::BitAnd, operands, |a, b| a & b, |a, b| a & b)
}

pub fn or(operands: &[Value]) -> Result<Value> {
    combine(Builtin::BitOr, operands, |a, b| a | b, |a, b| a | b)
}

pub fn xor(operands: &[Value]) -> Result<Value> {
    combine(Builtin::BitXor, operands, |a, b| a ^ b, |a, b| a ^ b)
}

/// Has a fast path for ints of up to 128 bits, since hash functions often go just past 64.
#[inline(always)]
fn combine(
    builtin: Builtin,
    operands: &[Value],
    on_wide: impl Fn(i128, i128) -> i128,
    on_big: impl Fn(&IBig, &IBig) -> IBig,
) -> Result<Value> {
    let mismatch = || Error::mismatch(builtin, operands);
    let [a, b] = operands else { return Err(mismatch()) };
    let (a, b) = a.as_whole().zip(b.as_whole()).ok_or_else(mismatch)?;
    let wide = |whole| match whole {
        Whole::Small(int) => Some(i128::from(int)),
        Whole::Big(int) => i128::try_from(int).ok(),
    };
    if let (Some(a), Some(b)) = (wide(a), wide(b)) {
        return Value::from_wide(on_wide(a, b));
    }
    ensure_bits(a.bits().max(b.bits()), 3)?;
    Value::from_big(on_big(&a.to_big(), &b.to_big()))
}
