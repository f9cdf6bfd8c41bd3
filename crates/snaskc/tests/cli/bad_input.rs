//! Sources that cannot be read and outputs that cannot be written.

use std::fs::{self, File};
use std::os::unix::fs::symlink;

use crate::sandbox::{Runnable, SNASKC, Sandbox};

/// Every command that takes a source must refuse this one in the same way.
#[track_caller]
fn refuses(sandbox: &Sandbox, source: &str, status: i32, words: &[&str]) {
    for command in ["build", "run", "interp", "check"] {
        sandbox.snaskc(&[command, source]).run().fails(status, &[&[source], words].concat());
    }
}

#[test]
fn a_missing_source() {
    refuses(&Sandbox::new(), "gone.snask", 1, &["[file]", "no such file"]);
}

#[test]
fn a_source_without_its_extension_is_suggested() {
    refuses(&Sandbox::new(), "hello", 1, &["did you mean `hello.snask`?"]);
}

#[test]
fn a_source_that_notepad_renamed_is_suggested() {
    let sandbox = Sandbox::new();
    sandbox.write("game.snask.txt", "shoo 1\n");
    refuses(&sandbox, "game.snask", 1, &["did you mean `game.snask.txt`?"]);
}

#[test]
fn a_folder_as_the_source() {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("game.snask")).unwrap();
    refuses(&sandbox, "game.snask", 1, &["[file]", "is a folder"]);
}

/// A loop of links, because permissions do not stop a test that runs as root.
#[test]
fn an_unreadable_source() {
    let sandbox = Sandbox::new();
    symlink("loop.snask", sandbox.path("loop.snask")).unwrap();
    refuses(&sandbox, "loop.snask", 1, &["[file]", "cannot read"]);
}

#[test]
fn a_binary_source() {
    let sandbox = Sandbox::new();
    sandbox.write("tool.snask", &fs::read(SNASKC).unwrap()[..100_000]);
    refuses(&sandbox, "tool.snask", 1, &["[file]", "binary file"]);
}

#[test]
fn a_source_past_the_size_limit() {
    let sandbox = Sandbox::new();
    File::create(sandbox.path("huge.snask")).unwrap().set_len((64 << 20) + 1).unwrap();
    refuses(&sandbox, "huge.snask", 1, &["[too-large]", "64 MiB"]);
}

#[test]
fn an_unknown_extension_lists_the_languages() {
    let sandbox = Sandbox::new();
    sandbox.write("notes.txt", "shoo 1\n");
    refuses(&sandbox, "notes.txt", 2, &["--lang", ".snask", ".spy", ".hak", ".command"]);
    sandbox.snaskc(&["interp", "--lang", "snask", "notes.txt"]).run().prints("1\n");
}

#[test]
fn an_empty_source_is_a_program() {
    let sandbox = Sandbox::new();
    sandbox.write("empty.snask", "");
    sandbox.snaskc(&["empty.snask"]).run().prints("");
    sandbox.execute("empty").prints("");
}

#[test]
fn an_output_that_cannot_be_written() {
    let sandbox = Sandbox::new();
    fs::create_dir(sandbox.path("folder")).unwrap();
    for (output, reason) in [
        ("gone/hello", "no such file or folder"),
        ("hello.snask/hello", "not a folder"),
        ("folder", "is a folder"),
        ("/dev/full", "no space"),
    ] {
        sandbox.snaskc(&["hello.snask", "-o", output]).run().fails(1, &["[file]", output, reason]);
    }
    sandbox.holds_only(&["folder", "hello.snask"]);
}

#[test]
fn an_output_never_replaces_a_source() {
    let sandbox = Sandbox::new();
    let sources =
        [("main.snask", "to use util\n"), ("util.snask", "shoo 1\n"), ("bare", "shoo 2\n")];
    sources.iter().for_each(|(name, text)| sandbox.write(name, text));
    symlink("main.snask", sandbox.path("soft")).unwrap();
    fs::hard_link(sandbox.path("main.snask"), sandbox.path("hard")).unwrap();

    for output in ["main.snask", "../work/main.snask", "soft", "hard", "util.snask", "hello.snask"]
    {
        sandbox.snaskc(&["main.snask", "-o", output]).run().fails(2, &[output, "overwrite"]);
    }
    sandbox.snaskc(&["bare", "--lang", "snask"]).run().fails(2, &["overwrite"]);
    for (name, text) in sources {
        assert_eq!(sandbox.read(name), text.as_bytes());
    }
}
