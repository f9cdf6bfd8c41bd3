//! Making an executable with no tools, and with linkers that are missing, broken or oddly named.

use crate::sandbox::{HELLO, Runnable, Sandbox};

#[test]
fn a_missing_linker_is_named() {
    let sandbox = Sandbox::new();
    let mut build = sandbox.snaskc(&["hello.snask"]);
    build.env("CC", "no-such-cc").run().fails(1, &["`no-such-cc`", "install a C compiler"]);
    sandbox.holds_only(&["hello.snask"]);
}

#[test]
fn no_command_needs_a_tool_or_a_temporary_folder() {
    let sandbox = Sandbox::new();
    let bare = |words: &[&str]| {
        sandbox.snaskc(words).env("PATH", "").env("CC", "").env("TMPDIR", "gone").run()
    };
    for option in ["-O2", "-g"] {
        bare(&["hello.snask", option]).prints("");
        sandbox.execute("hello").prints(HELLO);
    }
    bare(&["run", "hello.snask"]).prints(HELLO);
    bare(&["interp", "hello.snask"]).prints(HELLO);
}

#[test]
fn an_executable_can_be_stripped() {
    let sandbox = Sandbox::new();
    sandbox.shell(r#""$0" hello.snask -g && strip hello && ./hello"#).run().prints(HELLO);
}

#[test]
fn an_executable_that_cc_links_places_its_errors() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "craft half(n):\n    back 1 / n\nshoo half(0)\n");
    for option in ["-O2", "-g"] {
        sandbox.snaskc(&["bad.snask", option]).env("CC", "cc").run().prints("");
        sandbox.execute("bad").fails(1, &["[division-by-zero]", "bad.snask:2:", "half"]);
    }
}

#[test]
fn a_failing_linker_is_quoted() {
    let sandbox = Sandbox::new();
    sandbox.write("cc.sh", "echo cannot find crt1.o >&2; exit 3");
    let ran = sandbox.snaskc(&["hello.snask"]).env("CC", "sh cc.sh").run();
    ran.fails(1, &["linker", "failed", "cannot find crt1.o"]);
    sandbox.holds_only(&["cc.sh", "hello.snask"]);
}

#[test]
fn a_linker_that_makes_nothing_has_failed() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["hello.snask"]).env("CC", "true").run().fails(1, &["made no executable"]);
}

#[test]
fn cc_may_be_a_path_with_spaces_and_may_have_flags() {
    let sandbox = Sandbox::new();
    sandbox
        .write_executable("meu cc (versão 2)", "#!/bin/sh\necho \"$1\" > first\nexec cc \"$@\"\n");
    let path = sandbox.path("meu cc (versão 2)").display().to_string();
    for (cc, first) in [
        (path.clone(), "program.o"),
        (format!("{path} -O1"), "-O1"),
        (format!("'{path}' -w"), "-w"),
    ] {
        sandbox.snaskc(&["hello.snask"]).env("CC", cc).run().prints("");
        sandbox.execute("hello").prints(HELLO);
        assert!(sandbox.read("first").ends_with(format!("{first}\n").as_bytes()));
    }
}

#[test]
fn the_usual_linker_serves_when_a_faster_one_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("cc.sh", r#"case "$*" in *-fuse-ld*) exit 1;; esac; exec cc "$@""#);
    sandbox.snaskc(&["hello.snask"]).env("CC", "sh cc.sh").run().prints("");
    sandbox.execute("hello").prints(HELLO);
}
