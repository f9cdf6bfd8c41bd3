//! Operations on many elements of a list at once, each with a loop for its storage.

use std::ops::Range;
use std::{ptr, slice};

use snask_abi::{Header, Storage};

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

    /// A copy of a part, which must lie within the list.
    pub fn slice(&self, part: Range<usize>) -> Result<List> {
        assert!(part.end <= self.len());
        if part.is_empty() {
            return List::new();
        }
        let copy = List::with_capacity(self.storage(), part.len())?;
        // SAFETY: the copy has the same storage, and room for the part.
        unsafe { copy.extend_from(self, part) };
        Ok(copy)
    }

    /// A new list with the same elements and the same storage, even if it is empty.
    pub fn copy(&self) -> Result<List> {
        let copy = List::with_capacity(self.storage(), self.len())?;
        // SAFETY: the copy has the same storage, and room for all.
        unsafe { copy.extend_from(self, 0..self.len()) };
        Ok(copy)
    }

    pub fn concat(&self, other: &List) -> Result<List> {
        let needed =
            |list: &List| if list.is_empty() { Storage::Undecided } else { list.storage() };
        let storage = common_storage(needed(self), needed(other));
        let joined = List::with_capacity(storage, self.len() + other.len())?;
        for list in [self, other] {
            if list.storage() == storage {
                // SAFETY: the storages are the same, and there is room for both lists.
                unsafe { joined.extend_from(list, 0..list.len()) };
            } else {
                list.iter().try_for_each(|element| joined.push(element))?;
            }
        }
        Ok(joined)
    }

    /// As [`List::concat`]. With no other owner this list grows in place, in amortised time.
    pub fn append(self, other: &List) -> Result<List> {
        // SAFETY: the object is alive.
        let is_shared = unsafe { (*self.object()).header.count } != 1;
        if is_shared || self.storage() != other.storage() || self.address() == other.address() {
            return self.concat(other);
        }
        let len = self.len() + other.len();
        if len > self.capacity() {
            self.move_to_buffer(0, len.max(2 * self.len()))?;
        }
        // SAFETY: the storages are the same, and there is room.
        unsafe { self.extend_from(other, 0..other.len()) };
        Ok(self)
    }

    /// # Safety
    /// `source` is another list with the same storage, it has this part, and there is room for it.
    #[inline]
    unsafe fn extend_from(&self, source: &List, part: Range<usize>) {
        let (len, bytes) = (self.len(), part.len() * self.storage().element_size());
        // SAFETY: the caller's promise. The copies are then given counts of their own.
        unsafe {
            heap::copy(source.place(part.start), self.place(len), bytes);
            self.set_len(len + part.len());
            if let Some(values) = self.borrow::<Value>(Storage::Values) {
                values[len..].iter().for_each(|value| std::mem::forget(value.clone()));
            }
        }
    }

    pub fn repeat(&self, times: usize) -> Result<List> {
        let len = self.len().saturating_mul(times);
        if len == 0 {
            return List::new();
        }
        let repeated = List::with_capacity(self.storage(), len)?;
        self.count_copies(times)?;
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
            let values = self.borrow::<Value>(Storage::Values).unwrap_or_default();
            let counted = values.iter().filter(|value| value.is_counted());
            let objects = counted.map(|value| value.payload as *mut Header);
            let objects = objects.filter(|&object| (*object).private[1] & IMMORTAL == 0);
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

    /// The elements, if the list has this storage.
    ///
    /// # Safety
    /// `T` is the type of that storage's elements, and the list is not used during the borrow.
    #[inline(always)]
    unsafe fn borrow<'a, T>(&self, storage: Storage) -> Option<&'a mut [T]> {
        // SAFETY: the caller's promise.
        (self.storage() == storage)
            .then(|| unsafe { slice::from_raw_parts_mut(self.elements(), self.len()) })
    }

    pub fn reverse(&self) {
        let len = self.len();
        (0..len / 2).for_each(|index| self.swap(index, len - 1 - index));
    }

    /// Exchanges two elements, which must be within the length.
    #[inline]
    pub fn swap(&self, a: usize, b: usize) {
        assert!(a < self.len() && b < self.len());
        // SAFETY: both places hold elements of this storage's size.
        unsafe {
            match self.storage() {
                Storage::Undecided | Storage::Bools => ptr::swap(self.place(a), self.place(b)),
                Storage::Ints | Storage::Floats | Storage::Characters => {
                    ptr::swap::<u64>(self.place(a).cast(), self.place(b).cast());
                }
                Storage::Values => ptr::swap::<Value>(self.place(a).cast(), self.place(b).cast()),
            }
        }
    }
}
