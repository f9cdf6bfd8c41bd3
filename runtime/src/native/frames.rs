//! The variables of crafts that have too many for registers, while a later call uses their globals.

use std::cell::RefCell;
use std::mem::{ManuallyDrop, replace};
use std::slice;

use snask_abi::{RawValue, Tag};
use snask_entry::entry_point;

use super::OrFail;
use crate::{Value, heap};

thread_local! {
    static SAVED: ManuallyDrop<RefCell<Vec<RawValue>>> =
        const { ManuallyDrop::new(RefCell::new(Vec::new())) };
}

#[entry_point]
unsafe fn snask_save_globals(first: *mut RawValue, count: usize) {
    // SAFETY: compiled code has this many globals from `first` on.
    let globals = unsafe { slice::from_raw_parts_mut(first, count) };
    SAVED.with(|saved| {
        let saved = &mut *saved.borrow_mut();
        heap::reserve(saved, count).or_fail();
        saved.extend_from_slice(globals);
    });
    globals.fill(RawValue { tag: Tag::Unset as u64, payload: 0 });
}

#[entry_point]
unsafe fn snask_restore_globals(first: *mut RawValue, count: usize) {
    // SAFETY: as when they were saved.
    let globals = unsafe { slice::from_raw_parts_mut(first, count) };
    for global in globals.iter_mut().rev() {
        let earlier = SAVED.with(|saved| saved.borrow_mut().pop()).expect("it was saved");
        // SAFETY: a global owns its value.
        drop(unsafe { Value::from_raw(replace(global, earlier)) });
    }
}
