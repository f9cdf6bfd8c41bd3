//! Starting, stopping, and surviving what an editor should not send.

use serde_json::{Value, json};

use crate::editor::Editor;

#[test]
fn requests_are_served_between_initialize_and_shutdown() {
    let mut editor = Editor::unintroduced();
    assert_eq!(editor.request("shutdown", Value::Null)["error"]["code"], -32002);
    let capabilities = &editor.request("initialize", json!({}))["result"]["capabilities"];
    assert_eq!(capabilities["documentFormattingProvider"], true);
    assert_eq!(editor.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(editor.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    editor.notify("exit", Value::Null);
    assert_eq!(editor.leave(), Some(0));
}

#[test]
fn an_editor_that_vanishes_ends_the_server() {
    assert_eq!(Editor::new().leave(), Some(1));
}

#[test]
fn bad_messages_are_refused_one_by_one() {
    let mut editor = Editor::new();
    editor.send("{not json");
    assert_eq!(editor.receive()["method"], "window/logMessage");
    assert_eq!(editor.request("teleport", json!({}))["error"]["code"], -32601);
    assert_eq!(editor.request("textDocument/hover", json!(7))["error"]["code"], -32602);
    editor.change("closed.snask", json!({"text": ""}));
    assert_eq!(editor.ask("definition", "closed.snask", (0, 0)), Value::Null);
}

#[test]
fn every_position_of_a_half_typed_program_has_an_answer() {
    let mut editor = Editor::new();
    editor.open("a.snask", "to use math\ncraft f(é:\n  shoo \"😀\", math.\nmake x = f(");
    for method in ["hover", "definition", "references", "completion"] {
        for at in (0..5).flat_map(|line| (0..20).map(move |column| (line, column))) {
            assert_eq!(editor.ask_with(method, "a.snask", at, json!({})).get("error"), None);
        }
    }
}

#[test]
fn messages_follow_the_editor_s_locale() {
    let mut editor = Editor::unintroduced();
    editor.request("initialize", json!({"locale": "pt-br"}));
    editor.open("a.snask", "x = 1");
    let message = editor.diagnostics("a.snask")[0]["message"].to_string();
    assert!(message.contains("uma atribuição"), "{message}");
}
