//! `snaskc.exe`'s own commands.

use std::fs;

use serde_json::json;

use crate::sandbox::{HELLO, Runnable, Sandbox, listing};
use crate::windows_path;

#[test]
fn an_executable_ends_in_exe() {
    let sandbox = Sandbox::new();
    sandbox.write("aula 1/lição.snask", "shoo \"Olá\"\n");
    for (words, made) in [
        (&["aula 1\\lição.snask"][..], "aula 1/lição.exe"),
        (&["hello.snask", "-o", "jogo"], "jogo.exe"),
        (&["hello.snask", "-g", "-o", "outro.exe"], "outro.exe"),
    ] {
        sandbox.snaskc_exe(words).run().prints("");
        sandbox.wine(&[made]).run().prints(HELLO);
    }
    assert!(sandbox.read("jogo.exe").len() < 1_500_000);
}

#[test]
fn a_source_is_spared_under_any_spelling() {
    let ran = Sandbox::new().snaskc_exe(&["hello.snask", "-o", ".\\HELLO.SNASK"]).run();
    ran.fails(2, &["HELLO.SNASK"]);
}

#[test]
fn a_library_is_loaded_once_under_any_spelling() {
    let sandbox = Sandbox::new();
    sandbox.write("libs/util.snask", "shoo \"loaded\"\n");
    sandbox.write("main.snask", "to use util\nto use UTIL\n");
    sandbox.snaskc_exe(&["interp", "main.snask"]).run().prints("loaded\n");
}

#[test]
fn run_passes_the_name_the_arguments_and_the_status_and_keeps_the_executable() {
    let sandbox = Sandbox::new();
    sandbox.write("main.snask", "to use sys\nshoo sys.argv\nexit(7)\n");
    let run = r#"%SNASKC% run main.snask "a b" *.snask"#;
    let ran = sandbox.batch(&[run, run, "exit %ERRORLEVEL%"]).run();
    assert_eq!(
        (ran.status, ran.output),
        (Some(7), "[\"main.snask\", \"a b\", \"*.snask\"]\n".repeat(2))
    );
    let cached = listing(&sandbox.path("local/snaskc/cache"));
    assert!(matches!(&cached[..], [name] if name.ends_with(".exe")), "{cached:?}");
}

#[test]
fn run_leaves_no_file_where_it_has_no_cache() {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("temp")).unwrap();
    sandbox
        .batch(&["set LOCALAPPDATA=", "set TMP=%CD%\\temp", "%SNASKC% run hello.snask"])
        .run()
        .prints(HELLO);
    assert_eq!(listing(&sandbox.path("temp")), [""; 0]);
}

#[test]
fn run_interprets_what_cannot_be_started_and_says_so_once() {
    let sandbox = Sandbox::new();
    sandbox.write("local/snaskc/cache", "not a folder");
    let run = "%SNASKC% run hello.snask";
    let ran = sandbox.batch(&["set TMP=%CD%\\gone", run, run]).run();
    assert_eq!(
        (&ran.output, ran.errors.matches("interprets").count()),
        (&HELLO.repeat(2), 1),
        "{ran:?}"
    );
}

#[test]
fn fmt_keeps_the_line_ends() {
    let sandbox = Sandbox::new();
    sandbox.write("ação.snask", "shoo   1+2\r\n");
    sandbox.snaskc_exe(&["fmt", "."]).run().prints("");
    assert_eq!(sandbox.read("ação.snask"), b"shoo 1 + 2\r\n");
}

#[test]
fn the_language_server_reads_and_writes_uris_with_drives() {
    let sandbox = Sandbox::new();
    sandbox.write("lição/util.snask", "craft twice(x):\n    back x * 2\n");
    let folder = sandbox.path("").canonicalize().unwrap().display().to_string();
    let uri = format!("file:///z%3A{folder}/li%C3%A7%C3%A3o/main.snask");
    let text = "to use util\nshoo util.twice(2)\n";
    let opened = json!({ "uri": uri, "languageId": "snask", "version": 1, "text": text });
    let place =
        json!({ "textDocument": { "uri": uri }, "position": { "line": 1, "character": 11 } });
    let messages = [
        json!({ "id": 1, "method": "initialize", "params": { "capabilities": {} } }),
        json!({ "method": "textDocument/didOpen", "params": { "textDocument": opened } }),
        json!({ "id": 2, "method": "textDocument/definition", "params": place }),
        json!({ "id": 3, "method": "shutdown" }),
        json!({ "method": "exit" }),
    ];
    let framed = messages.map(|it| format!("Content-Length: {}\r\n\r\n{it}", it.to_string().len()));
    let answers = sandbox.snaskc_exe(&["lsp"]).run_on(&framed.concat()).succeeds();
    assert!(
        answers.contains(&format!("file:///Z:{folder}/li%C3%A7%C3%A3o/util.snask")),
        "{answers}"
    );
}

#[test]
fn beside_gives_a_path_that_other_programs_take() {
    let sandbox = Sandbox::new();
    let folder = sandbox.path("").canonicalize().unwrap();
    let expected = windows_path(&format!("{}/data.txt\n", folder.display()));
    for words in sandbox.both_ways("shoo beside(\"data.txt\")\n") {
        sandbox.wine(&[]).args(words).run().prints(&expected);
    }
}
