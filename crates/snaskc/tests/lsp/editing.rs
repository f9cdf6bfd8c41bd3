//! Completion, renaming and formatting.

use serde_json::{Value, json};

use crate::editor::{Editor, range};

/// What is offered at the end of this text.
fn offers(text: &str) -> Vec<String> {
    let mut editor = Editor::new();
    editor.open("a.snask", text);
    let items = editor.ask("completion", "a.snask", (99, 0));
    items.as_array().unwrap().iter().map(|item| item["label"].as_str().unwrap().into()).collect()
}

#[test]
fn completion_fits_the_place() {
    let craft = "make total = 1\ncraft f(width):\n    make area = 2\n";
    let cases: [(&str, &[&str], &[&str]); 9] = [
        ("    shoo(ar", &["area", "width", "total", "f", "lenof", "spin"], &["sqrt"]),
        ("    ", &["area", "width"], &[]),
        ("shoo t", &["total"], &["area", "width"]),
        ("to use math\nshoo math.", &["sqrt", "pi"], &["total", "randint"]),
        ("to use ", &["math", "json"], &["total"]),
        ("make x: ", &["int", "dict"], &["total"]),
        ("function int g(str a, ", &["int", "dict"], &["total"]),
        ("    tr", &["try", "catch", "csvparse"], &["sqrt"]),
        ("shoo \"to", &[], &["total"]),
    ];
    for (typed, offered, withheld) in cases {
        let labels = offers(&format!("{craft}{typed}"));
        let has = |label: &&str| labels.iter().any(|it| it == label);
        assert!(offered.iter().all(has) && !withheld.iter().any(has), "{typed}: {labels:?}");
    }
}

fn rename(editor: &mut Editor, name: &str, at: (u32, u32), new_name: &str) -> Value {
    editor.ask_with("rename", name, at, json!({"newName": new_name}))
}

fn edits(ranges: &[Value], text: &str) -> Value {
    ranges.iter().map(|range| json!({"range": range, "newText": text})).collect()
}

#[test]
fn renaming_a_craft_follows_it_where_it_is_handed_over() {
    let mut editor = Editor::new();
    editor.open(
        "a.snask",
        "to use math\ncraft f(n): back n\norder([], craft f)\nmath.prod(f = craft f)",
    );
    let expected = edits(&[range(1, 6, 7), range(2, 16, 17), range(3, 20, 21)], "key");
    let changes = &rename(&mut editor, "a.snask", (2, 16), "key")["result"]["changes"];
    assert_eq!(changes, &json!({editor.uri("a.snask"): expected}));
}

#[test]
fn renaming_touches_one_variable_and_nothing_that_is_spelt_like_it() {
    let mut editor = Editor::new();
    editor.open("a.snask", "make n = 1 # n\ncraft f(n): back n\nshoo \"😀n\", {n: n}; set n = 2");
    assert_eq!(editor.ask("prepareRename", "a.snask", (2, 16)), range(2, 16, 17));
    let expected = edits(&[range(0, 5, 6), range(2, 16, 17), range(2, 24, 25)], "número");
    let changes = &rename(&mut editor, "a.snask", (2, 16), "número")["result"]["changes"];
    assert_eq!(changes, &json!({editor.uri("a.snask"): expected}));
}

#[test]
fn renaming_in_a_library_reaches_the_open_programs_that_use_it() {
    let mut editor = Editor::new();
    editor.save("util.snask", "craft half(n): back n / 2");
    editor.open("util.snask", "craft half(n): back n / 2");
    editor.open("a.snask", "to use util\nshoo half(util.half(4))");
    let expected = json!({
        editor.uri("util.snask"): edits(&[range(0, 6, 10)], "meio"),
        editor.uri("a.snask"): edits(&[range(1, 5, 9), range(1, 15, 19)], "meio"),
    });
    assert_eq!(rename(&mut editor, "util.snask", (0, 6), "meio")["result"]["changes"], expected);
    assert_eq!(rename(&mut editor, "a.snask", (1, 5), "meio")["result"]["changes"], expected);
}

#[test]
fn a_renaming_that_would_break_the_program_is_refused() {
    let mut editor = Editor::new();
    editor
        .open("a.snask", "make a = 1; make b = 2\ncraft f(n): back n + a\nshoo lenof(\"\"), f(b)");
    let cases = [
        ((0, 5), "when", "cannot be a name"),
        ((0, 5), "two words", "cannot be a name"),
        ((0, 5), "b", "already in use"),
        ((1, 8), "a", "already in use"),
        ((1, 6), "lenof", "already in use"),
        ((2, 5), "size", "own variables"),
    ];
    for (at, new_name, words) in cases {
        let reason = rename(&mut editor, "a.snask", at, new_name)["error"]["message"].to_string();
        assert!(reason.contains(words), "{new_name}: {reason}");
    }
    editor.change("a.snask", json!({"text": "make a = 1\nshoo a +"}));
    assert!(rename(&mut editor, "a.snask", (0, 5), "c")["error"].to_string().contains("syntax"));
}

#[test]
fn formatting_replaces_the_text_unless_it_is_tidy_or_broken() {
    let mut editor = Editor::new();
    let cases = [
        ("shoo  \"😀\"", edits(&[range(0, 0, 10)], "shoo \"😀\"\n")),
        ("shoo 1\n", json!([])),
        ("shoo  (", Value::Null),
    ];
    for (text, expected) in cases {
        editor.open("a.snask", text);
        assert_eq!(editor.ask("formatting", "a.snask", (0, 0)), expected);
    }
}

#[test]
fn a_word_that_continues_a_block_outdents_as_it_is_typed() {
    let mut editor = Editor::new();
    let cases = [
        ("try:\n    shoo 1\n    catch", edits(&[range(2, 0, 4)], "")),
        (
            "when 1:\n\twhen 2:\n\t\tshoo 1\n\t\twhenem:\n\t\t\t",
            edits(&[range(3, 0, 2), range(4, 0, 2)], "\t"),
        ),
        (
            "try:\n  f()\n  catch:\n    f()\n    shoo ",
            edits(&[range(2, 0, 2), range(3, 0, 2), range(4, 0, 2)], ""),
        ),
        ("when 1:\n    when 2: shoo 1\n    whenem", Value::Null),
        ("loopy:\n    shoo 1\n    done_twice", Value::Null),
    ];
    for (text, expected) in cases {
        editor.open("a.snask", text);
        assert_eq!(editor.ask("onTypeFormatting", "a.snask", (99, 0)), expected, "{text}");
    }
}
