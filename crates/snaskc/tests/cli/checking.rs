//! `snaskc check`, for people and for tools.

use serde_json::{Value, json};

use crate::sandbox::{Runnable, Sandbox};

#[test]
fn checking_runs_nothing_and_writes_nothing() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["check", "hello.snask"]).run().prints("");
    sandbox.snaskc(&["check", "--format=json", "hello.snask"]).run().prints("[]\n");
    sandbox.holds_only(&["hello.snask"]);
}

#[test]
fn every_file_is_checked() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "shoo nobody\n");
    let ran = sandbox.snaskc(&["check", "gone.snask", "bad.snask", "hello.snask"]).run();
    assert_eq!(ran.status, Some(1));
    assert!(ran.errors.contains("`gone.snask`") && ran.errors.contains("bad.snask:1:6"), "{ran:?}");
}

#[test]
fn json_gives_each_fault_with_its_place_in_characters() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "make total = 1\nshoo \"ação\", totl\n");
    let ran = sandbox.snaskc(&["check", "--format", "json", "bad.snask", "gone.snask"]).run();
    assert_eq!((ran.status, ran.errors.as_str()), (Some(1), ""));

    let faults: Vec<Value> = serde_json::from_str(&ran.output).unwrap();
    let fields = ["severity", "code", "file", "line", "column", "end_line", "end_column"];
    let rows: Vec<_> = faults.iter().map(|fault| fields.map(|field| &fault[field])).collect();
    let expected = json!([
        ["error", "unknown-name", "bad.snask", 2, 14, 2, 18],
        ["error", "file", "gone.snask", null, null, null, null],
    ]);
    assert_eq!(json!(rows), expected);
    assert!(faults[0]["help"].as_str().unwrap().contains("total"));
}

#[test]
fn a_library_need_not_call_its_own_craft() {
    let sandbox = Sandbox::new();
    let files = ["app/greeting.snask", "app/tools/log.snask", "app/libs/new.snask"];
    for file in files.iter().chain(&["app/greet.snask"]) {
        sandbox.write(file, "craft greet(name): shoo name\n");
    }
    sandbox.write("app/main.snask", "to use greeting\nto use \"tools/log.snask\"\n# use greet\n");
    for file in files {
        sandbox.snaskc(&["check", "--format=json", file]).run().prints("[]\n");
    }
    assert!(sandbox.snaskc(&["check", "app/greet.snask"]).run().errors.contains("[never-called]"));
}

#[test]
fn a_warning_is_no_failure() {
    let sandbox = Sandbox::new();
    sandbox.write("half.snask", "shoo 7 // 2\n");
    let ran = sandbox.snaskc(&["check", "--format", "json", "half.snask"]).run();
    let faults: Value = serde_json::from_str(&ran.succeeds()).unwrap();
    assert_eq!(faults[0]["severity"], "warning");
}
