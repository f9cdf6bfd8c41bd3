//! Hover, definitions, references and the outline.

use serde_json::{Value, json};

use crate::editor::{Editor, range};

const PROGRAM: &str = r#"to use util
make total: int = 0
# Twice a number.
craft dobro(total: int) -> int:
    back total * 2
shoo "😀", dobro(total), lenof("é"), util.half(total)
x = 1
"#;

fn editor() -> Editor {
    let mut editor = Editor::new();
    editor.save("util.snask", "\ncraft half(n): back n / 2");
    editor.open("a.snask", PROGRAM);
    editor
}

#[test]
fn hover_shows_a_declaration_and_its_comment() {
    let mut editor = editor();
    let hover = editor.ask("hover", "a.snask", (5, 12));
    assert_eq!(hover["range"], range(5, 11, 16));
    let expected = "```snask\ncraft dobro(total: int) -> int\n```\nTwice a number.";
    assert_eq!(hover["contents"]["value"], expected);
    for (at, words) in
        [((5, 18), "make total: int"), ((5, 26), "lenof("), ((4, 5), "ends the craft")]
    {
        let text = editor.ask("hover", "a.snask", at)["contents"]["value"].to_string();
        assert!(text.contains(words), "{text}");
    }
    assert_eq!(editor.ask("hover", "a.snask", (2, 4)), Value::Null);
}

#[test]
fn definitions_follow_scopes_and_libraries() {
    let mut editor = editor();
    let cases = [
        ((4, 10), "a.snask", range(3, 12, 17)),
        ((5, 18), "a.snask", range(1, 5, 10)),
        ((5, 43), "util.snask", range(1, 6, 10)),
        ((0, 8), "util.snask", range(0, 0, 0)),
    ];
    for (at, name, range) in cases {
        let expected = json!({"uri": editor.uri(name), "range": range});
        assert_eq!(editor.ask("definition", "a.snask", at), expected);
    }
}

#[test]
fn references_leave_out_a_local_of_the_same_name() {
    let context = json!({"context": {"includeDeclaration": false}});
    let found = editor().ask_with("references", "a.snask", (1, 5), context);
    let ranges: Vec<_> =
        found["result"].as_array().unwrap().iter().map(|it| &it["range"]).collect();
    assert_eq!(ranges, [&range(5, 17, 22), &range(5, 47, 52)]);
}

#[test]
fn the_outline_lists_crafts_and_globals() {
    let outline = editor().ask("documentSymbol", "a.snask", (0, 0));
    let names: Vec<_> = outline.as_array().unwrap().iter().map(|it| &it["name"]).collect();
    assert_eq!(names, ["total", "dobro", "x"]);
}
