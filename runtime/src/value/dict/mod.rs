//! Dicts: values in order of insertion, each at the position of its key.

pub(super) mod block;
mod keys;
mod record;
mod values;

use snask_abi::DictObject;

use self::block::keys_of;
use self::keys::Keys;
pub(crate) use self::keys::forget_transitions;
use self::values::Values;
use super::WideTag;
use crate::heap::Counted;
use crate::{Result, Str, Value};

/// A dict with no more positions than this keeps its holes until it next grows. More would rebuild
/// less often, and leave loops more holes to skip.
const FEW_POSITIONS: usize = 32;

/// Every operation that takes any value as a key fails for a list, dict or module.
#[derive(Clone)]
#[repr(transparent)]
pub struct Dict(pub(super) Counted);

impl Dict {
    #[inline(always)]
    fn object(&self) -> *mut DictObject {
        self.0.as_ptr()
    }

    /// Tells one dict from another.
    #[inline(always)]
    pub fn address(&self) -> usize {
        self.object().addr()
    }

    /// The borrow must end before the dict changes.
    #[inline(always)]
    fn keys(&self) -> &Keys {
        // SAFETY: the object is alive.
        unsafe { &*keys_of(self.object()) }
    }

    #[inline(always)]
    fn values(&self) -> Values {
        // SAFETY: the object is alive.
        Values(unsafe { (*self.object()).values })
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.keys().len()
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The position after the last entry. Removed entries leave holes before it.
    #[inline(always)]
    pub fn end(&self) -> usize {
        self.keys().end()
    }

    /// The first position from this one on that is not a hole.
    #[inline]
    pub fn seek(&self, position: usize) -> usize {
        self.keys().seek(position)
    }

    #[inline]
    pub fn key_at(&self, position: usize) -> Option<Value> {
        self.keys().get(position).cloned()
    }

    #[inline]
    pub fn value_at(&self, position: usize) -> Option<Value> {
        // SAFETY: every position before `end` holds a value or a hole.
        let value = (position < self.end()).then(|| unsafe { self.values().read(position) });
        value.filter(|value| value.tag != WideTag::Unset).map(|value| Value::clone(&value))
    }

    /// The keys and their values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (Value, Value)> {
        let mut next = 0;
        std::iter::from_fn(move || {
            let position = self.seek(next);
            next = position + 1;
            self.key_at(position).zip(self.value_at(position))
        })
    }

    #[inline(always)]
    pub fn position_of_str(&self, key: &Str) -> Option<usize> {
        self.keys().position_of_str(key)
    }

    /// The same for a constant key, which compiled code knows by this number.
    pub(crate) fn position_of_field(&self, key: &Str, number: usize) -> Option<usize> {
        self.keys().find_field(key, number)
    }

    #[inline(always)]
    pub fn position_of_int(&self, key: i64) -> Option<usize> {
        self.keys().position_of_int(key)
    }

    #[inline(always)]
    pub fn position(&self, key: &Value) -> Result<Option<usize>> {
        self.keys().position(key)
    }

    #[inline]
    pub fn get(&self, key: &Value) -> Result<Option<Value>> {
        Ok(self.position(key)?.and_then(|position| self.value_at(position)))
    }

    /// The position of the key, which is first added, with the value `none`, if it is not there.
    #[inline(always)]
    pub fn position_or_insert(&self, key: &Value) -> Result<usize> {
        self.position(key)?.map_or_else(|| self.push(key), Ok)
    }

    #[inline]
    pub fn insert(&self, key: &Value, value: Value) -> Result<()> {
        let position = self.position_or_insert(key)?;
        // SAFETY: the position holds a value, which is released once the dict is whole again.
        drop(unsafe { self.values().replace(position, value) });
        Ok(())
    }

    /// Adds a key that is not there, with the value `none`, and gives its position.
    #[inline(never)]
    pub(crate) fn push(&self, key: &Value) -> Result<usize> {
        let position = self.end();
        if !(self.owns_keys() && self.keys().can_push() && position < self.capacity()) {
            return self.make_room_and_push(key);
        }
        // SAFETY: there is room at `position`, and nothing borrows the keys.
        unsafe {
            self.values().write(position, Value::NONE);
            (*keys_of(self.object())).push(key.clone());
        }
        Ok(position)
    }

    #[inline(never)]
    fn make_room_and_push(&self, key: &Value) -> Result<usize> {
        if !self.has_keys_to_itself() || (self.len() < self.end() && !self.keys().can_push()) {
            let expected = self.capacity().min(FEW_POSITIONS);
            self.rebuild(expected.max(self.len() + self.len() / 2 + 1))?;
        } else if !self.keys().can_push() {
            // SAFETY: the object is alive, and nothing borrows its keys while they grow.
            unsafe { (*keys_of(self.object())).grow() }?;
        }
        if self.end() == self.capacity() {
            self.resize_values(self.keys().capacity())?;
        }
        self.push(key)
    }

    fn has_keys_to_itself(&self) -> bool {
        self.owns_keys() && self.keys().is_exclusive()
    }

    pub fn remove(&self, key: &Value) -> Result<Option<Value>> {
        let Some(found) = self.keys().find(key)? else { return Ok(None) };
        let mostly_holes = self.end() > FEW_POSITIONS && self.len() < self.end() / 4;
        if mostly_holes || !self.has_keys_to_itself() {
            self.rebuild(self.len())?;
            return self.remove(key);
        }
        // SAFETY: nothing borrows the keys, and the position holds a value.
        unsafe {
            (*keys_of(self.object())).remove(found);
            Ok(Some(self.values().replace(found.position, Value::HOLE)))
        }
    }

    /// Closes the holes, and gives the dict keys of its own with room for `len`.
    fn rebuild(&self, len: usize) -> Result<()> {
        let keys = self.keys().rebuilt(len)?;
        if self.len() < self.end() {
            let taken = (0..self.end()).filter(|&position| self.keys().get(position).is_some());
            for (to, from) in taken.enumerate() {
                // SAFETY: each value moves down over a hole, and leaves one.
                unsafe { self.values().write(to, self.values().replace(from, Value::HOLE)) };
            }
        }
        self.set_keys(keys);
        Ok(())
    }
}
