//! A list, whichever storage it moves through, against a vector.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;
use snask_runtime::List;

use crate::{Plain, check, kinds, text};

#[derive(Clone, Debug)]
enum Step {
    Push(Plain),
    PushFront(Plain),
    Insert(Index, Plain),
    Set(Index, Plain),
    Remove(Index),
    RemoveFirst,
    Find(Plain),
    Slice(Index),
    Double,
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    let phase = kinds().prop_flat_map(|element| {
        let placed = (any::<Index>(), element.clone());
        let step = prop_oneof![
            30 => element.clone().prop_map(Step::Push),
            10 => element.clone().prop_map(Step::PushFront),
            5 => placed.clone().prop_map(|(at, value)| Step::Insert(at, value)),
            5 => placed.prop_map(|(at, value)| Step::Set(at, value)),
            5 => any::<Index>().prop_map(Step::Remove),
            20 => Just(Step::RemoveFirst),
            5 => element.prop_map(Step::Find),
            1 => any::<Index>().prop_map(Step::Slice),
            2 => Just(Step::Double),
        ];
        vec(step, 0..120)
    });
    vec(phase, 1..3).prop_map(|phases| phases.concat())
}

#[test]
fn elements_survive_every_change() {
    check(steps, |steps| {
        let (mut list, mut model) = (List::new().unwrap(), Vec::new());
        for step in steps {
            let len = model.len();
            match step {
                Step::Push(element) => {
                    list.push(element.value()).unwrap();
                    model.push(element);
                }
                Step::PushFront(element) => {
                    list.insert(0, element.value()).unwrap();
                    model.insert(0, element);
                }
                Step::Insert(at, element) => {
                    list.insert(at.index(len + 1), element.value()).unwrap();
                    model.insert(at.index(len + 1), element);
                }
                Step::Find(wanted) => {
                    let expected = model.iter().position(|element| *element == wanted);
                    assert_eq!(list.position(&wanted.value()).unwrap(), expected);
                }
                _ if len == 0 => assert!(list.remove(0).is_none()),
                Step::Set(at, element) => {
                    list.set(at.index(len), element.value()).unwrap();
                    model[at.index(len)] = element;
                }
                Step::Remove(at) => {
                    let at = at.index(len);
                    assert_eq!(text(&list.remove(at).unwrap()), text(&model.remove(at).value()));
                }
                Step::RemoveFirst => {
                    assert_eq!(text(&list.remove(0).unwrap()), text(&model.remove(0).value()));
                }
                Step::Slice(from) => {
                    list = list.slice(from.index(len)..len).unwrap();
                    model.drain(..from.index(len));
                }
                Step::Double => {
                    let copy = list.slice(0..len).unwrap();
                    list = match len % 3 {
                        0 => list.concat(&list).unwrap(),
                        1 => list.repeat(2).unwrap(),
                        _ => list.append(&copy).unwrap(),
                    };
                    model.extend_from_within(..);
                }
            }
        }
        let expected: Vec<String> = model.iter().map(|element| text(&element.value())).collect();
        assert_eq!(list.iter().map(|element| text(&element)).collect::<Vec<_>>(), expected);
    });
}
