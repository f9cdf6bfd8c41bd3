//! The entry points for lists.

use snask_abi::Storage;
use snask_entry::entry_point;
use snask_hir::Builtin;

use super::{Borrowed, OrFail, or_absent, widen};
use crate::builtins::collections::{part_between, pluck};
use crate::{List, Value, compare};

#[entry_point]
unsafe fn snask_new_list(storage: Storage, len: usize, capacity: usize) -> List {
    // SAFETY: compiled code writes every element straight away.
    unsafe { List::allocate(storage, len, capacity) }.or_fail()
}

#[entry_point]
fn snask_adopt_storage(value: Borrowed<Value>, storage: Storage) {
    adopt(&value, storage);
}

#[entry_point]
fn snask_adopt_row_storage(table: Borrowed<Value>, storage: Storage) {
    table.as_list().into_iter().flat_map(List::iter).for_each(|row| adopt(&row, storage));
}

/// A list of numbers already has the narrowest storage that it can, unless it is empty.
fn adopt(value: &Value, storage: Storage) {
    if let Some(list) = value.as_list()
        && (!matches!(storage, Storage::Bools | Storage::Ints | Storage::Floats) || list.is_empty())
    {
        list.convert(storage).or_fail();
    }
}

#[entry_point]
fn snask_grow_list(list: Borrowed<List>) {
    list.reserve_one().or_fail();
}

#[entry_point]
fn snask_reserve_list(list: Borrowed<List>, count: usize) {
    list.expect_more(count).or_fail();
}

#[entry_point]
fn snask_slice_list(list: Borrowed<List>, from: i64, to: i64) -> List {
    list.slice(part_between(from, to, list.len())).or_fail()
}

#[entry_point]
fn snask_copy_list(list: Borrowed<List>) -> List {
    list.copy().or_fail()
}

#[entry_point]
fn snask_append_list(list: List, tail: Borrowed<List>) -> List {
    list.append(&tail).or_fail()
}

#[entry_point]
fn snask_repeat_list(list: Borrowed<List>, times: i64) -> List {
    list.repeat(times.max(0) as usize).or_fail()
}

#[entry_point]
fn snask_pluck_list(list: Borrowed<List>, index: i64) -> Value {
    let by_builtin = |list| {
        let operands = Borrowed::new([Borrowed::into_inner(widen(list)), index.into()]);
        pluck(&*operands).or_fail()
    };
    list.remove(index as usize).unwrap_or_else(|| by_builtin(list))
}

#[entry_point]
fn snask_list_find(list: Borrowed<List>, wanted: Borrowed<Value>) -> i64 {
    or_absent(list.position(&wanted).or_fail())
}

#[entry_point]
fn snask_list_has(list: Borrowed<List>, wanted: Borrowed<Value>) -> bool {
    list.contains(&wanted).or_fail()
}

#[entry_point]
fn snask_list_less(a: Borrowed<List>, b: Borrowed<List>) -> bool {
    let order = compare::order_plainly(&a, &b)
        .or_else(|| compare::order(&widen(a), &widen(b), Builtin::Less).or_fail());
    order.is_some_and(|order| order.is_lt())
}

#[entry_point]
fn snask_list_greater(a: Borrowed<List>, b: Borrowed<List>) -> bool {
    let order = compare::order_plainly(&a, &b)
        .or_else(|| compare::order(&widen(a), &widen(b), Builtin::Greater).or_fail());
    order.is_some_and(|order| order.is_gt())
}
