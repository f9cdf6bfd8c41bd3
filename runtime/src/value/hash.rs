//! Hashes of dict keys, seeded anew in each run. Keys that are equal hash alike, whatever their types.

use std::cell::Cell;
use std::hash::{BuildHasher, Hasher};

use foldhash::SharedSeed;
use foldhash::quality::FoldHasher;

use crate::number::{exact_float, exact_int};
use crate::{Error, Result, Value, View};

thread_local! {
    /// 0 until it is first needed.
    static SEED: Cell<u64> = const { Cell::new(0) };
    static NANS_HASHED: Cell<i64> = const { Cell::new(0) };
}

#[inline(always)]
fn hasher() -> FoldHasher<'static> {
    let seed = match SEED.get() {
        0 => choose_seed(),
        seed => seed,
    };
    FoldHasher::with_seed(seed, SharedSeed::global_random())
}

#[cold]
fn choose_seed() -> u64 {
    SEED.set(std::hash::RandomState::new().hash_one(()) | 1);
    SEED.get()
}

#[inline]
pub(super) fn of_bytes(bytes: &[u8]) -> u64 {
    let mut hasher = hasher();
    hasher.write(bytes);
    hasher.finish()
}

#[inline]
pub(super) fn of_int(int: i64) -> u64 {
    let mut hasher = hasher();
    hasher.write_i64(int);
    hasher.finish()
}

/// Fails for a value that cannot be a key.
#[inline]
pub(super) fn of_key(key: &Value) -> Result<u64> {
    match key.view() {
        View::Str(text) => Ok(text.hash()),
        View::Int(int) => Ok(of_int(int)),
        _ => of_rare_key(key),
    }
}

fn of_rare_key(key: &Value) -> Result<u64> {
    Ok(match key.view() {
        View::None => of_bytes(&[]),
        View::Bool(truth) => of_int(truth.into()),
        View::Int(int) => of_int(int),
        View::Float(float) => of_float(float),
        View::BigInt(int) => {
            exact_float(int).map_or_else(|| of_bytes(&int.to_le_bytes()), of_float)
        }
        View::Str(text) => text.hash(),
        View::List(_) | View::Dict(_) | View::Module(_) => return Err(Error::not_a_key(key)),
    })
}

fn of_float(float: f64) -> u64 {
    if float.is_nan() {
        // No lookup can find one, so each gets a place of its own instead of one long chain.
        return of_int(NANS_HASHED.replace(NANS_HASHED.get() + 1));
    }
    of_int(exact_int(float).unwrap_or(float.to_bits() as i64))
}
