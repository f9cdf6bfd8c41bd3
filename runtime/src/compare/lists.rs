//! Searching and comparing lists, with a loop for each storage.

#![allow(unsafe_code)]

use std::cmp::Ordering;

use crate::value::Elements;
use crate::{List, Result, Value, View};

impl List {
    /// The index of the first element that equals the value.
    pub fn position(&self, wanted: &Value) -> Result<Option<usize>> {
        // SAFETY: nothing changes the list while its elements are in view.
        Ok(match (unsafe { self.view() }, wanted.view()) {
            (Elements::Bools(bools), View::Bool(truth)) => memchr::memchr(truth.into(), bools),
            (Elements::Ints(ints), View::Int(int)) => ints.iter().position(|&other| other == int),
            (Elements::Floats(floats), View::Float(float)) => {
                floats.iter().position(|&other| other == float)
            }
            (Elements::Values(values), View::Str(text)) => {
                let may_equal = |it: &Value| it.as_str() == Some(text) || it.as_module().is_some();
                match values.iter().position(may_equal) {
                    Some(at) if values[at].as_module().is_some() => self.search(wanted, at)?,
                    found => found,
                }
            }
            (Elements::Characters(characters), View::Str(text)) => {
                characters.iter().position(|other| other == text)
            }
            _ => self.search(wanted, 0)?,
        })
    }

    /// Reads each element afresh, since comparing a handle may run a craft that changes the list.
    fn search(&self, wanted: &Value, start: usize) -> Result<Option<usize>> {
        for (index, element) in self.iter().enumerate().skip(start) {
            if super::equal(&element, wanted)? {
                return Ok(Some(index));
            }
        }
        Ok(None)
    }

    /// The least element if `side` is `Less`, and otherwise the greatest; the first of them on a
    /// tie. No craft may change the list meanwhile.
    pub(crate) fn extreme(&self, side: Ordering) -> Result<Option<Value>> {
        let is_least = side == Ordering::Less;
        // SAFETY: comparing changes no list.
        Ok(match unsafe { self.view() } {
            Elements::Bools([]) => None,
            Elements::Bools(bools) => {
                Some(if is_least { !bools.contains(&0) } else { bools.contains(&1) }.into())
            }
            Elements::Ints(ints) if is_least => ints.iter().copied().min().map(Value::from),
            Elements::Ints(ints) => ints.iter().copied().max().map(Value::from),
            Elements::Floats(floats) => {
                let better = |best, next| {
                    if (is_least && next < best) || (!is_least && next > best) {
                        next
                    } else {
                        best
                    }
                };
                floats.iter().copied().reduce(better).map(Value::from)
            }
            Elements::Characters(all) if is_least => all.iter().min().cloned().map(Value::from),
            Elements::Characters(all) => all.iter().max().cloned().map(Value::from),
            Elements::Values(values) => super::extreme(values, side)?.cloned(),
        })
    }
}

/// How two lists are ordered, if both are stored as ints or both as bools.
#[inline]
pub(super) fn order_unboxed(a: &List, b: &List) -> Option<Ordering> {
    // SAFETY: comparing changes no list.
    match unsafe { (a.view(), b.view()) } {
        (Elements::Bools(a), Elements::Bools(b)) => Some(a.cmp(b)),
        (Elements::Ints(a), Elements::Ints(b)) => Some(a.cmp(b)),
        _ => None,
    }
}
