//! The entry points that make, count and hand over values. `snask_ir::Routine` describes these, and
//! those of the files beside this one.

use snask_abi::{Header, RawValue, Tag};
use snask_entry::entry_point;

use super::{Borrowed, OrFail};
use crate::builtins::arithmetic;
use crate::{Value, heap};

#[entry_point]
fn snask_add(first: Value, second: Borrowed<Value>) -> Value {
    arithmetic::add_to(first, &second).or_fail()
}

#[entry_point]
fn snask_retain(value: Borrowed<Value>) {
    std::mem::forget(Value::clone(&value));
}

#[entry_point]
fn snask_release(value: Value) {
    drop(value);
}

#[entry_point]
unsafe fn snask_free(object: *mut Header) {
    // SAFETY: compiled code has just brought the count to 0.
    unsafe { heap::free(object) }
}

#[entry_point]
unsafe fn snask_hand_over(values: *const RawValue, kept: usize, dropped: usize) {
    // SAFETY: there are this many values, and the caller owns those after the kept ones.
    unsafe {
        let values = std::slice::from_raw_parts(values, kept + dropped).iter().enumerate();
        for (index, &raw) in values.filter(|(_, raw)| raw.tag >= Tag::FIRST_COUNTED as u64) {
            let value = Value::from_raw(raw);
            if index < kept { snask_retain(Borrowed::new(value)) } else { drop(value) }
        }
    }
}
