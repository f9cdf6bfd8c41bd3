//! Making dicts of JSON objects, most of which repeat the keys of an earlier object.
//!
//! Two small caches let those share one str for each key, and one table of keys for each dict.

use std::hash::BuildHasher;
use std::vec::Drain;

use foldhash::fast::FixedState;

use super::cursor::Unit;
use super::strings::Quoted;
use crate::{Dict, Result, Str, Value};

/// A cache gets one slot for this many characters of text. Fewer would share more keys, and make
/// each small text slower to parse.
const TEXT_PER_SLOT: usize = 32;
/// More would serve texts with more distinct keys, and fit the processor's cache less well.
const MAX_SLOTS: usize = 1 << 10;

/// A direct-mapped cache: an entry has one possible slot, and replaces what was there.
struct Cache<T>(Vec<Option<T>>);

impl<T: Clone> Cache<T> {
    fn new(text_len: usize) -> Cache<T> {
        Cache(vec![None; (text_len / TEXT_PER_SLOT).next_power_of_two().min(MAX_SLOTS)])
    }

    #[inline(always)]
    fn slot(&mut self, hash: u64) -> &mut Option<T> {
        let mask = self.0.len() - 1;
        &mut self.0[hash as usize & mask]
    }
}

pub(super) struct Records {
    keys: Cache<Str>,
    dicts: Cache<Dict>,
}

impl Records {
    pub(super) fn new(text_len: usize) -> Records {
        Records { keys: Cache::new(text_len), dicts: Cache::new(text_len) }
    }

    #[inline]
    pub(super) fn key<U: Unit>(&mut self, key: Quoted<U>) -> Result<Value> {
        let plain = match key {
            Quoted::Plain(plain) => plain,
            Quoted::Unescaped(key) => return Ok(key.into()),
        };
        let slot = self.keys.slot(FixedState::default().hash_one(plain));
        let key = match slot {
            Some(known) if known.chars() == U::chars(plain) => known,
            _ => slot.insert(Str::from_chars(U::chars(plain))?),
        };
        Ok(key.clone().into())
    }

    /// Of a repeated key, the last value wins.
    #[inline]
    pub(super) fn dict(&mut self, keys: &[Value], values: Drain<Value>) -> Result<Dict> {
        let slot = self.dicts.slot(Dict::hash_of_keys(keys));
        if let Some(model) = slot.as_ref().filter(|model| model.has_exactly(keys)) {
            return model.with_values(values);
        }
        let dict = Dict::with_capacity(keys.len())?;
        keys.iter().zip(values).try_for_each(|(key, value)| dict.insert(key, value))?;
        Ok(slot.insert(dict).clone())
    }
}
