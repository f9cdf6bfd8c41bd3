//! Standard input reads the same however it was saved, and however it arrives.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use snask_testing::Launch;

use crate::sandbox::{Runnable, Sandbox};

const ECHO: &str = "grabnum count: int\nfor i in range(count) { grab line: str; shoo [line] }\n";

fn saved_forms(text: &str) -> [Vec<u8>; 5] {
    let marked = format!("\u{feff}{text}");
    let windows_1252 = |letter| if letter == '€' { 0x80 } else { u8::try_from(letter).unwrap() };
    [
        text.into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(windows_1252).collect(),
    ]
}

#[test]
fn every_encoding_and_line_end_gives_the_same_lines() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.snask", ECHO);
    sandbox.snaskc(&["echo.snask"]).run().succeeds();
    // The long line spans several reads.
    let lines = ["ação €", "", &"é€ ".repeat(30_000), " last "];
    let expected: String = lines.iter().map(|line| format!("[\"{line}\"]\n")).collect();
    for (between, last) in ["\n", "\r\n", "\r"].into_iter().flat_map(|end| [(end, end), (end, "")])
    {
        for bytes in saved_forms(&format!("4{between}{}{last}", lines.join(between))) {
            sandbox.write("input", bytes);
            let input = File::open(sandbox.path("input")).unwrap();
            sandbox.command("./echo").stdin(input).run().prints(&expected);
        }
    }
}

#[test]
fn a_lone_cr_is_text_where_lines_end_in_lf() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.snask", ECHO);
    let ran = sandbox.snaskc(&["interp", "echo.snask"]).run_on("2\na\rb\nc\rd");
    ran.prints("[\"a\\rb\"]\n[\"c\\rd\"]\n");
}

#[test]
fn a_line_is_answered_before_the_next_one_comes() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.snask", ECHO);
    let mut command = sandbox.snaskc(&["run", "echo.snask"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).launch().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (sent, answer) in [("2\r\none\r\n", r#"["one"]"#), ("two\n", r#"["two"]"#)] {
        child.stdin.as_mut().unwrap().write_all(sent.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn input_that_is_missing_or_unreadable_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.snask", ECHO);
    sandbox.snaskc(&["echo.snask"]).run().succeeds();
    sandbox.shell("echo 1 | ./echo").run().fails(1, &["[no-input]", "echo.snask:2:"]);
    sandbox.shell("./echo <&-").run().fails(1, &["[no-input]"]);
    sandbox.shell("./echo < .").run().fails(1, &["[file]"]);
}
