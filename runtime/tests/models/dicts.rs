//! A dict against a vector of pairs.

use proptest::collection::vec;
use proptest::prelude::*;
use snask_hir::Builtin;
use snask_runtime::{Dict, Value};

use crate::{Plain, apply, check, kinds, text};

#[derive(Clone, Debug)]
enum Step {
    Put(Plain),
    Remove(Plain),
    RemoveOldest,
    Find(Plain),
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let phase = (kinds(), 1..8u32).prop_flat_map(|(key, puts)| {
        let step = prop_oneof![
            puts => key.clone().prop_map(Step::Put),
            1 => key.prop_map(Step::Remove),
            1 => Just(Step::RemoveOldest),
            1 => kinds().prop_flat_map(|other| other).prop_map(Step::Find),
        ];
        vec(step, 0..120)
    });
    vec(phase, 1..3).prop_map(|phases| phases.concat())
}

#[test]
fn entries_keep_their_order_under_puts_and_removals() {
    check(steps, |steps| {
        let (dict, mut model) = (Dict::new().unwrap(), Vec::<(Plain, String)>::new());
        for (number, step) in steps.into_iter().enumerate() {
            let place = |key: &Plain| model.iter().position(|(other, _)| other == key);
            match step {
                Step::Put(key) => {
                    let value = format!("value {number}");
                    dict.insert(&key.value(), value.as_str().into()).unwrap();
                    match place(&key) {
                        Some(place) => model[place].1 = value,
                        None => model.push((key, value)),
                    }
                }
                Step::Find(key) => {
                    let found = dict.get(&key.value()).unwrap();
                    assert_eq!(found.map(unquoted), place(&key).map(|at| model[at].1.clone()));
                }
                Step::Remove(_) | Step::RemoveOldest => {
                    let key = match (step, model.first()) {
                        (Step::Remove(key), _) => key,
                        (_, oldest) => oldest.map_or(Plain::None, |(key, _)| key.clone()),
                    };
                    let removed = dict.remove(&key.value()).unwrap();
                    assert_eq!(removed.map(unquoted), place(&key).map(|at| model.remove(at).1));
                }
            }
            assert_eq!(dict.len(), model.len());
        }
        let entries = dict.iter().map(|(key, value)| (text(&key), unquoted(value)));
        let expected = model.iter().map(|(key, value)| (text(&key.value()), value.clone()));
        assert_eq!(entries.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        let keys = apply(Builtin::Keys, [&dict.into()]);
        assert!(
            keys.as_list()
                .unwrap()
                .iter()
                .map(|key| text(&key))
                .eq(model.iter().map(|(key, _)| text(&key.value())))
        );
    });
}

fn unquoted(value: Value) -> String {
    value.as_str().unwrap().to_string()
}
