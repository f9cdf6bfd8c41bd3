//! `order` and `flip`.

use snask_hir::Builtin;
use snask_source::Code;
use snask_source::catalog::sorting as say;

use super::{callbacks, collections, only};
use crate::{Error, List, Result, Value, View, describe};

pub fn reverse(operands: &[Value]) -> Result<Value> {
    let list = only(operands).and_then(Value::as_list);
    list.ok_or_else(|| Error::mismatch(Builtin::Reverse, operands))?.reverse();
    Ok(Value::NONE)
}

pub fn sort(operands: &[Value]) -> Result<Value> {
    let view = |index: usize| operands.get(index).map(Value::view);
    let (Some(View::List(list)), by, descending @ (None | Some(View::Bool(_)))) =
        (view(0), view(1), view(2))
    else {
        return Err(Error::mismatch(Builtin::Sort, operands));
    };
    let descending = matches!(descending, Some(View::Bool(true)));
    let field = match by {
        None | Some(View::None) => None,
        Some(View::List(_) | View::Dict(_) | View::Module(_)) => {
            return Err(Error::mismatch(Builtin::Sort, operands));
        }
        Some(_) => Some(&operands[1]),
    };
    let steady = callbacks::steady(list)?;
    sort_by_field(&steady, field, descending)?;
    if steady.address() != list.address() {
        refill(list, &steady)?;
    }
    Ok(Value::NONE)
}

fn sort_by_field(list: &List, field: Option<&Value>, descending: bool) -> Result<()> {
    let Some(field) = field else { return in_direction(descending, &[list], || list.sort()) };
    let key_of = |element: Value| match element.as_dict().zip(field.as_str()) {
        Some((record, name)) if let Some(at) = record.position_of_str(name) => {
            Ok(record.value_at(at).expect("the key was found there"))
        }
        _ => collections::index(&[element, field.clone()]),
    };
    let keys = List::new()?;
    for element in list.iter() {
        keys.push(key_of(element)?)?;
        if keys.len() == 1 {
            keys.expect_more(list.len())?;
        }
    }
    in_direction(descending, &[list, &keys], || list.sort_by(&keys))
}

pub fn elements(operands: &[Value]) -> Result<Value> {
    let [list, descending] = operands else {
        return Err(Error::mismatch(Builtin::ElementsToSort, operands));
    };
    let (View::List(list), View::Bool(_)) = (list.view(), descending.view()) else {
        let message = say::bad_order(describe(list), describe(descending));
        return Err(Error::new(Code::TypeMismatch, message).with_help(say::how_to_order()));
    };
    Ok(list.copy()?.into())
}

pub fn sort_by_keys(operands: &[Value]) -> Result<Value> {
    let mismatch = || Error::mismatch(Builtin::SortByKeys, operands);
    let [list, elements, keys, descending] = operands else { return Err(mismatch()) };
    let [Some(list), Some(elements), Some(keys)] = [list, elements, keys].map(Value::as_list)
    else {
        return Err(mismatch());
    };
    in_direction(descending.is_true(), &[elements, keys], || elements.sort_by(keys))?;
    refill(list, elements)?;
    Ok(Value::NONE)
}

/// Sorts descending by reversing, sorting and reversing again, which keeps equal elements in their
/// order.
fn in_direction(
    descending: bool,
    lists: &[&List],
    sort: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let reverse = || lists.iter().filter(|_| descending).for_each(|list| list.reverse());
    reverse();
    let outcome = sort();
    reverse();
    outcome
}

/// Gives a list its sorted elements back, unless a craft has changed its length meanwhile.
fn refill(list: &List, sorted: &List) -> Result<()> {
    if list.len() != sorted.len() {
        let message = say::list_resized(sorted.len(), list.len());
        return Err(Error::bad_value(message).with_help(say::only_give_the_key()));
    }
    sorted.iter().enumerate().try_for_each(|(index, element)| list.set(index, element))
}
