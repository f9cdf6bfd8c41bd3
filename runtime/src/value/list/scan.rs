//! Operations that read all of a list's elements where they lie, with a loop for each storage.

use std::borrow::Borrow;
use std::slice;

use snask_abi::Storage;

use crate::value::{Chars, TYPICAL_LEN, TextSink};
use crate::{List, Result, Str, StrBuilder, Value};

/// The elements of a list, borrowed.
#[derive(Clone, Copy)]
pub(crate) enum Elements<'a> {
    /// Each is 0 or 1.
    Bools(&'a [u8]),
    Ints(&'a [i64]),
    Floats(&'a [f64]),
    Values(&'a [Value]),
    Characters(&'a [Str]),
}

impl List {
    /// # Safety
    /// The list does not change while the result is used.
    #[inline(always)]
    pub(crate) unsafe fn view(&self) -> Elements<'_> {
        let len = self.len();
        // SAFETY: the storage tells what the elements are.
        unsafe {
            match self.storage() {
                Storage::Undecided | Storage::Bools => {
                    Elements::Bools(slice::from_raw_parts(self.elements(), len))
                }
                Storage::Ints => Elements::Ints(slice::from_raw_parts(self.elements(), len)),
                Storage::Floats => Elements::Floats(slice::from_raw_parts(self.elements(), len)),
                Storage::Characters => {
                    Elements::Characters(slice::from_raw_parts(self.elements(), len))
                }
                Storage::Values => Elements::Values(slice::from_raw_parts(self.elements(), len)),
            }
        }
    }

    /// The sum of the elements, if they are stored unboxed.
    pub(crate) fn unboxed_sum(&self) -> Option<Result<Value>> {
        // SAFETY: adding changes no list.
        match unsafe { self.view() } {
            Elements::Bools(bools) => {
                Some(Ok((memchr::memchr_iter(1, bools).count() as i64).into()))
            }
            Elements::Ints(ints) => {
                Some(Value::from_wide(ints.iter().copied().map(i128::from).sum()))
            }
            Elements::Floats([]) | Elements::Values(_) | Elements::Characters(_) => None,
            Elements::Floats(floats) => {
                Some(Ok(floats.iter().fold(0.0, |sum, float| sum + float).into()))
            }
        }
    }

    /// The texts of the elements, with the separator between them. No craft may change the list
    /// meanwhile.
    pub(crate) fn join(&self, separator: Chars) -> Result<Str> {
        let separators = separator.len().saturating_mul(self.len().saturating_sub(1));
        // SAFETY: making text changes no list.
        let Elements::Values(values) = (unsafe { self.view() }) else {
            return join(self.iter(), separator, separators.saturating_add(2 * self.len()));
        };
        let lens = values.iter().map(|value| value.as_str().map_or(TYPICAL_LEN, Str::len));
        join(values.iter(), separator, lens.fold(separators, usize::saturating_add))
    }
}

#[inline]
fn join(
    values: impl Iterator<Item: Borrow<Value>>,
    separator: Chars,
    expected: usize,
) -> Result<Str> {
    let mut joined = StrBuilder::with_capacity(expected)?;
    for (index, value) in values.enumerate() {
        if index > 0 {
            joined.put(separator)?;
        }
        joined.put_value(value.borrow())?;
    }
    Ok(joined.finish())
}
