//! The `random` rows of the table.

use snask_hir::Builtin;

use crate::{Error, Result, Value};

pub fn seed(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomSeed, operands))
}

pub fn random(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomRandom, operands))
}

pub fn randint(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomRandint, operands))
}

pub fn uniform(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomUniform, operands))
}

pub fn choice(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomChoice, operands))
}

pub fn shuffle(operands: &[Value]) -> Result<Value> {
    Err(Error::mismatch(Builtin::RandomShuffle, operands))
}
