//! Errors and warnings while the user types.

use serde_json::{Value, json};

use crate::editor::{Editor, range};

const NONE: [Value; 0] = [];

#[test]
fn they_come_unasked_and_count_columns_in_utf16() {
    let mut editor = Editor::new();
    editor.open("a.snask", "make ação = 1\r\nshoo \"😀é\", acao\r\n");
    let published = &editor.receive()["params"];
    assert_eq!(
        (&published["uri"], &published["version"]),
        (&json!(editor.uri("a.snask")), &json!(1))
    );
    let error = &published["diagnostics"][0];
    assert_eq!(error["range"], range(1, 12, 16));
    assert_eq!((&error["code"], &error["severity"]), (&json!("unknown-name"), &json!(1)));

    editor.change("a.snask", json!({"range": range(1, 13, 15), "text": "çã"}));
    assert_eq!(editor.diagnostics("a.snask"), NONE);
    editor.change("a.snask", json!({"text": "shoo 7 // 2"}));
    assert_eq!(editor.diagnostics("a.snask")[0]["severity"], 2);
    editor.notify("textDocument/didClose", json!({"textDocument": {"uri": editor.uri("a.snask")}}));
    assert_eq!(editor.diagnostics("a.snask"), NONE);
}

#[test]
fn every_language_has_them() {
    let mut editor = Editor::new();
    for (name, first_line) in
        [("a.spy", "print(1);"), ("a.hak", "println 1;"), ("a.command", "set n 1")]
    {
        editor.open(name, first_line);
        assert_eq!(editor.diagnostics(name), NONE, "{name}");
        editor.change(name, json!({"text": format!("{first_line}\nshoo 1 +\n")}));
        assert_eq!(editor.diagnostics(name)[0]["range"]["start"]["line"], 1, "{name}");
        assert_eq!(editor.ask("formatting", name, (0, 0)), Value::Null);
    }
}

#[test]
fn a_program_follows_its_library_in_the_editor_and_on_disk() {
    let mut editor = Editor::new();
    editor.open("main.snask", "\nto use util\nshoo twice(2)");
    assert_eq!(editor.diagnostics("main.snask")[0]["code"], "library-not-found");

    editor.save("util.snask", "craft twice(n): back n * m");
    editor.notify("workspace/didChangeWatchedFiles", json!({"changes": []}));
    let [error] = &editor.diagnostics("main.snask")[..] else { panic!() };
    assert_eq!(error["range"], range(1, 7, 11));
    let place = json!({"uri": editor.uri("util.snask"), "range": range(0, 25, 26)});
    assert_eq!(error["relatedInformation"][0]["location"], place);

    editor.open("util.snask", "craft twice(n): back n * 2");
    assert_eq!(editor.diagnostics("main.snask"), NONE);
    editor.change("util.snask", json!({"text": "craft twice(): back 2"}));
    assert_eq!(editor.diagnostics("main.snask")[0]["code"], "wrong-arguments");
}
