//! Hashes of dict keys, seeded anew in each run. Keys that are equal hash alike, whatever their types.

use std::cell::{Cell, OnceCell};
use std::hash::{BuildHasher, Hasher, RandomState};

use foldhash::SharedSeed;
use foldhash::quality::FoldHasher;

use super::string::short::Short;
use crate::value::number::{exact_float, exact_int};
use crate::{Value, View};

thread_local! {
    static SEEDS: OnceCell<(u64, SharedSeed)> = const { OnceCell::new() };
    static NANS_HASHED: Cell<i64> = const { Cell::new(0) };
}

#[inline(always)]
fn hash(write: impl FnOnce(&mut FoldHasher)) -> u64 {
    SEEDS.with(|seeds| {
        let (seed, shared) = seeds.get_or_init(choose_seeds);
        let mut hasher = FoldHasher::with_seed(*seed, shared);
        write(&mut hasher);
        hasher.finish()
    })
}

#[cold]
fn choose_seeds() -> (u64, SharedSeed) {
    let random = RandomState::new();
    (random.hash_one(0), SharedSeed::from_u64(random.hash_one(1)))
}

#[inline(always)]
pub(super) fn of_short(text: Short) -> u64 {
    // The length is left out, so texts that differ only in trailing U+0000 collide. At most 17 can.
    hash(|hasher| hasher.write_u128(text.bits))
}

#[inline(never)]
pub(super) fn of_bytes(bytes: &[u8]) -> u64 {
    hash(|hasher| hasher.write(bytes))
}

#[inline(always)]
pub(super) fn of_int(int: i64) -> u64 {
    hash(|hasher| hasher.write_i64(int))
}

#[inline(always)]
pub(super) fn of_key(key: &Value) -> u64 {
    match key.view() {
        View::Str(text) => text.hash(),
        View::Int(int) => of_int(int),
        _ => of_rare_key(key),
    }
}

#[inline(never)]
fn of_rare_key(key: &Value) -> u64 {
    let of_float = |float: f64| of_bytes(&float.to_ne_bytes());
    match (equal_int(key), key.view()) {
        (Some(int), _) => of_int(int),
        // `nan` equals no key, so each gets a hash of its own instead of lengthening one chain.
        (_, View::Float(float)) if float.is_nan() => {
            of_int(NANS_HASHED.replace(NANS_HASHED.get() + 1))
        }
        (_, View::Float(float)) => of_float(float),
        (_, View::BigInt(int)) => {
            exact_float(int).map_or_else(|| of_bytes(&int.to_le_bytes()), of_float)
        }
        _ => of_bytes(&[]),
    }
}

/// The 64-bit int that is the same key as this value.
pub(super) fn equal_int(key: &Value) -> Option<i64> {
    if let View::Float(float) = key.view() { exact_int(float) } else { key.as_int() }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn each_run_has_other_hashes() {
        let run = || std::thread::spawn(|| (of_int(7), of_bytes(b"key"))).join().unwrap();
        let (first, second) = (run(), run());
        assert!(first.0 != second.0 && first.1 != second.1);
    }

    #[test]
    fn ints_in_a_pattern_spread_over_the_slots() {
        for step in [1, 1 << 16, 1 << 32, 1 << 50, (1 << 31) - 1] {
            let slots: HashSet<u64> = (0..4096).map(|n| of_int(n * step) >> 33 & 8191).collect();
            // Chance alone fills 3,223 of them.
            assert!(slots.len() > 3000, "multiples of {step} fill {} slots", slots.len());
        }
    }
}
