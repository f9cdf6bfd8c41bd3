//! `-g`, as gdb and profilers see it.

use crate::sandbox::{Runnable, Sandbox, is_missing};

const PROGRAM: &str = "\
craft inner(n):
    shoo n
    make twice = n * 2
    shoo twice
    back twice
craft outer(n):
    make result = inner(n + 1)
    shoo result
outer(20)
";

/// Asserts that gdb answers these commands with lines that have these words, in this order.
#[track_caller]
fn gdb_shows(level: &str, commands: &[&str], lines: &[&[&str]]) {
    if is_missing("gdb") {
        return;
    }
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", PROGRAM);
    sandbox.snaskc(&["prog.snask", "-g", level]).run().prints("");
    let mut gdb = sandbox.command("gdb");
    gdb.args(["-nx", "-batch", "./prog"]).env_remove("DEBUGINFOD_URLS");
    let ran = gdb.args(commands.iter().flat_map(|command| ["-ex", command])).run();
    let mut rest = ran.output.lines();
    for words in lines {
        let found = rest.any(|line| words.iter().all(|word| line.contains(word)));
        assert!(found, "no line with {words:?} in its place in:\n{}{}", ran.output, ran.errors);
    }
}

#[test]
fn a_breakpoint_on_a_line_shows_the_crafts_in_progress() {
    for level in ["-O0", "-O2"] {
        gdb_shows(
            level,
            &["break prog.snask:2", "run", "bt"],
            &[
                &["#0", "inner", "prog.snask:2"],
                &["#1", "outer", "prog.snask:7"],
                &["#2", "prog.snask:9"],
            ],
        );
    }
}

#[test]
fn next_goes_from_line_to_line() {
    gdb_shows(
        "-O0",
        &["break prog.snask:2", "run", "next", "next", "continue"],
        &[&["2\t", "shoo n"], &["3\t", "make twice"], &["4\t", "shoo twice"], &["exited normally"]],
    );
}

#[test]
fn a_breakpoint_can_name_a_craft() {
    gdb_shows("-O0", &["break outer", "run"], &[&["Breakpoint 1,", "outer", "prog.snask:"]]);
}

/// That is where `perf` finds names.
#[test]
fn crafts_are_in_the_symbol_table() {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", PROGRAM);
    let symbols = sandbox.shell(r#""$0" prog.snask -g -O0 && nm prog"#).run().succeeds();
    for craft in ["inner", "outer"] {
        let name = |line: &str| line.split(' ').nth(2).map(str::to_owned);
        assert!(symbols.lines().flat_map(name).any(|name| name.starts_with(craft)), "{symbols}");
    }
}
