//! The `math` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn sqrt(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathSqrt, operands))
}

pub fn floor(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathFloor, operands))
}

pub fn ceil(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathCeil, operands))
}

pub fn fabs(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathFabs, operands))
}

pub fn sin(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathSin, operands))
}

pub fn cos(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathCos, operands))
}

pub fn tan(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathTan, operands))
}

pub fn asin(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathAsin, operands))
}

pub fn acos(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathAcos, operands))
}

pub fn atan(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathAtan, operands))
}

pub fn atan2(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathAtan2, operands))
}

pub fn exp(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathExp, operands))
}

pub fn log(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathLog, operands))
}

pub fn log2(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathLog2, operands))
}

pub fn log10(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathLog10, operands))
}

pub fn pow(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathPow, operands))
}

pub fn hypot(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathHypot, operands))
}

pub fn gcd(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathGcd, operands))
}

pub fn isqrt(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathIsqrt, operands))
}

pub fn factorial(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::MathFactorial, operands))
}
