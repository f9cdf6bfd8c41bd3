//! The error that is on its way to a `catch`, while compiled code returns `unset` in its place.

use std::cell::Cell;

use snask_abi::{RawValue, Request, Tag};
use snask_entry::entry_point;

use super::callbacks::Origin;
use super::{OrFail, failure};
use crate::{Error, Value};

thread_local! {
    static RETURNED: Cell<Option<(Error, Origin)>> = const { Cell::new(None) };
}

/// Keeps the error for a `catch` and gives `unset`, if the caller tests for that and the error can
/// be caught. Otherwise it ends the program.
#[cold]
#[inline(never)]
pub fn return_or_fail(error: Error, request: Request) -> RawValue {
    match request.caught_on_line() {
        Some(line) if error.can_be_caught() => RETURNED.set(Some((error, Origin::of_error(line)))),
        _ => failure::fail(error),
    }
    RawValue { tag: Tag::Unset as u64, payload: 0 }
}

pub fn take_returned() -> (Error, Origin) {
    RETURNED.take().expect("only an error makes compiled code give `unset`")
}

#[entry_point]
fn snask_take_error() -> u64 {
    let (error, Origin { line, .. }) = take_returned();
    let caught: Value = error.into_caught(line).or_fail();
    std::mem::ManuallyDrop::new(caught).as_raw().payload
}

#[entry_point]
fn snask_drop_error() {
    RETURNED.take();
}
