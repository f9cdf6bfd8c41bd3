//! The random number generator: a Mersenne Twister, seeded and drawn from exactly as CPython does.

use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, RandomState};

use dashu_int::UBig;
use dashu_int::ops::BitTest;
use rand_mt::Mt;

use crate::value::number::decompose;

const WORD_BITS: usize = 32;

/// What a program can seed the generator with.
pub(crate) enum Seed {
    Unpredictable,
    Number(UBig),
}

impl Seed {
    /// Seeds with Python's hash of the float, which is its value modulo 2^61 - 1.
    pub(crate) fn of_float(float: f64) -> Seed {
        const MODULUS: u128 = (1 << 61) - 1;
        const HASH_OF_INFINITY: i64 = 314_159;
        let magnitude = match float.abs() {
            nan if nan.is_nan() => return Seed::Unpredictable,
            f64::INFINITY => HASH_OF_INFINITY,
            finite => {
                let (mantissa, exponent) = decompose(finite);
                (((mantissa as u128) << exponent.rem_euclid(61)) % MODULUS) as i64
            }
        };
        let hash = if float < 0.0 { -magnitude } else { magnitude };
        // No hash is -1, which means failure inside CPython.
        Seed::Number(UBig::from(if hash == -1 { -2 } else { hash } as u64))
    }

    pub(crate) fn of_text(text: &str) -> Seed {
        let digest = hmac_sha512::Hash::hash(text);
        Seed::Number(UBig::from_be_bytes(&[text.as_bytes(), &digest].concat()))
    }

    #[cold]
    fn generator(&self) -> Generator {
        let key: Vec<u32> = match self {
            Seed::Unpredictable => (0..8).map(|n| RandomState::new().hash_one(n) as u32).collect(),
            Seed::Number(number) => {
                let mut bytes = number.to_le_bytes().into_vec();
                bytes.resize(4 * number.bit_len().div_ceil(WORD_BITS).max(1), 0);
                bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect()
            }
        };
        Generator(Box::new(Mt::new_with_key(key)))
    }
}

thread_local! {
    static GENERATOR: RefCell<Option<Generator>> = const { RefCell::new(None) };
    static NEW_SEED: Cell<Option<Seed>> = const { Cell::new(None) };
}

pub(crate) fn seed(seed: Seed) {
    GENERATOR.set(Some(seed.generator()));
    NEW_SEED.set(Some(seed));
}

/// The seed, if the program has set one since the last call. Python's own generator gets it too.
pub(crate) fn take_new_seed() -> Option<Seed> {
    NEW_SEED.take()
}

#[inline]
pub(crate) fn draw<T>(from: impl FnOnce(&mut Generator) -> T) -> T {
    GENERATOR.with_borrow_mut(|generator| {
        from(generator.get_or_insert_with(|| Seed::Unpredictable.generator()))
    })
}

pub(crate) struct Generator(Box<Mt>);

impl Generator {
    /// A number of `count` random bits, where `count` is from 1 to 32.
    #[inline]
    fn bits(&mut self, count: usize) -> u32 {
        self.0.next_u32() >> (WORD_BITS - count)
    }

    /// A float from 0 up to but not including 1.
    #[inline]
    pub(crate) fn fraction(&mut self) -> f64 {
        let (high, low) = (self.bits(27), self.bits(26));
        (i64::from(high) << 26 | i64::from(low)) as f64 / (1_i64 << 53) as f64
    }

    /// An int from 0 up to but not including the bound, which must not be 0.
    #[inline]
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        let count = bound.ilog2() as usize + 1;
        loop {
            let mut drawn = u64::from(self.bits(count.min(WORD_BITS)));
            if count > WORD_BITS {
                drawn |= u64::from(self.bits(count - WORD_BITS)) << WORD_BITS;
            }
            if drawn < bound {
                return drawn;
            }
        }
    }

    /// An int from 0 up to but not including the bound, which must not be 0.
    pub(crate) fn below_big(&mut self, bound: &UBig) -> UBig {
        let count = bound.bit_len();
        loop {
            let words =
                (0..count).step_by(WORD_BITS).map(|at| self.bits(WORD_BITS.min(count - at)));
            let drawn = UBig::from_le_bytes(&words.flat_map(u32::to_le_bytes).collect::<Vec<_>>());
            if drawn < *bound {
                return drawn;
            }
        }
    }
}
