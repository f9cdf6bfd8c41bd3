//! When two dict keys are the same.

use std::cmp::Ordering;

use super::{Value, View};

/// Equality that does not look inside collections, which are never keys.
#[inline(always)]
pub(crate) fn same_key(a: &Value, b: &Value) -> bool {
    match (a.view(), b.view()) {
        (View::Int(a), View::Int(b)) => a == b,
        (View::Str(a), View::Str(b)) => a == b,
        _ => same_rare_key(a, b),
    }
}

fn same_rare_key(a: &Value, b: &Value) -> bool {
    match (a.as_number(), b.as_number()) {
        (Some(a), Some(b)) => a.compare(b) == Some(Ordering::Equal),
        _ => matches!((a.view(), b.view()), (View::None, View::None)),
    }
}
