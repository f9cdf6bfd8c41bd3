//! `snaskc run` with its cache, `snaskc interp`, and scripts.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::sandbox::{HELLO, Runnable, SNASKC, Sandbox, listing};

fn cache(sandbox: &Sandbox) -> PathBuf {
    sandbox.home().join(".cache/snaskc")
}

/// With no `PATH` this fails unless the executable comes from the cache.
fn run_with_cc(sandbox: &Sandbox) -> Command {
    let mut command = sandbox.snaskc(&["run", "hello.snask"]);
    command.env("CC", "cc");
    command
}

#[test]
fn the_program_gets_the_arguments_and_the_input_and_gives_the_status() {
    let sandbox = Sandbox::new();
    sandbox.write("echo.snask", "to use sys\ngrab line: str\nshoo sys.argv, line\nexit(7)\n");
    for command in ["run", "interp"] {
        let ran = sandbox.snaskc(&[command, "echo.snask", "a b", "--help", "-O0"]).run_on("é\n");
        assert_eq!(ran.output, "[\"echo.snask\", \"a b\", \"--help\", \"-O0\"] é\n");
        assert_eq!(ran.status, Some(7));
    }
    sandbox.holds_only(&["echo.snask", "hello.snask"]);
}

#[test]
fn an_unchanged_program_is_not_linked_again() {
    let sandbox = Sandbox::new();
    run_with_cc(&sandbox).run().prints(HELLO);
    run_with_cc(&sandbox).env("PATH", "").run().prints(HELLO);
}

#[test]
fn a_change_to_any_file_is_seen() {
    let sandbox = Sandbox::new();
    sandbox.write("main.snask", "to use util\n");
    for (library, number) in [("util.snask", 1), ("util.snask", 2), ("libs/util.snask", 3)] {
        sandbox.write(library, format!("shoo {number}\n"));
        sandbox.snaskc(&["run", "main.snask"]).run().prints(&format!("{number}\n"));
    }
}

#[test]
fn a_damaged_entry_is_made_again() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["run", "hello.snask"]).run().prints(HELLO);
    let entry = cache(&sandbox).join(&listing(&cache(&sandbox))[0]);
    fs::write(&entry, &fs::read(&entry).unwrap()[..5000]).unwrap();
    sandbox.snaskc(&["run", "hello.snask"]).run().prints(HELLO);
}

#[test]
fn the_cache_does_not_grow_for_ever() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["run", "hello.snask"]).run().prints(HELLO);
    (0..150).for_each(|n| fs::write(cache(&sandbox).join(format!("{n:016x}")), "").unwrap());
    sandbox.snaskc(&["run", "-O0", "hello.snask"]).run().prints(HELLO);
    assert_eq!(listing(&cache(&sandbox)).len(), 100);
}

#[test]
fn a_program_runs_where_there_can_be_no_cache() {
    let sandbox = Sandbox::new();
    let run = || sandbox.snaskc(&["run", "hello.snask"]);
    run().env("XDG_CACHE_HOME", sandbox.path("hello.snask")).run().prints(HELLO);
    run().env_remove("HOME").run().prints(HELLO);
    sandbox.holds_only(&["hello.snask"]);
}

#[test]
fn a_cache_that_others_can_write_to_is_not_used() {
    let sandbox = Sandbox::new();
    run_with_cc(&sandbox).run().prints(HELLO);
    fs::set_permissions(cache(&sandbox), Permissions::from_mode(0o777)).unwrap();
    run_with_cc(&sandbox).env("PATH", "").run().fails(1, &["linker"]);
}

#[test]
fn a_script_runs_by_its_first_line() {
    let sandbox = Sandbox::new();
    let script = "#!/usr/bin/env -S snaskc run\nto use sys\nshoo sys.argv[1]\n";
    sandbox.write_executable("greet", script);
    let folder = Path::new(SNASKC).parent().unwrap().display();
    let path = format!("{folder}:{}", std::env::var("PATH").unwrap());
    let greet = || sandbox.command(sandbox.path("greet"));
    greet().env("PATH", &path).arg("Ana").run().prints("Ana\n");
    greet().env("PATH", &path).run().fails(1, &["[index-out-of-range]", "greet:3:"]);
}

#[test]
fn recursion_reaches_its_limit_in_little_address_space() {
    let sandbox = Sandbox::new();
    let program = "craft down(n):\n  for _ in [0]:\n    when n > 0: back 1 + down(n - 1)\n  back 0\n\
                   shoo down(100000)\nshoo down(10 ** 9)\n";
    sandbox.write("deep.snask", program);
    for command in ["interp", "run", "run -O0"] {
        let ran = sandbox.shell(&format!(r#"ulimit -v 2000000; "$0" {command} deep.snask"#)).run();
        ran.fails(1, &["[too-deep]", "deep.snask:3:"]);
        assert_eq!(ran.output, "100000\n");
    }
}

#[test]
fn the_compiler_starts_in_very_little_address_space() {
    let sandbox = Sandbox::new();
    for command in ["interp", "run"] {
        sandbox
            .shell(&format!(r#"ulimit -v 250000; "$0" {command} hello.snask"#))
            .run()
            .prints(HELLO);
    }
}

/// qemu refuses every executable in this way, unless the kernel is set up to start it for them.
#[test]
fn an_executable_in_a_format_that_the_system_refuses_is_interpreted() {
    let sandbox = Sandbox::new();
    let linker = r#"until [ "$1" = -o ]; do shift; done; echo "echo taken for a script" > "$2""#;
    sandbox.write("cc.sh", linker);
    let run = || sandbox.snaskc(&["run", "hello.snask"]).env("CC", "sh cc.sh").run();
    let first = run();
    assert!(first.output == HELLO && first.errors.contains("interprets"), "{first:?}");
    run().prints(HELLO);
}
