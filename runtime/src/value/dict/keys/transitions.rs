//! A cache of the tables that come of adding one key to a shared table.
//!
//! Records that gain the same field go on sharing their keys, as objects share hidden classes in a
//! JavaScript engine. The cache owns a share of each table that it names, so none of them changes.

use std::cell::RefCell;
use std::mem::ManuallyDrop;

use super::Keys;
use crate::value::hash;
use crate::{Result, Str, Value};

/// More would make it rarer for two transitions to push each other out, and keep more tables alive.
const SLOTS: usize = 512;

struct Transition {
    from: Keys,
    to: Keys,
}

thread_local! {
    static CACHE: ManuallyDrop<RefCell<Vec<Option<Transition>>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

impl Keys {
    /// A shared table with these keys, among which there is no hole, and then one that they lack.
    pub(in crate::value::dict) fn followed_by(&self, key: &Str) -> Result<Keys> {
        let slot = (hash::of_int(self.0.addr().get() as i64) ^ u64::from(key.kept_hash())) as usize
            % SLOTS;
        let known = CACHE.with(|cache| {
            let cache = cache.borrow();
            let Transition { from, to } = cache.get(slot)?.as_ref()?;
            let adds_key = || to.get(self.end()).and_then(Value::as_str) == Some(key);
            (from.0 == self.0 && adds_key()).then(|| to.clone())
        });
        known.map_or_else(|| self.add_transition(key, slot), Ok)
    }

    #[cold]
    fn add_transition(&self, key: &Str, slot: usize) -> Result<Keys> {
        let mut to = self.rebuilt(self.len() + 1)?;
        to.push(key.clone().into());
        CACHE.with(|cache| {
            let mut cache = cache.borrow_mut();
            cache.resize_with(SLOTS, || None);
            cache[slot] = Some(Transition { from: self.clone(), to: to.clone() });
        });
        Ok(to)
    }
}

/// Empties the cache, so that a check for leaks does not count what it holds.
pub(crate) fn forget_transitions() {
    CACHE.with(|cache| cache.take());
}
