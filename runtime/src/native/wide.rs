//! The entry points for arithmetic whose intermediate results go just past 64 bits.

use std::mem::ManuallyDrop;

use snask_entry::entry_point;

use super::OrFail;
use crate::{BigInt, Value};

#[entry_point]
fn snask_multiply_modulo(a: i64, b: i64, addend: i64, modulus: i64) -> i64 {
    let sum = i128::from(a) * i128::from(b) + i128::from(addend);
    let remainder = (sum % i128::from(modulus)) as i64;
    if remainder != 0 && (remainder < 0) != (modulus < 0) { remainder + modulus } else { remainder }
}

#[entry_point]
fn snask_low_bits(int: ManuallyDrop<BigInt>) -> u64 {
    let (sign, words) = int.as_sign_words();
    if sign == dashu_int::Sign::Negative { words[0].wrapping_neg() } else { words[0] }
}

#[entry_point]
fn snask_from_bits(bits: u64) -> u64 {
    ManuallyDrop::new(Value::from_wide(bits.into()).or_fail()).as_raw().payload
}
