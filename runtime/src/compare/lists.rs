//! Searching and comparing lists, with a loop for each storage.

#![allow(unsafe_code)]

use std::cmp::Ordering;

use snask_abi::{Storage, Tag};

use crate::value::number::exact_int;
use crate::value::{Elements, Object, same_key};
use crate::{List, Result, Value, View};

/// A list up to this long is searched to its end, since the branch that stops early would be
/// mispredicted. In a longer one, stopping saves more than that costs.
const FEW: usize = 24;

impl List {
    /// The index of the first element that equals the value.
    #[inline(always)]
    pub fn position(&self, wanted: &Value) -> Result<Option<usize>> {
        // SAFETY: nothing changes the list while its elements are in view.
        Ok(match (unsafe { self.view() }, wanted.view()) {
            (Elements::Bools(bools), View::Bool(truth)) => memchr::memchr(truth.into(), bools),
            (Elements::Ints(ints), View::Int(int)) => ints.iter().position(|&other| other == int),
            (Elements::Ints(ints), View::Float(float)) => {
                exact_int(float).and_then(|int| ints.iter().position(|&other| other == int))
            }
            (Elements::Floats(floats), _) if let Some(float) = wanted.as_exact_float() => {
                floats.iter().position(|&other| other == float)
            }
            (Elements::Values(values), _) if let Some(float) = wanted.as_exact_float() => {
                self.search(wanted, numbers_unlike(values, float))?
            }
            (Elements::Objects(objects), View::Str(text)) => {
                // A handle may equal a str.
                let may_equal = |it: &Object| it.as_str() == Some(text) || it.tag() == Tag::Module;
                match objects.iter().position(may_equal) {
                    Some(at) if objects[at].tag() == Tag::Module => self.search(wanted, at)?,
                    found => found,
                }
            }
            (Elements::Characters(characters), View::Str(text)) => {
                characters.iter().position(|other| other.is_identical(text))
            }
            (Elements::Objects(rows), View::List(list)) => {
                self.search(wanted, rows_unlike(rows, list))?
            }
            _ => self.search(wanted, 0)?,
        })
    }

    /// Whether an element equals the value.
    #[inline(always)]
    pub(crate) fn contains(&self, wanted: &Value) -> Result<bool> {
        // SAFETY: nothing changes the list while its elements are in view.
        Ok(match (unsafe { self.view() }, wanted.view()) {
            (Elements::Ints(ints), View::Int(int)) if ints.len() <= FEW => {
                ints.iter().fold(false, |is_found, &other| is_found | (other == int))
            }
            (Elements::Characters(characters), View::Str(text)) if characters.len() <= FEW => {
                characters.iter().fold(false, |is_found, other| is_found | other.is_identical(text))
            }
            _ => self.position(wanted)?.is_some(),
        })
    }

    /// Reads each element afresh, since comparing a handle may run a craft that changes the list.
    #[inline(never)]
    fn search(&self, wanted: &Value, start: usize) -> Result<Option<usize>> {
        let mut index = start;
        // SAFETY: the element is cloned before any craft can run.
        while let Some(element) = unsafe { self.peek(index) } {
            let is_it = match equal_at_once(&element, wanted) {
                Some(is_it) => is_it,
                None => super::equal(&Value::clone(&element), wanted)?,
            };
            if is_it {
                return Ok(Some(index));
            }
            index += 1;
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
            Elements::Values(values) => {
                let number = match is_least {
                    true => extreme_number(values, |a, b| a < b),
                    false => extreme_number(values, |a, b| a > b),
                };
                match number {
                    Some(number) => Some(number.clone()),
                    None => super::extreme(self.iter(), side)?,
                }
            }
            Elements::Objects(_) => super::extreme(self.iter(), side)?,
        })
    }
}

/// As [`List::extreme`], if there are values and all compare as floats.
#[inline(always)]
fn extreme_number(values: &[Value], beats: impl Fn(f64, f64) -> bool) -> Option<&Value> {
    let (mut best, rest) = values.split_first()?;
    let mut record = best.as_exact_float()?;
    for value in rest {
        let number = value.as_exact_float()?;
        if beats(number, record) {
            // A new record is rare, and a branch is quicker than waiting for each choice.
            std::hint::cold_path();
            (best, record) = (value, number);
        }
    }
    Some(best)
}

/// How many values at the start are numbers that plainly differ from a float.
#[inline(never)]
fn numbers_unlike(values: &[Value], float: f64) -> usize {
    let differs = |value: &Value| value.as_exact_float().is_some_and(|other| other != float);
    values.iter().position(|value| !differs(value)).unwrap_or(values.len())
}

/// The first index from `start` on at which two lists are not plainly alike, and the order of those
/// elements if that is plain too. It may be the end of either list.
// Inlined but not optimised, it would make the frames of the recursive callers too large.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first_difference(a: &List, b: &List, start: usize) -> (usize, Option<Ordering>) {
    #[inline(always)]
    fn scan<T>(
        [a, b]: [&[T]; 2],
        start: usize,
        order: impl Fn(&T, &T) -> Option<Ordering>,
    ) -> (usize, Option<Ordering>) {
        let end = a.len().min(b.len());
        for index in start..end {
            match order(&a[index], &b[index]) {
                Some(Ordering::Equal) => {}
                other => return (index, other),
            }
        }
        (end.max(start), None)
    }
    // SAFETY: nothing here changes a list.
    match unsafe { (a.view(), b.view()) } {
        (Elements::Ints(a), Elements::Ints(b)) => scan([a, b], start, i64::partial_cmp),
        (Elements::Values(a), Elements::Values(b)) => scan([a, b], start, order_at_once),
        (Elements::Floats(a), Elements::Floats(b)) => scan([a, b], start, f64::partial_cmp),
        (Elements::Bools(a), Elements::Bools(b)) => scan([a, b], start, u8::partial_cmp),
        (Elements::Characters(a), Elements::Characters(b)) => {
            scan([a, b], start, |a, b| a.is_identical(b).then_some(Ordering::Equal))
        }
        _ => (start, None),
    }
}

/// Whether two lists are equal, if their lengths, their ints or their characters settle that.
#[inline(always)]
fn equal_plainly(a: &List, b: &List) -> Option<bool> {
    if a.len() != b.len() {
        return Some(false);
    }
    let is_plain =
        a.storage() == b.storage() && matches!(a.storage(), Storage::Ints | Storage::Characters);
    // SAFETY: such elements are a word each, and nothing here changes a list.
    let word = |list: &List, index| unsafe { *list.elements::<u64>().add(index) };
    is_plain.then(|| (0..a.len()).all(|index| word(a, index) == word(b, index)))
}

/// How many rows at the start plainly differ from a list.
#[inline(never)]
fn rows_unlike(rows: &[Object], list: &List) -> usize {
    let differs =
        |row: &Object| row.as_list().and_then(|row| equal_plainly(row, list)) == Some(false);
    rows.iter().position(|row| !differs(row)).unwrap_or(rows.len())
}

/// How many rows at the start of two tables are plainly equal, or `None` if the next ones plainly
/// differ.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn equal_rows(a: &List, b: &List) -> Option<usize> {
    // SAFETY: nothing here changes a list.
    let (Elements::Objects(a), Elements::Objects(b)) = (unsafe { (a.view(), b.view()) }) else {
        return Some(0);
    };
    for (index, (a, b)) in a.iter().zip(b).enumerate() {
        match a.as_list().zip(b.as_list()).and_then(|(a, b)| equal_plainly(a, b)) {
            Some(are_equal) => are_equal.then_some(())?,
            None => return Some(index),
        }
    }
    Some(a.len())
}

/// The order of two ints or two floats.
#[inline(always)]
fn order_at_once(a: &Value, b: &Value) -> Option<Ordering> {
    match (a.view(), b.view()) {
        (View::Int(a), View::Int(b)) => Some(a.cmp(&b)),
        (View::Float(a), View::Float(b)) => a.partial_cmp(&b),
        _ => None,
    }
}

/// Whether two values are equal, where that can be seen with no look inside another collection.
#[inline(always)]
fn equal_at_once(a: &Value, b: &Value) -> Option<bool> {
    match (a.view(), b.view()) {
        (View::Int(a), View::Int(b)) => Some(a == b),
        (View::Str(a), View::Str(b)) => Some(a == b),
        (View::List(a), View::List(b)) => {
            let differ = a.len() != b.len() || first_difference(a, b, 0).1.is_some();
            differ.then_some(false)
        }
        (View::Dict(_), View::Dict(_)) | (View::Module(_), _) | (_, View::Module(_)) => None,
        _ => Some(same_key(a, b)),
    }
}
