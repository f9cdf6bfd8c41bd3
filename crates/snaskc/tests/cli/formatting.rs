//! `snaskc fmt`: which files it touches, and what it keeps of them.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::sandbox::{Runnable, Sandbox};

const MESSY: &str = "when 1<2 :\n  shoo  \"é\"\n";
const TIDY: &str = "when 1 < 2:\n    shoo \"é\"\n";

#[test]
fn standard_input_goes_to_standard_output() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["fmt"]).run_on(MESSY).prints(TIDY);
    sandbox.snaskc(&["fmt", "-"]).run_on(TIDY).prints(TIDY);
    sandbox.snaskc(&["fmt", "--check"]).run_on(TIDY).prints("");
    assert_eq!(sandbox.snaskc(&["fmt", "--check"]).run_on(MESSY).status, Some(1));
    sandbox.snaskc(&["fmt"]).run_on("x = 1").fails(1, &["[syntax]", "<stdin>:1:3"]);
}

#[test]
fn check_lists_a_folder_s_files_and_then_fmt_rewrites_them() {
    let sandbox = Sandbox::new();
    let (found, spared) = (["a/b/c.snask", "a/d.snask"], ["a/.git/e.snask", "a/f.txt"]);
    found.iter().chain(&spared).for_each(|name| sandbox.write(name, MESSY));
    symlink("..", sandbox.path("a/b/loop")).unwrap();
    let ran = sandbox.snaskc(&["fmt", "--check", "a", "hello.snask"]).run();
    assert_eq!((ran.status, ran.output.as_str()), (Some(1), "a/b/c.snask\na/d.snask\n"));
    assert_eq!(sandbox.read(found[0]), MESSY.as_bytes());

    sandbox.snaskc(&["fmt", "a"]).run().prints("");
    assert_eq!(found.map(|name| sandbox.read(name)), [TIDY.as_bytes(); 2]);
    assert_eq!(spared.map(|name| sandbox.read(name)), [MESSY.as_bytes(); 2]);
    sandbox.snaskc(&["fmt", "--check", "a"]).run().prints("");
}

#[test]
fn what_cannot_be_formatted_is_untouched_and_stops_no_other_file() {
    let sandbox = Sandbox::new();
    let broken = format!("{MESSY}shoo (\n");
    let cases = [
        ("broken.snask", broken.as_str(), 0o644, 1, "[syntax]"),
        ("other.hak", MESSY, 0o644, 2, "not a Snask file"),
        ("locked.snask", MESSY, 0o444, 1, "left as it was"),
    ];
    for (name, text, mode, status, words) in cases {
        sandbox.write(name, text);
        fs::set_permissions(sandbox.path(name), Permissions::from_mode(mode)).unwrap();
        sandbox.write("next.snask", MESSY);
        sandbox.snaskc(&["fmt", name, "next.snask"]).run().fails(status, &[words]);
        assert_eq!(sandbox.read(name), text.as_bytes());
        assert_eq!(sandbox.read("next.snask"), TIDY.as_bytes());
    }
    sandbox.snaskc(&["fmt", "gone.snask"]).run().fails(1, &["`gone.snask`"]);
}

#[test]
fn a_linked_script_stays_a_linked_script() {
    let sandbox = Sandbox::new();
    sandbox.write("script", format!("#!/usr/bin/env -S snaskc run\n{MESSY}"));
    fs::set_permissions(sandbox.path("script"), Permissions::from_mode(0o750)).unwrap();
    symlink("script", sandbox.path("link")).unwrap();
    sandbox.snaskc(&["fmt", "link"]).run().prints("");
    assert_eq!(sandbox.read("script"), format!("#!/usr/bin/env -S snaskc run\n{TIDY}").as_bytes());
    assert_eq!(fs::metadata(sandbox.path("script")).unwrap().permissions().mode() & 0o777, 0o750);
    sandbox.holds_only(&["hello.snask", "link", "script"]);
}

#[test]
fn a_file_keeps_the_encoding_and_line_ends_of_its_editor() {
    let savers: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.replace('\n', "\r\n").into_bytes(),
        |text| format!("\u{FEFF}{text}").into_bytes(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    let sandbox = Sandbox::new();
    for save in savers {
        sandbox.write("a.snask", save(MESSY));
        sandbox.snaskc(&["fmt", "a.snask"]).run().prints("");
        assert_eq!(sandbox.read("a.snask"), save(TIDY));
        sandbox.snaskc(&["fmt", "--check", "a.snask"]).run().prints("");
    }
}

#[test]
fn the_name_of_a_file_cannot_command_the_terminal() {
    let sandbox = Sandbox::new();
    sandbox.write("odd/a\x1b[2J\nb.snask", "shoo   1\n");
    let ran = sandbox.snaskc(&["fmt", "--check", "odd"]).run();
    assert_eq!(ran.output, "odd/a\\x1b[2J\\x0ab.snask\n");
    sandbox.write("odd/a\x1b[2J\nb.snask", "shoo (\n");
    sandbox.write("odd/c\x1b[2J.snask", [0; 99]);
    let ran = sandbox.snaskc(&["fmt", "odd"]).run();
    assert!(ran.errors.matches("\\x1b[2J").count() == 2 && !ran.errors.contains('\x1b'), "{ran:?}");
}
