//! Finding, adding and removing keys, which keeps their index up to date.

use snask_abi::{Coding, FieldHint};

use super::index::{self, Code, Found};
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
        hash::seeds();
        let (table, keys, slots) = self.parts();
        table.coding = Coding::Hashed;
        index::clear(slots);
        taken(keys).for_each(|(position, key)| add_hashed(slots, key, position));
    }

    /// Fails for a value that cannot be a key.
    #[inline(always)]
    pub(in crate::value::dict) fn find(&self, key: &Value) -> Result<Option<Found>> {
        match key.view() {
            View::Str(text) => Ok(self.find_any_str(text)),
            View::Int(int) => Ok(self.find_int(int)),
            _ => self.find_rare(key),
        }
    }

    /// The position of a key. A short str or an int is found with no call, unless another key has a
    /// very similar hash.
    #[inline(always)]
    pub(in crate::value::dict) fn position(&self, key: &Value) -> Result<Option<usize>> {
        match key.view() {
            View::Str(text) => Ok(self.position_of_str(text)),
            View::Int(int) => Ok(self.position_of_int(int)),
            _ => Ok(self.find_rare(key)?.map(|found| found.position)),
        }
    }

    #[inline(always)]
    pub(in crate::value::dict) fn position_of_str(&self, text: &Str) -> Option<usize> {
        // A direct index holds only ints, so searching it like this does no harm.
        let bits = match (text.known_hash(), self.table().coding) {
            (Some(bits), _) => bits,
            (None, Coding::Hashed) if let Some(short) = text.short() => {
                text.keep_hash(hash::of_short(short))
            }
            (None, _) => return self.position_of_any_str(text),
        };
        if !index::is_large(self.index()) {
            let position = self.find_hashed(Code::kept(bits), |_| true)?.position;
            if self.all()[position].as_str().is_some_and(|key| key.is_plainly(text)) {
                return Some(position);
            }
        }
        self.position_of_any_str(text)
    }

    #[inline(never)]
    fn position_of_any_str(&self, text: &Str) -> Option<usize> {
        self.find_any_str(text).map(|found| found.position)
    }

    #[inline(always)]
    fn find_any_str(&self, text: &Str) -> Option<Found> {
        self.find_hashed(code_of_str(self.index(), text), |key| key.as_str() == Some(text))
    }

    /// Finds the constant key that has this number, and leaves a hint for compiled code.
    pub(in crate::value::dict) fn find_field(&self, text: &Str, number: usize) -> Option<usize> {
        let found = self.position_of_any_str(text);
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
    pub(in crate::value::dict) fn position_of_int(&self, int: i64) -> Option<usize> {
        if self.table().coding == Coding::Direct {
            return Some(index::find_direct(self.index(), Code::direct(int)?)?.position);
        }
        let position = self.find_hashed(Code::hashed(hash::of_int(int)), |_| true)?.position;
        if self.all()[position].as_int() == Some(int) {
            return Some(position);
        }
        self.position_of_any_int(int)
    }

    #[cold]
    #[inline(never)]
    fn position_of_any_int(&self, int: i64) -> Option<usize> {
        self.find_int(int).map(|found| found.position)
    }

    #[inline(always)]
    fn find_int(&self, int: i64) -> Option<Found> {
        match self.table().coding {
            Coding::Direct => index::find_direct(self.index(), Code::direct(int)?),
            Coding::Hashed => {
                self.find_hashed(Code::hashed(hash::of_int(int)), |key| same_key(&int.into(), key))
            }
        }
    }

    #[inline(never)]
    fn find_rare(&self, wanted: &Value) -> Result<Option<Found>> {
        Ok(match (wanted.view(), hash::equal_int(wanted), self.table().coding) {
            (View::List(_) | View::Dict(_) | View::Module(_), ..) => Err(Error::not_a_key(wanted))?,
            (_, Some(int), _) => self.find_int(int),
            (_, None, Coding::Direct) => None,
            (_, None, Coding::Hashed) => {
                self.find_hashed(Code::hashed(hash::of_key(wanted)), |key| same_key(wanted, key))
            }
        })
    }

    #[inline(always)]
    fn find_hashed(&self, code: Code, is_it: impl Fn(&Value) -> bool) -> Option<Found> {
        index::find_hashed(self.index(), self.all(), code, is_it)
    }

    #[inline(always)]
    fn index(&self) -> &[u32] {
        // SAFETY: the slots are written, and change only through `&mut self`.
        unsafe { &*self.slots() }
    }

    /// Adds a key that [`Keys::find`] did not find, at `end`.
    #[inline(always)]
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
        self.parts().0.first = self.seek(0) as u32;
    }
}

#[inline(always)]
fn add_direct(slots: &mut [u32], key: &Value, position: usize) -> bool {
    key.as_int().and_then(Code::direct).is_some_and(|code| index::add_direct(slots, code, position))
}

#[inline(always)]
fn add_hashed(slots: &mut [u32], key: &Value, position: usize) {
    let code = match key.as_str() {
        Some(text) => code_of_str(slots, text),
        None => Code::hashed(hash::of_key(key)),
    };
    index::add_hashed(slots, code, position);
}

#[inline(always)]
fn code_of_str(slots: &[u32], text: &Str) -> Code {
    if index::is_large(slots) {
        Code::hashed(text.full_hash())
    } else {
        Code::kept(text.kept_hash())
    }
}
