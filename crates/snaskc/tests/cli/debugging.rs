//! `-g`, as gdb and profilers see it.

use crate::sandbox::{Ran, Runnable, Sandbox, is_missing};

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

/// Compiles the program with `-g`, and gives gdb these commands in another folder.
fn debugged(program: &str, level: &str, trusts_script: bool, commands: &[&str]) -> Option<Ran> {
    if is_missing("gdb") {
        return None;
    }
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", program);
    assert_eq!(sandbox.snaskc(&["prog.snask", "-g", level]).run().status, Some(0));
    let mut gdb = sandbox.command("gdb");
    gdb.current_dir(sandbox.home()).env("LC_ALL", "C.UTF-8").env_remove("DEBUGINFOD_URLS");
    gdb.args(["-nx", "-batch", "../work/prog"]);
    gdb.args(["-iex", "set auto-load safe-path /"].iter().filter(|_| trusts_script));
    Some(gdb.args(commands.iter().flat_map(|command| ["-ex", command])).run())
}

/// Asserts that gdb answers these commands with lines that have these words, in this order.
#[track_caller]
fn gdb_shows(level: &str, commands: &[&str], lines: &[&[&str]]) {
    let Some(ran) = debugged(PROGRAM, level, true, commands) else { return };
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
                &["#0", "inner (n=21)", "prog.snask:2"],
                &["#1", "outer (n=20)", "prog.snask:7"],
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

/// Asserts that gdb's output has these runs of whole lines, whether or not the program is optimised.
#[track_caller]
fn gdb_prints(program: &str, commands: &[&str], runs: &[&str]) {
    for level in ["-O0", "-O2"] {
        let Some(ran) = debugged(program, level, true, commands) else { return };
        for lines in runs {
            let is_there = ran.output.contains(&format!("\n{lines}\n"));
            assert!(is_there, "{level}: no\n{lines}\nin\n{}{}", ran.output, ran.errors);
        }
    }
}

#[test]
fn arguments_locals_and_globals_have_their_names() {
    let program = r#"craft inner(n, texto: str):
    make pontuação = [n, 2.5]
    make unused = texto + "!"
    set total = total + n
    shoo 1
    make later = 1
craft outer(n):
    make list = {n: [n]}
    inner(n + 1, "ola")
make total = 100
keep NAME = "Ana"
outer(6)
"#;
    let commands = [
        "break prog.snask:5",
        "run",
        "info args",
        "info locals",
        "print pontuação",
        "print total",
        "up",
        "print n",
        "print list",
        "up",
        "info locals",
    ];
    let runs = [
        "n = 7\ntexto = \"ola\"\npontuação = [7, 2.5]\nunused = \"ola!\"\nlater = <unset>",
        "$1 = [7, 2.5]\n$2 = 107",
        "$3 = 6\n$4 = {\"n\": [6]}",
        "total = 107\nNAME = \"Ana\"",
    ];
    gdb_prints(program, &commands, &runs);
}

#[test]
fn every_kind_of_value_is_shown_as_the_program_prints_it() {
    let program = r#"to use math
make holed = {a: 1, 2: none, b: 3.0}
pluck(holed, "a")
make cycle = [true]
packadd cycle, {self: cycle}
make all = [-5, 1e16, 0.1, tofloat("nan"), 2 ** 63, -(2 ** 100), 7 ** 6000, "é\"\\\n\x01", "€😀", ""]
set all = all + [[], {}, [false, true], [-1, 2], [0.5], slice(["a", "€"], 0), holed, cycle, math]
shoo all
snooze 0
"#;
    for level in ["-O0", "-O2"] {
        let commands = ["break prog.snask:9", "run", "next", "print all"];
        let Some(ran) = debugged(&format!("{program}shoo 0\n"), level, true, &commands) else {
            return;
        };
        let printed = ran.output.lines().find(|line| line.starts_with("[-5, ")).unwrap();
        assert!(ran.output.contains(&format!("\n$1 = {printed}\n")), "{ran:?}");
    }
}

#[test]
fn a_long_value_is_cut_at_the_number_of_elements_that_gdb_prints() {
    let commands = ["break prog.snask:2", "run", "set print elements 3", "print xs"];
    let program = "make xs = [\"abcdef\", range(10 ** 6), 0]\nshoo 1\n";
    gdb_prints(program, &commands, &["$1 = [\"abc\"..., [0, 1, ...]]"]);
}

#[test]
fn variables_follow_a_hot_loop_and_an_int_that_outgrows_it() {
    let program = "craft power(rounds):
    make product = 1
    make text = \"\"
    for i in range(rounds):
        set product = product * 1000
        set text = text + i
    back product
shoo power(9)
";
    let commands = [
        "break prog.snask:6 if i.value == 2 || i.value == 7",
        "run",
        "info locals",
        "continue",
        "info locals",
    ];
    let runs = [
        "product = 1000000000\ntext = \"01\"\ni = 2",
        "product = 1000000000000000000000000\ntext = \"0123456\"\ni = 7",
    ];
    gdb_prints(program, &commands, &runs);
}

#[test]
fn numbers_can_be_read_even_where_gdb_declines_the_script() {
    let commands = ["break prog.snask:4", "run", "print twice.value"];
    let Some(ran) = debugged(PROGRAM, "-O2", false, &commands) else { return };
    assert!(ran.output.ends_with("$1 = 42\n"), "{ran:?}");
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
