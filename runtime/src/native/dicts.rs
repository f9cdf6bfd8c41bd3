//! The entry points for dicts.

use snask_entry::entry_point;

use super::{Borrowed, OrFail, or_absent};
use crate::{Dict, Str, Value};

#[entry_point]
unsafe fn snask_new_record(model: Borrowed<Dict>, capacity: usize) -> Dict {
    // SAFETY: the model is a literal, which lasts and never changes, and the values are written
    // straight away.
    unsafe { model.with_borrowed_keys(capacity) }.or_fail()
}

#[entry_point]
fn snask_dict_find(dict: Borrowed<Dict>, key: Borrowed<Value>) -> i64 {
    or_absent(dict.position(&key).or_fail())
}

#[entry_point]
fn snask_dict_find_str(dict: Borrowed<Dict>, key: Borrowed<Str>) -> i64 {
    or_absent(dict.position_of_str(&key))
}

#[entry_point]
fn snask_dict_find_int(dict: Borrowed<Dict>, key: i64) -> i64 {
    or_absent(dict.position_of_int(key))
}

#[entry_point]
fn snask_find_field(dict: Borrowed<Dict>, key: Borrowed<Str>, number: usize) -> i64 {
    or_absent(dict.position_of_field(&key, number))
}

#[entry_point]
fn snask_dict_insert(dict: Borrowed<Dict>, key: Borrowed<Value>) -> usize {
    dict.position_or_insert(&key).or_fail()
}

#[entry_point]
fn snask_add_key(dict: Borrowed<Dict>, key: Borrowed<Value>) -> usize {
    dict.push(&key).or_fail()
}

#[entry_point]
fn snask_add_field(dict: Borrowed<Dict>, key: Borrowed<Str>) -> usize {
    dict.push_field(&key).or_fail()
}
