//! Dicts that share their keys with others.

use std::vec::Drain;

use crate::value::same_key;
use crate::{Dict, Result, Str, Value};

/// A dict with this many keys gets a table of its own when it gains another. More would keep larger
/// records sharing, and copy more keys for a dict that is the only one of its shape.
const MAX_FIELDS: usize = 32;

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
            let copy = self.with_same_keys()?;
            for at in 0..self.len() {
                copy.values().write(at, Value::clone(&self.values().read(at)));
            }
            Ok(copy)
        }
    }

    /// As [`Dict::push`], for a key that the program spells out, and so may give many dicts.
    pub(crate) fn push_field(&self, key: &Str) -> Result<usize> {
        let position = self.end();
        if self.has_keys_to_itself() || self.len() < position || position >= MAX_FIELDS {
            return self.push(&key.clone().into());
        }
        if position == self.capacity() {
            self.resize_values(position + 1)?;
        }
        self.set_keys(self.keys().followed_by(key)?);
        // SAFETY: there is room at `position`.
        unsafe { self.values().write(position, Value::NONE) };
        Ok(position)
    }

    /// A hash that is the same for equal keys in the same order.
    #[inline]
    pub(crate) fn hash_of_keys(keys: &[Value]) -> u64 {
        let of_key = |key: &Value| key.as_str().map_or(0, Str::kept_hash);
        keys.iter().fold(0, |sum, key| sum.rotate_left(7) ^ u64::from(of_key(key)))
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
            let dict = self.with_same_keys()?;
            values.enumerate().for_each(|(at, value)| dict.values().write(at, value));
            Ok(dict)
        }
    }
}
