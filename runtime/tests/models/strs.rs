//! A str, narrow or wide, against a vector of characters.

use proptest::collection::vec;
use proptest::prelude::*;
use snask_hir::Builtin;
use snask_runtime::{Dict, Str, Value};

use crate::{apply, check, text};

fn pieces() -> impl Strategy<Value = Vec<(String, bool)>> {
    let piece = prop_oneof![8 => "[a-cç]{0,9}", 1 => "[a-c]{0,300}", 1 => "[aé€😀]{0,3}"];
    vec((piece, any::<bool>()), 0..12)
}

#[test]
fn appending_never_changes_a_str_that_has_another_owner() {
    check(pieces, |pieces| {
        let (mut built, mut model, mut kept) = (Str::empty(), String::new(), Vec::new());
        for (piece, is_kept) in pieces {
            built = built.append(&piece.as_str().into()).unwrap();
            model += &piece;
            // A str is one key however it was made, and whenever it was last hashed.
            let dict = Dict::new().unwrap();
            dict.insert(&model.as_str().into(), Value::NONE).unwrap();
            assert_eq!(dict.position_of_str(&built), Some(0));
            if is_kept {
                kept.push((built.clone(), model.clone()));
            }
        }
        kept.iter().for_each(|(built, model)| assert_eq!(built.to_string(), *model));
    });
}

#[test]
fn indexes_and_slices_count_characters() {
    check(
        || ("[aé]{0,20}[€😀]?[aé]{1,20}", any::<prop::sample::Index>()),
        |(model, at)| {
            let (value, characters) = (model.as_str().into(), Vec::from_iter(model.chars()));
            let (at, len) = (at.index(characters.len()), characters.len() as i64);
            for index in [at as i64, at as i64 - len].map(Value::from) {
                assert_eq!(
                    text(&apply(Builtin::Index, [&value, &index])),
                    text(&characters[at].into())
                );
                let rest = Str::new(&String::from_iter(&characters[at..])).unwrap();
                assert!(apply(Builtin::Slice, [&value, &index]).as_str() == Some(&rest));
            }
        },
    );
}

#[test]
fn strs_are_ordered_by_code_point() {
    check(
        || ("a{0,20}[\0aé€]{0,3}", "a{0,20}[\0aé€]{0,3}"),
        |(a, b)| assert_eq!(Str::new(&a).unwrap().cmp(&Str::new(&b).unwrap()), a.cmp(&b)),
    );
}
