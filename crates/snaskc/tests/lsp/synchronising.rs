//! Staying in step with the editor's text, and with the files on disk.

use serde_json::json;

use crate::editor::{Editor, range};

/// Where the document's one diagnostic is.
fn fault(editor: &mut Editor) -> serde_json::Value {
    let [fault] = &editor.diagnostics("a.snask")[..] else { panic!("there is not just one fault") };
    fault["range"].clone()
}

#[test]
fn a_byte_order_mark_takes_a_column_wherever_it_is() {
    let mut editor = Editor::new();
    editor.open("a.snask", "\u{FEFF}shoo \"\", nobody");
    assert_eq!(fault(&mut editor), range(0, 10, 16));
    editor.change("a.snask", json!({"range": range(0, 7, 7), "text": "\u{FEFF}a"}));
    assert_eq!(fault(&mut editor), range(0, 12, 18));
    editor.change("a.snask", json!({"range": range(0, 0, 1), "text": ""}));
    assert_eq!(fault(&mut editor), range(0, 11, 17));
}

#[test]
fn half_a_surrogate_pair_takes_a_column() {
    let mut editor = Editor::new();
    editor.open("a.snask", "shoo \"😀\", nobody");
    let change = json!({"range": range(0, 6, 6), "text": r"HALF\\ud83d"});
    let document = json!({"uri": editor.uri("a.snask"), "version": 2});
    let params = json!({"textDocument": document, "contentChanges": [change]});
    let message = json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": params});
    editor.send(&message.to_string().replace("HALF", "\\ud83d\\ud83d\\ude00"));
    assert_eq!(fault(&mut editor), range(0, 21, 27));
    // Deletes the first half of the first whole pair.
    editor.change("a.snask", json!({"range": range(0, 7, 8), "text": ""}));
    assert_eq!(fault(&mut editor), range(0, 20, 26));
}

#[test]
fn renaming_reads_a_library_again_that_changed_unannounced() {
    let mut editor = Editor::new();
    editor.save("util.snask", "craft half(n): back n / 2");
    editor.open("a.snask", "to use util\nshoo half(4)");
    assert!(editor.diagnostics("a.snask").is_empty());
    editor.save("util.snask", "# Halves.\n\ncraft half(n): back n / 2");
    let answer = editor.ask_with("rename", "a.snask", (1, 5), json!({"newName": "meio"}));
    let edits = &answer["result"]["changes"][editor.uri("util.snask")];
    assert_eq!(edits, &json!([{"range": range(2, 6, 10), "newText": "meio"}]));
}
