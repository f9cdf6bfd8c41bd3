//! Dicts that are made at once, on the model of another with the same keys.

use std::vec::Drain;

use crate::value::{hash, same_key};
use crate::{Dict, Result, Value};

impl Dict {
    /// A new dict with the same entries. Unless this one has lost a key, the two share their keys.
    pub fn copy(&self) -> Result<Dict> {
        if self.is_empty() || self.len() < self.end() {
            let copy = Dict::with_capacity(self.len())?;
            self.iter().try_for_each(|(key, value)| copy.insert(&key, value))?;
            return Ok(copy);
        }
        // SAFETY: with no holes there is one value for each key, and cloning allocates nothing.
        unsafe {
            let (copy, places) = self.with_same_keys()?;
            for at in 0..self.len() {
                places.add(at).write((*self.values().add(at)).clone().into_raw());
            }
            Ok(copy)
        }
    }

    /// A hash that is the same for equal keys in the same order.
    #[inline]
    pub(crate) fn hash_of_keys(keys: &[Value]) -> u64 {
        keys.iter().fold(0, |sum, key| sum.rotate_left(7) ^ hash::of_key(key))
    }

    /// Whether these are its keys, in order, and it has never lost one.
    #[inline]
    pub(crate) fn has_exactly(&self, keys: &[Value]) -> bool {
        let has = |(at, key)| self.key_at(at).is_some_and(|own| same_key(key, &own));
        self.end() == keys.len() && keys.iter().enumerate().all(has)
    }

    /// A dict that shares the keys of this one, which has never lost any, with a value for each.
    #[inline]
    pub(crate) fn with_values(&self, values: Drain<Value>) -> Result<Dict> {
        assert!(values.len() == self.len() && self.len() == self.end());
        // SAFETY: there is one value for each key, and moving them allocates nothing.
        unsafe {
            let (dict, places) = self.with_same_keys()?;
            values.enumerate().for_each(|(at, value)| places.add(at).write(value.into_raw()));
            Ok(dict)
        }
    }
}
