//! Each limit gives its error, and ordinary programs run, however little memory there is.

use crate::sandbox::{Ran, Runnable, Sandbox};

/// Runs the program compiled and interpreted, in this many KiB of address space.
fn run_within(kibibytes: u32, program: &str) -> [Ran; 2] {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", program);
    sandbox.snaskc(&["prog.snask"]).run().succeeds();
    ["./prog", r#""$0" interp prog.snask"#]
        .map(|command| sandbox.shell(&format!("ulimit -v {kibibytes}; exec {command}")).run())
}

fn is_too_large(kibibytes: u32, programs: &[&str]) {
    for program in programs {
        for ran in run_within(kibibytes, &format!("shoo \"so far\"\n{program}\n")) {
            ran.fails(1, &["[too-large]", "prog.snask:"]);
            assert_eq!(ran.output, "so far\n");
        }
    }
}

#[test]
fn a_value_past_a_limit_is_refused_before_any_work() {
    is_too_large(
        2_000_000,
        &[
            "shoo 10 ** 10 ** 10",
            "shoo 2 ** (2 ** 32)",
            "to use math\nshoo math.factorial(10 ** 10)",
            r#"shoo "ab" * 2 ** 40"#,
            r#"shoo "é" * 10 ** 30"#,
            "shoo [1, 2] * 2 ** 40",
            "shoo [[]] * 2 ** 39",
            "shoo range(10 ** 13)",
            "shoo range(10 ** 30)",
            r#"shoo("{:99999999999}", 1)"#,
        ],
    );
}

#[test]
fn a_value_that_keeps_doubling_is_too_large() {
    is_too_large(
        300_000,
        &[
            "make s = \"ab\"\nloopy: set s = s + s",
            "make s = \"€b\"\nloopy: set s = s + s",
            "make s = \"ab\"\nloopy: set s = glue([s, s], \"\")",
            "make xs = [1]\nloopy: set xs = xs + xs",
        ],
    );
}

#[test]
fn many_values_that_fill_the_memory_are_too_large() {
    is_too_large(
        300_000,
        &[
            "make xs = []\nloopy: set xs = [xs] * 15",
            "make d = {}\nloopy: set d[lenof(d)] = range(50)",
            "make xs = []\nmake big = 7 ** 9000\nloopy: packadd xs, big + lenof(xs)",
        ],
    );
}

#[test]
fn garbage_is_collected_before_memory_is_said_to_run_out() {
    let sandbox = Sandbox::new();
    let program = "for round in range(8):
        make cycle = [\"x\" * 30_000_000]
        packadd cycle, cycle\nshoo \"done\"\n";
    sandbox.write("prog.snask", program);
    sandbox.snaskc(&["prog.snask"]).run().succeeds();
    sandbox.shell("ulimit -v 180000; exec ./prog").run().prints("done\n");
}

#[test]
fn a_chain_of_five_thousand_links_is_not_nesting() {
    let branch = |n| format!("whenn x is {n} {{ shoo {n} }}\n");
    let (terms, branches) = (vec!["x"; 5000].join(" + "), String::from_iter((1..5000).map(branch)));
    let program = format!("make x = toint(\"4999\")\nshoo {terms}\nwhen x is 0 {{}}\n{branches}");
    run_within(2_000_000, &program).into_iter().for_each(|ran| ran.prints("24995000\n4999\n"));
}

#[test]
fn a_value_nested_too_deep_is_an_error_in_little_memory_too() {
    let nested = "make a = []\nmake b = []\nfor i in range(20000) { set a = [a]; set b = [b] }";
    for last_line in ["shoo a", "shoo a is b", "shoo a under b", "shoo jsondump(a)"] {
        for ran in run_within(2_000_000, &format!("{nested}\n{last_line}\n")) {
            ran.fails(1, &["[too-deep]", "prog.snask:4:"]);
        }
    }
}
