//! Stable sorting in place.
//!
//! Unboxed numbers are sorted as machine words. Other elements get a most-significant-digit sort on
//! 64-bit keys. The first key is made from the number, from the first characters of a str, or from
//! the first item of a list. Elements that tie are sorted again by the next characters or the next
//! item. Whatever has no such key is merge-sorted with the general comparison.

#![allow(unsafe_code)]

use std::cmp::Ordering;
use std::mem::ManuallyDrop;
use std::slice;

use snask_abi::{Header, RawValue, Storage, Width};
use snask_hir::Builtin;

use super::sort_key::{Keyed, Kind, Part, SIGN, float_key, key, ordered_bits};
use crate::value::Object;
use crate::{List, Result, Value, heap};

/// Up to this many entries are kept on the stack. More would spare more lists an allocation, and
/// take longer to clear.
const FEW_ENTRIES: usize = 16;
/// Up to this many words are sorted without branches, in a time that grows with their square.
const FEW_WORDS: usize = 12;
/// A run up to this long is sorted by insertion. Longer would merge less, and compare more.
const SHORT_RUN: usize = 8;
/// Elements that tie on this many keys are compared in full. More would suit long common prefixes,
/// and make more passes over equal elements.
const MAX_WORDS: usize = 16;

/// A sort key in the high half, and an element's index in the low half, which keeps ties stable.
type Entry = u128;

fn index(entry: Entry) -> usize {
    entry as usize
}

impl List {
    /// If two elements have no order, it fails and leaves the list as it was.
    pub fn sort(&self) -> Result<()> {
        if self.len() < 2 || self.sort_unboxed() || self.sort_few_rows() {
            return Ok(());
        }
        self.sort_by(self)
    }

    /// Sorts by the key at each element's index, or fails and leaves the list as it was.
    pub fn sort_by(&self, keys: &List) -> Result<()> {
        assert_eq!(self.len(), keys.len());
        let (mut few, mut many) = ([0; FEW_ENTRIES], Vec::new());
        let entries = match few.get_mut(..self.len()) {
            Some(entries) => entries,
            None => {
                heap::reserve(&mut many, self.len())?;
                many.resize(self.len(), 0);
                &mut many
            }
        };
        entries.iter_mut().zip(0..).for_each(|(entry, index)| *entry = index);
        keys.sort_entries(entries, Part::default(), 0)?;
        self.rearrange(entries);
        Ok(())
    }

    /// Sorts a list of ints, bools, ordinary floats or narrow characters, and gives whether it was
    /// one. Equal elements are then identical, so the quicker unstable sort serves.
    fn sort_unboxed(&self) -> bool {
        // SAFETY: each slice has the size of its storage's elements, and is their only borrow.
        unsafe {
            let words = || slice::from_raw_parts_mut(self.elements::<i64>(), self.len());
            let is_plain =
                |&bits: &i64| !f64::from_bits(bits as u64).is_nan() && bits as u64 != SIGN;
            let is_narrow = |&text: &i64| (*(text as *const Header)).form == Width::Latin1 as u8;
            match self.storage() {
                Storage::Ints => sort_words(words()),
                Storage::Floats if words().iter().all(is_plain) => {
                    words().iter_mut().for_each(|bits| *bits = ordered_bits(*bits));
                    sort_words(words());
                    words().iter_mut().for_each(|bits| *bits = ordered_bits(*bits));
                }
                Storage::Bools => {
                    let bools = slice::from_raw_parts_mut(self.elements::<u8>(), self.len());
                    let (falses, trues) = bools.split_at_mut(memchr::memchr_iter(0, bools).count());
                    falses.fill(0);
                    trues.fill(1);
                }
                // The narrow ones lie in one table, in order.
                Storage::Characters if words().iter().all(is_narrow) => sort_words(words()),
                Storage::Undecided
                | Storage::Floats
                | Storage::Characters
                | Storage::Objects
                | Storage::Values => return false,
            }
        }
        true
    }

    /// Sorts a few lists of ints by insertion, and gives whether that is what it holds.
    fn sort_few_rows(&self) -> bool {
        if self.storage() != Storage::Objects || self.len() > SHORT_RUN {
            return false;
        }
        // SAFETY: this is the only borrow of the elements.
        let rows = unsafe { slice::from_raw_parts_mut(self.elements::<Object>(), self.len()) };
        fn ints(row: &Object) -> Option<&[i64]> {
            let row = row.as_list().filter(|row| row.storage() == Storage::Ints)?;
            // SAFETY: a list of ints is not the one that is being sorted, so it does not change.
            Some(unsafe { slice::from_raw_parts(row.elements(), row.len()) })
        }
        if !rows.iter().all(|row| ints(row).is_some()) {
            return false;
        }
        for next in 1..rows.len() {
            let mut place = next;
            while place > 0 && ints(&rows[place]) < ints(&rows[place - 1]) {
                rows.swap(place, place - 1);
                place -= 1;
            }
        }
        true
    }

    #[inline(always)]
    fn at(&self, entry: Entry) -> ManuallyDrop<Value> {
        // SAFETY: sorting frees nothing.
        unsafe { self.peek(index(entry)) }.expect("an entry holds the index of an element")
    }

    /// Sorts entries whose elements tie on everything before `part`, which took `words` keys. They
    /// come in order of index.
    fn sort_entries(&self, entries: &mut [Entry], part: Part, words: usize) -> Result<()> {
        let next = (words < MAX_WORDS).then(|| {
            self.set_keys(entries, part, key).or_else(|| self.set_keys(entries, part, float_key))
        });
        let Some(next) = next.flatten() else {
            let is_less = |a, b| {
                Ok(super::order(&self.at(a), &self.at(b), Builtin::Less)? == Some(Ordering::Less))
            };
            return merge_sort(entries, &mut Vec::new(), &is_less);
        };
        entries.sort_unstable();
        let ties = entries.chunk_by_mut(|a, b| a >> 64 == b >> 64).filter(|run| run.len() > 1);
        for run in ties {
            if let Some(part) = next.after((run[0] >> 64) as u64) {
                self.sort_entries(run, part, words + 1)?;
            }
        }
        Ok(())
    }

    /// Gives each entry the key of this part of its element. `None` if some element has no such
    /// key, or one of another kind.
    fn set_keys(
        &self,
        entries: &mut [Entry],
        part: Part,
        key: impl Fn(&Value, usize) -> Option<(u64, Kind)>,
    ) -> Option<Keyed> {
        let mut found = None;
        for entry in entries {
            let element = self.at(*entry);
            let (key, kind) = match element.as_list() {
                // SAFETY: making a key changes no list.
                Some(row) => key(&*unsafe { row.peek(part.column) }?, part.offset)?,
                None => key(&element, part.offset)?,
            };
            let keyed = Keyed { part, kind, in_rows: element.as_list().is_some() };
            if *found.get_or_insert(keyed) != keyed {
                return None;
            }
            *entry = Entry::from(key) << 64 | index(*entry) as Entry;
        }
        found
    }

    /// Puts the elements in the order of the entries, which have each index once.
    fn rearrange(&self, entries: &mut [Entry]) {
        for entry in &mut *entries {
            // SAFETY: the index is within the length, and the list is overwritten below.
            let raw = unsafe { self.read(index(*entry)) }.into_raw();
            *entry = Entry::from(raw.tag) << 64 | Entry::from(raw.payload);
        }
        for (place, &entry) in entries.iter().enumerate() {
            let raw = RawValue { tag: (entry >> 64) as u64, payload: entry as u64 };
            // SAFETY: each element that was moved out goes back once.
            unsafe { self.write(place, Value::from_raw(raw)) };
        }
    }
}

fn sort_words(words: &mut [i64]) {
    if words.len() > FEW_WORDS {
        return words.sort_unstable();
    }
    // Insertion that never stops early makes more steps, and no branch depends on the data.
    for next in 1..words.len() {
        let mut carried = words[next];
        for place in (0..next).rev() {
            (words[place + 1], carried) = (words[place].max(carried), words[place].min(carried));
        }
        words[0] = carried;
    }
}

/// Unlike the standard sorts, this takes a comparison that can fail, or that `nan` makes inconsistent.
fn merge_sort(
    entries: &mut [Entry],
    scratch: &mut Vec<Entry>,
    is_less: &impl Fn(Entry, Entry) -> Result<bool>,
) -> Result<()> {
    if entries.len() <= SHORT_RUN {
        for next in 1..entries.len() {
            let mut place = next;
            while place > 0 && is_less(entries[place], entries[place - 1])? {
                entries.swap(place, place - 1);
                place -= 1;
            }
        }
        return Ok(());
    }
    let middle = entries.len() / 2;
    merge_sort(&mut entries[..middle], scratch, is_less)?;
    merge_sort(&mut entries[middle..], scratch, is_less)?;
    if !is_less(entries[middle], entries[middle - 1])? {
        return Ok(());
    }
    scratch.clear();
    heap::reserve(scratch, middle)?;
    scratch.extend_from_slice(&entries[..middle]);
    let (mut right, mut place) = (middle, 0);
    for &left in scratch.iter() {
        while right < entries.len() && is_less(entries[right], left)? {
            entries[place] = entries[right];
            (right, place) = (right + 1, place + 1);
        }
        entries[place] = left;
        place += 1;
    }
    Ok(())
}
