//! Descriptions, signature help and quick fixes.

use serde_json::{Value, json};

use crate::editor::{Editor, range};

#[test]
fn hover_and_completion_say_what_a_built_in_does_in_the_editors_language() {
    for (locale, meaning) in
        [("en", "the parts between separators"), ("pt-br", "entre os separadores")]
    {
        let mut editor = Editor::unintroduced();
        editor.request("initialize", json!({"capabilities": {}, "locale": locale}));
        editor.open("a.snask", "shoo chop(\"a\")\n");
        assert!(editor.ask("hover", "a.snask", (0, 6)).to_string().contains(meaning));
        let items = editor.ask("completion", "a.snask", (1, 0));
        let chop = items.as_array().unwrap().iter().find(|it| it["label"] == "chop").unwrap();
        assert!(chop["documentation"]["value"].as_str().unwrap().contains(meaning));
        assert!(!chop["detail"].as_str().unwrap().contains('\n'));
    }
}

/// The signature that is shown at the end of this text, with its active parameter in brackets.
fn signature(text: &str) -> Option<String> {
    let mut editor = Editor::new();
    editor.open("a.snask", &format!("to use math\ncraft área(a: int, b): back a * b\n{text}"));
    let help = editor.ask("signatureHelp", "a.snask", (99, 0));
    let at = |value: &Value| value.as_u64().map(|number| number as usize);
    let signature = &help["signatures"][at(&help["activeSignature"])?];
    let label = &signature["parameters"][at(&help["activeParameter"])?]["label"];
    let mut shown: Vec<_> = signature["label"].as_str()?.chars().collect();
    shown.insert(at(&label[1])?, ']');
    shown.insert(at(&label[0])?, '[');
    Some(shown.into_iter().collect())
}

#[test]
fn signature_help_follows_a_call_that_is_being_typed() {
    let cases = [
        ("shoo área(", Some("craft área([a: int], b)")),
        ("when true:\n    shoo área(lenof([1, 2]), [3,\n4, ", Some("craft área(a: int, [b])")),
        ("shoo chop(\"a, (b\", \"unclosed,", Some("chop(s, [separator])")),
        ("shoo 1 + math.log(8, (1 + ", Some("math.log(x, [base])")),
        ("shoo max(1, 2, 3, ", Some("max(a, b, […])")),
        ("shoo área(1, 2)", None),
        ("shoo área(1\nshoo 2", None),
        ("craft área(", None),
    ];
    for (text, expected) in cases {
        assert_eq!(signature(text).as_deref(), expected, "{text}");
    }
}

fn actions(editor: &mut Editor, line: u32) -> Vec<Value> {
    let more = json!({"range": range(line, 0, 0), "context": {"diagnostics": []}});
    editor.ask_with("codeAction", "a.snask", (0, 0), more)["result"].as_array().unwrap().clone()
}

fn apply(editor: &mut Editor, action: &Value) {
    for edit in action["edit"]["changes"][editor.uri("a.snask")].as_array().unwrap().iter().rev() {
        editor.change("a.snask", json!({"range": edit["range"], "text": edit["newText"]}));
    }
}

#[test]
fn quick_fixes_mend_a_program_line_by_line() {
    let mut editor = Editor::new();
    editor.open(
        "a.snask",
        "make total = 1\ntotal = 2\nshoo \"😀\", totl\nprint(total)\nshoo \"{total}\"",
    );
    assert_eq!(actions(&mut editor, 0), [] as [Value; 0]);
    for (line, title) in (1..).zip(["set total = 2", "shoo \"😀\", total", "shoo(total)"]) {
        let [fix] = &actions(&mut editor, line)[..] else { panic!("line {line}") };
        assert_eq!(fix["title"], format!("Change to: {title}"));
        apply(&mut editor, fix);
    }
    let [fix, silence] = &actions(&mut editor, 4)[..] else { panic!("a warning has two actions") };
    assert_eq!(fix["title"], "Change to: shoo \"{}\", total");
    apply(&mut editor, silence);
    assert_eq!(editor.diagnostics("a.snask"), [] as [Value; 0]);
}
