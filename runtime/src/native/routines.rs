//! The entry points for operands of known types. `snask_ir::Routine` lists and describes them.

use std::mem::ManuallyDrop;

use snask_abi::{Header, RawValue, Storage, Tag};
use snask_entry::entry_point;

use super::OrFail;
use crate::builtins::arithmetic;
use crate::value::Chars;
use crate::{Dict, List, Str, Value, heap};

/// An operand that the caller still owns, so it must not be dropped here.
type Borrowed<T> = ManuallyDrop<T>;

#[entry_point]
fn snask_add(first: Value, second: Borrowed<Value>) -> Value {
    arithmetic::add_to(first, &second).or_fail()
}

#[entry_point]
fn snask_append_text(text: Str, tail: Borrowed<Value>) -> Str {
    text.append(&tail).or_fail()
}

#[entry_point]
fn snask_append_str(text: Str, tail: Borrowed<Str>) -> Str {
    text.append(&Borrowed::new(Borrowed::into_inner(tail).into())).or_fail()
}

#[entry_point]
fn snask_append_code(text: Str, code: u32) -> Str {
    text.append(&Borrowed::new(snask_wide_character(code).into())).or_fail()
}

#[entry_point]
fn snask_str_has_code(text: Borrowed<Str>, code: u32) -> bool {
    match text.chars() {
        Chars::Latin1(bytes) => u8::try_from(code).is_ok_and(|byte| bytes.contains(&byte)),
        Chars::Wide(characters) => characters.iter().any(|&character| character as u32 == code),
    }
}

#[entry_point]
fn snask_str_equal(a: Borrowed<Str>, b: Borrowed<Str>) -> bool {
    a == b
}

#[entry_point]
fn snask_str_compare(a: Borrowed<Str>, b: Borrowed<Str>) -> i64 {
    a.cmp(&b) as i64
}

fn or_absent(position: Option<usize>) -> i64 {
    position.map_or(-1, |position| position as i64)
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
fn snask_dict_insert(dict: Borrowed<Dict>, key: Borrowed<Value>) -> usize {
    dict.position_or_insert(&key).or_fail()
}

#[entry_point]
fn snask_find_field(dict: Borrowed<Dict>, key: Borrowed<Str>, number: usize) -> i64 {
    or_absent(dict.position_of_field(&key, number))
}

#[entry_point]
fn snask_adopt_storage(value: Borrowed<Value>, storage: Storage) {
    if let Some(list) = value.as_list()
        && (matches!(storage, Storage::Values | Storage::Characters) || list.is_empty())
    {
        list.convert(storage).or_fail();
    }
}

#[entry_point]
unsafe fn snask_new_list(storage: Storage, len: usize, capacity: usize) -> List {
    // SAFETY: compiled code writes every element straight away.
    unsafe { List::allocate(storage, len, capacity) }.or_fail()
}

#[entry_point]
unsafe fn snask_new_record(model: Borrowed<Dict>) -> Dict {
    // SAFETY: the model is a literal, which never changes, and the values are written straight away.
    unsafe { model.with_same_keys() }.or_fail().0
}

#[entry_point]
fn snask_grow_list(list: Borrowed<List>) {
    list.reserve_one().or_fail();
}

#[entry_point]
fn snask_wide_character(code: u32) -> Str {
    Str::from_char(char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER))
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
