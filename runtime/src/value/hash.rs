//! Hashes of dict keys, seeded anew in each run. Keys that are equal hash alike, whatever their types.

use std::cell::Cell;
use std::hash::{BuildHasher, Hasher, RandomState};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use foldhash::SharedSeed;
use foldhash::quality::FoldHasher;

use super::string::short::Short;
use crate::value::number::{exact_float, exact_int};
use crate::{Value, View};

/// 2^64 divided by the golden ratio.
const SPREADER: u64 = 0x9E37_79B9_7F4A_7C15;

/// For ints and short strs, whose hashes are too cheap to bear a test that the seeds are chosen.
static WORD_SEEDS: [AtomicU64; 2] = [const { AtomicU64::new(SPREADER) }; 2];

thread_local! {
    static NANS_HASHED: Cell<i64> = const { Cell::new(0) };
}

/// Chooses the seeds, once. Call it before a hash is kept, since hashes change at that moment.
#[inline]
pub(super) fn seeds() -> &'static (u64, SharedSeed) {
    static SEEDS: OnceLock<(u64, SharedSeed)> = OnceLock::new();
    SEEDS.get_or_init(|| {
        let random = RandomState::new();
        WORD_SEEDS.iter().zip(2..).for_each(|(seed, n)| seed.store(random.hash_one(n), Relaxed));
        (random.hash_one(0), SharedSeed::from_u64(random.hash_one(1)))
    })
}

#[inline(always)]
fn of_words(words: [u64; 2]) -> u64 {
    let folded_product = |a: u64, b: u64| {
        let product = u128::from(a) * u128::from(b);
        product as u64 ^ (product >> 64) as u64
    };
    let [a, b] = [0, 1].map(|index| words[index] ^ WORD_SEEDS[index].load(Relaxed));
    // One product alone would crowd evenly spaced keys together under some seeds.
    folded_product(folded_product(a, b), SPREADER)
}

#[inline(always)]
pub(super) fn of_short(text: Short) -> u64 {
    // The length is left out, so texts that differ only in trailing U+0000 collide. At most 17 can.
    of_words([text.bits as u64, (text.bits >> 64) as u64])
}

#[inline(never)]
pub(super) fn of_bytes(bytes: &[u8]) -> u64 {
    let (seed, shared) = seeds();
    let mut hasher = FoldHasher::with_seed(*seed, shared);
    hasher.write(bytes);
    hasher.finish()
}

#[inline(always)]
pub(super) fn of_int(int: i64) -> u64 {
    of_words([int as u64, 0])
}

#[inline(always)]
pub(super) fn of_key(key: &Value) -> u64 {
    match key.view() {
        View::Str(text) => text.full_hash(),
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
    fn each_seed_is_chosen_by_chance() {
        seeds();
        let [first, second] = WORD_SEEDS.each_ref().map(|seed| seed.load(Relaxed));
        assert!(first != SPREADER && second != SPREADER && first != second);
    }

    #[test]
    fn ints_in_a_pattern_spread_over_the_slots() {
        seeds();
        for step in [1, 1 << 16, 1 << 32, 1 << 50, (1 << 31) - 1] {
            let slots: HashSet<u64> = (0..4096).map(|n| of_int(n * step) >> 33 & 8191).collect();
            // Chance alone fills 3,223 of them.
            assert!(slots.len() > 3000, "multiples of {step} fill {} slots", slots.len());
        }
    }
}
