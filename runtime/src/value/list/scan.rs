//! Operations that read all of a list's elements where they lie, with a loop for each storage.

use std::slice;

use snask_abi::{Header, Storage, Tag};

use crate::heap::Counted;
use crate::{List, Result, Str, Value};

/// The elements of a list, borrowed.
#[derive(Clone, Copy)]
pub(crate) enum Elements<'a> {
    /// Each is 0 or 1.
    Bools(&'a [u8]),
    Ints(&'a [i64]),
    Floats(&'a [f64]),
    Values(&'a [Value]),
    Characters(&'a [Str]),
    Objects(&'a [Object]),
}

/// An element of a list of objects.
#[repr(transparent)]
pub(crate) struct Object(Counted);

impl Object {
    #[inline(always)]
    pub(crate) fn tag(&self) -> Tag {
        // SAFETY: the object is alive.
        unsafe { (*self.0.as_ptr::<Header>()).tag }
    }

    #[inline(always)]
    pub(crate) fn as_list(&self) -> Option<&List> {
        // SAFETY: a `List` is the pointer to an object with this tag.
        (self.tag() == Tag::List).then(|| unsafe { &*(&raw const self.0).cast() })
    }

    #[inline(always)]
    pub(crate) fn as_str(&self) -> Option<&Str> {
        // SAFETY: a `Str` is the pointer to an object with this tag.
        (self.tag() == Tag::Str).then(|| unsafe { &*(&raw const self.0).cast() })
    }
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
                Storage::Objects => Elements::Objects(slice::from_raw_parts(self.elements(), len)),
                Storage::Values => Elements::Values(slice::from_raw_parts(self.elements(), len)),
            }
        }
    }

    /// The sum of the elements, unless that needs the operator `+`, for a big int or for an error.
    pub(crate) fn plain_sum(&self) -> Option<Result<Value>> {
        // SAFETY: adding changes no list.
        match unsafe { self.view() } {
            Elements::Bools(bools) => {
                Some(Ok((memchr::memchr_iter(1, bools).count() as i64).into()))
            }
            Elements::Ints(ints) => {
                Some(Value::from_wide(ints.iter().copied().map(i128::from).sum()))
            }
            Elements::Floats([]) | Elements::Characters(_) | Elements::Objects(_) => None,
            Elements::Floats(floats) => {
                Some(Ok(floats.iter().fold(0.0, |sum, float| sum + float).into()))
            }
            Elements::Values(values) => mixed_sum(values).map(Ok),
        }
    }
}

/// The total is exact up to the first float, and a float from there on.
fn mixed_sum(values: &[Value]) -> Option<Value> {
    let mut whole = 0i64;
    for (index, value) in values.iter().enumerate() {
        let Some(int) = value.as_int() else {
            let add = |sum, value: &Value| Some(sum + value.as_exact_float()?);
            return values[index..].iter().try_fold(whole as f64, add).map(Value::from);
        };
        whole = whole.checked_add(int)?;
    }
    Some(whole.into())
}
