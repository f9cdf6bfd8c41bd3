//! Operations on many elements of a list at once, each with a loop for its storage.

use std::{ptr, slice};

use snask_abi::{Header, MAX_INLINE_BYTES, Storage};

use super::common_storage;
use crate::heap::{self, IMMORTAL};
use crate::{Error, List, Result, Value};

/// Repeating a list never raises an element's count above this. The rest of the 32 bits is left for
/// other owners, which are counted without a check.
const MAX_REPEATED_COUNT: u32 = 3 << 30;

impl List {
    #[inline]
    pub fn from_values(values: &[Value]) -> Result<List> {
        let storage = values.iter().map(Value::storage).fold(Storage::Undecided, common_storage);
        // SAFETY: each value fits the storage, and cloning allocates nothing.
        unsafe {
            let (list, _) = List::unwritten(storage, values.len())?;
            values.iter().enumerate().for_each(|(index, value)| list.write(index, value.clone()));
            Ok(list)
        }
    }

    /// A list of the values, of which about `expected` are to come.
    pub fn collect(expected: usize, values: impl IntoIterator<Item = Value>) -> Result<List> {
        let mut values = values.into_iter().peekable();
        let Some(first) = values.peek() else { return List::new() };
        let list = List::with_capacity(first.storage(), expected)?;
        values.try_for_each(|value| list.push(value))?;
        Ok(list)
    }

    /// `len` ints, from `first` on, `step` apart.
    pub fn progression(first: i64, step: i64, len: usize) -> Result<List> {
        if len == 0 {
            return List::new();
        }
        // SAFETY: every element is written.
        unsafe {
            let (list, elements) = List::unwritten(Storage::Ints, len)?;
            let mut int = first;
            for index in 0..len {
                elements.cast::<i64>().add(index).write(int);
                int = int.wrapping_add(step);
            }
            Ok(list)
        }
    }

    /// It has the same storage, even if it is empty.
    #[inline(always)]
    pub fn repeat(&self, times: usize) -> Result<List> {
        let is_word =
            matches!(self.storage(), Storage::Ints | Storage::Floats | Storage::Characters);
        if !(is_word && self.len() == 1 && times <= MAX_INLINE_BYTES / size_of::<u64>()) {
            return self.repeat_any(times);
        }
        // SAFETY: every element is written, and such a word needs no count.
        unsafe {
            let (repeated, elements) = List::unwritten(self.storage(), times)?;
            let word = *self.elements::<u64>();
            (0..times).for_each(|index| elements.cast::<u64>().add(index).write(word));
            Ok(repeated)
        }
    }

    #[inline(never)]
    fn repeat_any(&self, times: usize) -> Result<List> {
        let len = self.len().saturating_mul(times);
        if len == 0 {
            return List::with_capacity(self.storage(), 0);
        }
        let repeated = List::with_capacity(self.storage(), len)?;
        if self.storage() as u8 >= Storage::FIRST_COUNTING as u8 {
            self.count_copies(times)?;
        }
        let size = self.storage().element_size();
        // SAFETY: there is room for `len` elements, and every copy has been counted.
        unsafe {
            heap::copy(self.place(0), repeated.place(0), self.len() * size);
            heap::repeat(repeated.place(0), self.len() * size, len * size);
            repeated.set_len(len);
        }
        Ok(repeated)
    }

    /// Raises the count of each element by `times`. If one would get too high, it fails and changes
    /// none.
    fn count_copies(&self, times: usize) -> Result<()> {
        // SAFETY: only the counts of the elements change, and those objects are alive.
        unsafe {
            let counted =
                (0..).map_while(|index| self.peek(index)).filter(|value| value.is_counted());
            let objects = counted.map(|value| value.payload as *mut Header);
            let objects = objects.filter(|&object| (*object).flags & IMMORTAL == 0);
            for (done, object) in objects.clone().enumerate() {
                if (*object).count as usize + times > MAX_REPEATED_COUNT as usize {
                    objects.take(done).for_each(|object| (*object).count -= times as u32);
                    return Err(Error::too_long());
                }
                (*object).count += times as u32;
            }
        }
        Ok(())
    }

    pub fn reverse(&self) {
        // SAFETY: each slice has the size of its storage's elements, and is their only borrow.
        unsafe {
            let len = self.len();
            match self.storage().element_size() {
                0 | 1 => slice::from_raw_parts_mut(self.elements::<u8>(), len).reverse(),
                8 => slice::from_raw_parts_mut(self.elements::<u64>(), len).reverse(),
                _ => slice::from_raw_parts_mut(self.elements::<Value>(), len).reverse(),
            }
        }
    }

    /// Exchanges two elements, which must be within the length.
    #[inline]
    pub fn swap(&self, a: usize, b: usize) {
        assert!(a < self.len() && b < self.len());
        // SAFETY: both places hold elements of this storage's size.
        unsafe {
            match self.storage() {
                Storage::Undecided | Storage::Bools => ptr::swap(self.place(a), self.place(b)),
                Storage::Ints | Storage::Floats | Storage::Characters | Storage::Objects => {
                    ptr::swap::<u64>(self.place(a).cast(), self.place(b).cast());
                }
                Storage::Values => ptr::swap::<Value>(self.place(a).cast(), self.place(b).cast()),
            }
        }
    }
}
