//! JSON: what must be refused and where, and that what is written reads back the same.

use proptest::prelude::*;
use snask_hir::Builtin;
use snask_runtime::{Dict, ErrorKind, List, Result, Value, call};
use snask_source::{Code, Lang};

fn parse(text: &str) -> Result<Value> {
    call(Builtin::JsonParse, &[text.into()])
}

/// Tells `1` from `1.0` and `0.0` from `-0.0`, and shows the order of keys.
fn shown(value: &Value) -> String {
    Value::from(List::from_values(std::slice::from_ref(value)).unwrap())
        .to_text()
        .unwrap()
        .to_string()
}

fn complaint(text: &str) -> String {
    match parse(text).map(|value| shown(&value)).expect_err(text).kind() {
        ErrorKind::Fault { code: Code::Json, message, .. } => message.text(Lang::English).into(),
        other => panic!("{text}: {other:?}"),
    }
}

#[test]
fn what_rfc_8259_forbids_is_refused() {
    let numbers =
        "01 -01 - +1 1. .5 -.5 1.e3 1e 1e+ 1e1.5 0x10 1_000 1,5 --1 １ NaN Infinity -Infinity";
    let words = "tru True nul None nulll truefalse undefined 'a' a \0 1\0 \u{a0}1 \x0c1 1\u{feff} /**/1 1//";
    let arrays = "[ ] [1 [1, [,] [,1] [1,] [1,,2] [1:2] [1} [1]] [][] [\"a\"\"b\"]";
    let objects =
        r#"{ } {,} {"a"} {"a":} {"a":1 {"a":1,} {"a",1} {"a"::1} {a:1} {1:1} {"a":1] {"a":1"b":2}"#;
    let strings = r#"" "a "\ "\" "\a" "\'" "\x41" "\U0041" "\u41" "\u00g1" "\u+041" “a”"#;
    let surrogates = r#""\ud83d" "\ude00" "\ud83dx" "\ud83d\n" "\ud83d\u0041" "\ude00\ud83d""#;
    let lists = [numbers, words, arrays, objects, strings, surrogates];
    let others =
        ["", " ", "1 2", "- 1", "\"\n\"", "\"\t\"", "\"\0\"", "\u{feff}", "\u{feff}\u{feff}1"];
    for text in lists.into_iter().flat_map(|list| list.split(' ')).chain(others) {
        assert!(complaint(text).starts_with("invalid JSON at line 1"));
    }
}

#[test]
fn a_fault_is_placed_by_line_and_character() {
    for (text, expected) in [
        ("{\r\n  \"ação😀\": True\r\n}", "line 2, column 12: expected a value, but found `True`"),
        ("[1,\n 2,\n]", "line 2, column 3: a comma cannot come just before `]`"),
        ("\u{feff}[1 2]", "line 1, column 4: expected `,` or `]`, but found `2`"),
        ("[\"a\", \"b]", "line 1, column 7: this string is never closed"),
        ("{\"a\":\n", "line 2, column 1: expected a value, but the text ends"),
    ] {
        assert_eq!(complaint(text), format!("invalid JSON at {expected}"));
    }
}

#[test]
fn objects_with_the_same_keys_stay_apart() {
    let text = r#"[{"a": 1, "b": 2}, {"a": 3, "b": 4}, {"b": 5, "a": 6}, {"a": 7, "a": 8}, {"a": 9, "b": 0}]"#;
    let records = parse(text).unwrap();
    let record = |index| records.as_list().unwrap().get(index).unwrap();
    call(Builtin::Pluck, &[record(0), "a".into()]).unwrap();
    call(Builtin::Put, &[record(1), "c".into(), Value::NONE]).unwrap();
    let expected = r#"[[{"b": 2}, {"a": 3, "b": 4, "c": None}, {"b": 5, "a": 6}, {"a": 8}, {"a": 9, "b": 0}]]"#;
    assert_eq!(shown(&records), expected);
}

/// A value that `proptest` can print and shrink.
#[derive(Clone, Debug)]
enum Model {
    None,
    Bool(bool),
    Int(i128),
    Float(f64),
    Str(String),
    List(Vec<Model>),
    Dict(Vec<(String, Model)>),
}

impl Model {
    fn value(&self) -> Value {
        match self {
            Model::None => Value::NONE,
            Model::Bool(truth) => (*truth).into(),
            Model::Int(int) => Value::from_wide(*int).unwrap(),
            Model::Float(float) => (*float).into(),
            Model::Str(text) => text.as_str().into(),
            Model::List(items) => List::collect(0, items.iter().map(Model::value)).unwrap().into(),
            Model::Dict(entries) => {
                let dict = Dict::new().unwrap();
                for (key, item) in entries {
                    dict.insert(&key.as_str().into(), item.value()).unwrap();
                }
                dict.into()
            }
        }
    }
}

fn models() -> impl Strategy<Value = Model> {
    let text = || prop_oneof!["[ab]", "[\\x00-\\xff]{0,12}", "(?s).{0,8}"];
    let leaf = prop_oneof![
        Just(Model::None),
        any::<bool>().prop_map(Model::Bool),
        (any::<i128>(), 0..128).prop_map(|(int, shift)| Model::Int(int >> shift)),
        any::<f64>().prop_filter("finite", |float| float.is_finite()).prop_map(Model::Float),
        text().prop_map(Model::Str),
    ];
    leaf.prop_recursive(4, 64, 6, move |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..6).prop_map(Model::List),
            prop::collection::vec((text(), inner), 0..4).prop_map(Model::Dict),
        ]
    })
}

proptest! {
    #[test]
    fn what_is_dumped_is_parsed_back(model in models()) {
        let value = model.value();
        for dump in [Builtin::JsonDump, Builtin::JsonDumps] {
            let text = call(dump, std::slice::from_ref(&value)).unwrap().to_text().unwrap().to_string();
            prop_assert!(dump == Builtin::JsonDump || text.is_ascii());
            prop_assert_eq!(shown(&parse(&text).unwrap()), shown(&value));
        }
    }

    #[test]
    fn a_decimal_gives_the_nearest_float(text in "-?(0|[1-9][0-9]{0,11})\\.[0-9]{1,11}([eE][-+]?[0-9]{1,3})?") {
        prop_assert_eq!(shown(&parse(&text).unwrap()), shown(&text.parse::<f64>().unwrap().into()));
    }

    #[test]
    fn a_document_that_is_cut_short_is_refused(model in models(), cut in any::<prop::sample::Index>()) {
        let text = call(Builtin::JsonDumps, &[Model::List(vec![model]).value()]).unwrap();
        let text = text.to_text().unwrap().to_string();
        prop_assert!(complaint(&text[..cut.index(text.len())]).starts_with("invalid JSON"));
    }
}
