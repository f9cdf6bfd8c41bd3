//! Searching and comparing lists, with a loop for each storage.

#![allow(unsafe_code)]

use std::cmp::Ordering;

use crate::value::Elements;
use crate::{List, Result, Value, View};

impl List {
    /// The index of the first element that equals the value.
    pub fn position(&self, wanted: &Value) -> Result<Option<usize>> {
        // SAFETY: comparing changes no list.
        Ok(match (unsafe { self.view() }, wanted.view()) {
            (Elements::Bools(bools), View::Bool(truth)) => memchr::memchr(truth.into(), bools),
            (Elements::Ints(ints), View::Int(int)) => ints.iter().position(|&other| other == int),
            (Elements::Floats(floats), View::Float(float)) => {
                floats.iter().position(|&other| other == float)
            }
            (Elements::Values(values), View::Str(text)) => {
                values.iter().position(|other| other.as_str() == Some(text))
            }
            _ => {
                for (index, element) in self.iter().enumerate() {
                    if super::equal(&element, wanted)? {
                        return Ok(Some(index));
                    }
                }
                None
            }
        })
    }

    /// The first of the elements that are furthest to this side: the least, or the greatest.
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
