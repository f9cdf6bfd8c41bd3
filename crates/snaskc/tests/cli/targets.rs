//! `--target`. Programs for other systems are run by `.ci/targets`.

use std::env::consts::{ARCH, OS};

use crate::sandbox::{HELLO, IS_RELEASED, Runnable, Sandbox, is_missing};

#[test]
fn this_system_is_the_default_target() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["hello.snask", "-o", "default"]).run().prints("");
    sandbox.snaskc(&["hello.snask", "--target", &format!("{ARCH}-{OS}")]).run().prints("");
    sandbox.execute("hello").prints(HELLO);
    assert!(sandbox.read("hello") == sandbox.read("default"));
}

#[test]
fn an_unknown_target_is_answered_with_the_known_ones() {
    let ran = Sandbox::new().snaskc(&["hello.snask", "--target", "riscv64-linux"]).run();
    ran.fails(2, &["`riscv64-linux`", "x86_64-linux, aarch64-linux, x86_64-windows"]);
}

#[test]
fn another_target_is_built_for_or_its_package_is_named() {
    let sandbox = Sandbox::new();
    let ran = sandbox.snaskc(&["hello.snask", "--target", "x86_64-pc-windows-gnu"]).run();
    if cfg!(feature = "x86_64-windows") || IS_RELEASED {
        ran.prints("");
        assert!(sandbox.read("hello.exe").starts_with(b"MZ"));
    } else {
        ran.fails(1, &["`x86_64-windows`", "the package for x86_64-linux"]);
        sandbox.holds_only(&["hello.snask"]);
    }
}

#[test]
fn gdb_finds_the_lines_of_a_program_for_another_system() {
    if !IS_RELEASED || is_missing("gdb") {
        return;
    }
    let sandbox = Sandbox::new();
    // This gets the largest image, and on Windows each debugging section needs room in its header.
    sandbox.write("main.snask", "craft fetch(url):\n    shoo httpget(url)\nfetch(\"\")\n");
    for target in ["aarch64-linux", "x86_64-windows"] {
        sandbox.snaskc(&["main.snask", "-g", "--target", target, "-o", "a.out"]).run().prints("");
        let mut gdb = sandbox.command("gdb");
        let ran = gdb.args(["-nx", "-batch", "-ex", "info line main.snask:2", "a.out"]).run();
        assert!(ran.output.contains("Line 2") && ran.output.contains("<fetch"), "{ran:?}");
    }
}

#[test]
fn this_processor_cannot_stand_for_another_kind() {
    let other = if ARCH == "x86_64" { "aarch64-linux" } else { "x86_64-linux" };
    let ran = Sandbox::new().snaskc(&["hello.snask", "--cpu=native", "--target", other]).run();
    ran.fails(2, &["--cpu native", other]);
}
