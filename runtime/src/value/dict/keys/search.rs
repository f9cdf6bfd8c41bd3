//! Finding, adding and removing keys, which keeps their index up to date.

use snask_abi::FieldHint;

use super::index::{self, Code, Coding, Found};
use super::{Keys, NO_HINTS, taken};
use crate::value::{hash, same_key};
use crate::{Error, Result, Str, Value, View};

impl Keys {
    /// Builds the index again, with direct codes if the keys allow that, and otherwise with hashes.
    pub(super) fn index_anew(&mut self) {
        let (table, keys, slots) = self.parts();
        table.coding = Coding::Direct;
        index::clear(slots);
        if !taken(keys).all(|(position, key)| add_direct(slots, key, position)) {
            self.index_by_hash();
        }
    }

    #[inline(never)]
    fn index_by_hash(&mut self) {
        let (table, keys, slots) = self.parts();
        table.coding = Coding::Hashed;
        index::clear(slots);
        taken(keys).for_each(|(position, key)| add_hashed(slots, key, position));
    }

    /// Fails for a value that cannot be a key.
    #[inline(always)]
    pub(in crate::value::dict) fn find(&self, key: &Value) -> Result<Option<Found>> {
        match key.view() {
            View::Str(text) => Ok(self.find_str(text)),
            View::Int(int) => Ok(self.find_int(int)),
            _ => self.find_rare(key),
        }
    }

    #[inline(always)]
    pub(in crate::value::dict) fn find_str(&self, text: &Str) -> Option<Found> {
        match self.table().coding {
            Coding::Direct => None,
            Coding::Hashed => self.find_hashed(text.hash(), |key| key.as_str() == Some(text)),
        }
    }

    /// Finds the constant key that has this number, and leaves a hint for compiled code.
    pub(in crate::value::dict) fn find_field(&self, text: &Str, number: usize) -> Option<usize> {
        let found = self.find_str(text).map(|found| found.position);
        if self.table().owners > 0
            && let Some((place, mark)) = FieldHint::locate(number)
            && let Ok(position) = found.map_or(Ok(-1), i8::try_from)
        {
            // SAFETY: the table is not the static one, and nothing borrows its hints.
            unsafe { (*self.0.as_ptr()).hints[place] = FieldHint { mark, position } };
        }
        found
    }

    #[inline(always)]
    pub(in crate::value::dict) fn find_int(&self, int: i64) -> Option<Found> {
        match self.table().coding {
            // SAFETY: the slots are written, and change only through `&mut self`.
            Coding::Direct => index::find_direct(unsafe { &*self.slots() }, Code::direct(int)?),
            Coding::Hashed => self.find_hashed(hash::of_int(int), |key| same_key(&int.into(), key)),
        }
    }

    #[inline(never)]
    fn find_rare(&self, wanted: &Value) -> Result<Option<Found>> {
        Ok(match (wanted.view(), hash::equal_int(wanted), self.table().coding) {
            (View::List(_) | View::Dict(_) | View::Module(_), ..) => Err(Error::not_a_key(wanted))?,
            (_, Some(int), _) => self.find_int(int),
            (_, None, Coding::Direct) => None,
            (_, None, Coding::Hashed) => {
                self.find_hashed(hash::of_key(wanted), |key| same_key(wanted, key))
            }
        })
    }

    #[inline(always)]
    fn find_hashed(&self, hash: u64, is_it: impl Fn(&Value) -> bool) -> Option<Found> {
        // SAFETY: the slots are written, and change only through `&mut self`.
        index::find_hashed(unsafe { &*self.slots() }, self.all(), Code::hashed(hash), is_it)
    }

    /// Adds a key that [`Keys::find`] did not find, at `end`.
    #[inline]
    pub(in crate::value::dict) fn push(&mut self, key: Value) {
        assert!(self.can_push());
        let position = self.end();
        // SAFETY: the table is not shared and has room.
        unsafe {
            self.keys().add(position).write(key);
            self.0.as_mut().end += 1;
        }
        let (table, keys, slots) = self.parts();
        table.len += 1;
        table.hints = NO_HINTS;
        match table.coding {
            Coding::Hashed => add_hashed(slots, &keys[position], position),
            Coding::Direct if add_direct(slots, &keys[position], position) => {}
            Coding::Direct => self.index_by_hash(),
        }
    }

    /// Leaves a hole in place of a key that was just found in this table.
    #[inline]
    pub(in crate::value::dict) fn remove(&mut self, found: Found) {
        let (table, keys, slots) = self.parts();
        index::remove(slots, found);
        keys[found.position] = Value::HOLE;
        table.len -= 1;
        table.hints = NO_HINTS;
        self.parts().0.first = self.seek(0);
    }
}

#[inline(always)]
fn add_direct(slots: &mut [u32], key: &Value, position: usize) -> bool {
    key.as_int().and_then(Code::direct).is_some_and(|code| index::add_direct(slots, code, position))
}

#[inline(always)]
fn add_hashed(slots: &mut [u32], key: &Value, position: usize) {
    index::add_hashed(slots, Code::hashed(hash::of_key(key)), position);
}
