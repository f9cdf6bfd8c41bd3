//! Each limit gives its error, and ordinary programs run, however little memory there is.

use crate::sandbox::{Ran, Runnable, Sandbox};

const COMPILED: &str = "./prog";
const INTERPRETED: &str = r#""$0" interp prog.snask"#;

/// The address space that a program gets, in KiB, and the ways in which it is run.
type Setting = (u32, &'static [&'static str]);
const TWO_GIGABYTES: Setting = (2_000_000, &[COMPILED, INTERPRETED]);
/// Quick to fill.
const LITTLE: Setting = (180_000, &[COMPILED]);

fn run_within((kibibytes, commands): Setting, program: &str) -> impl Iterator<Item = Ran> + use<> {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", program);
    sandbox.snaskc(&["prog.snask"]).run().succeeds();
    let script = move |command| format!("ulimit -v {kibibytes}; exec {command}");
    commands.iter().map(move |command| sandbox.shell(&script(command)).run())
}

fn is_too_large(setting: Setting, programs: &[&str]) {
    for program in programs {
        for ran in run_within(setting, &format!("shoo \"so far\"\n{program}\n")) {
            ran.fails(1, &["[too-large]", "prog.snask:"]);
            assert_eq!(ran.output, "so far\n");
        }
    }
}

#[test]
fn a_value_past_a_limit_is_refused_before_any_work() {
    is_too_large(
        TWO_GIGABYTES,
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
    is_too_large(TWO_GIGABYTES, &["make s = \"ab\"\nloopy: set s = s + s"]);
    is_too_large(
        LITTLE,
        &[
            "make s = \"€b\"\nloopy: set s = s + s",
            "make s = \"ab\"\nloopy: set s = glue([s, s], \"\")",
            "make xs = [1]\nloopy: set xs = xs + xs",
        ],
    );
}

#[test]
fn many_values_that_fill_the_memory_are_too_large() {
    is_too_large(
        LITTLE,
        &[
            "make xs = []\nfor i in range(10 ** 12): set xs = [xs] * 15\nshoo xs",
            "make d = {}\nloopy: set d[lenof(d)] = range(50)",
            "make xs = []\nmake big = 7 ** 9000\nloopy: packadd xs, big + lenof(xs)",
        ],
    );
}

#[test]
fn garbage_is_collected_before_memory_is_said_to_run_out() {
    let program = "for round in range(8):
        make cycle = [\"x\" * 30_000_000]
        packadd cycle, cycle\nshoo \"done\"\n";
    run_within(LITTLE, program).for_each(|ran| ran.prints("done\n"));
}

#[test]
fn a_chain_of_five_thousand_links_is_not_nesting() {
    let branch = |n| format!("whenn x is {n} {{ shoo {n} }}\n");
    let (terms, branches) = (vec!["x"; 5000].join(" + "), String::from_iter((1..5000).map(branch)));
    let program = format!("make x = toint(\"4999\")\nshoo {terms}\nwhen x is 0 {{}}\n{branches}");
    run_within(TWO_GIGABYTES, &program).for_each(|ran| ran.prints("24995000\n4999\n"));
}

#[test]
fn a_value_nested_too_deep_is_an_error_in_little_memory_too() {
    let nested = "make a = []\nmake b = []\nfor i in range(20000) { set a = [a]; set b = [b] }";
    for last_line in ["shoo a", "shoo a is b", "shoo a under b", "shoo jsondump(a)"] {
        for ran in run_within(TWO_GIGABYTES, &format!("{nested}\n{last_line}\n")) {
            ran.fails(1, &["[too-deep]", "prog.snask:4:"]);
        }
    }
}

/// Runs `prog.snask` in one of these ways, under such a limit as `-d 200000`.
fn limited(sandbox: &Sandbox, limit: &str, command: &str) -> Ran {
    sandbox.shell(&format!("ulimit {limit}; exec {command}")).run()
}

fn compiled(program: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", program);
    sandbox.snaskc(&["prog.snask"]).run().succeeds();
    sandbox
}

#[test]
fn the_stack_leaves_most_of_a_limit_on_data_to_values() {
    let sandbox = compiled("shoo lenof(\"x\" * 200_000_000)\n");
    for limit in ["-d 4300000", "-d 2200000", "-d 400000"] {
        for command in [COMPILED, INTERPRETED] {
            limited(&sandbox, limit, command).prints("200000000\n");
        }
    }
}

#[test]
fn an_ordinary_program_compiles_and_runs_in_little_memory() {
    let crafts =
        (0..9).map(|n| format!("craft f{n}(n) {{ back n < 1 or f{n}(n - 1) }}\nshoo f{n}(99)\n"));
    let sandbox = compiled(&String::from_iter(crafts));
    for limit in ["-d 200000", "-d 50000", "-v 200000"] {
        for command in [COMPILED, INTERPRETED, r#""$0" prog.snask -o other && ./other"#] {
            let script = format!("ulimit {limit}; {command}");
            sandbox.shell(&script).run().prints(&"True\n".repeat(9));
        }
    }
}

#[test]
fn the_deepest_value_and_endless_recursion_are_errors_on_the_smallest_stack() {
    let nested = "make a = []\nmake b = []\nfor i in range(20000) { set a = [a]; set b = [b] }";
    for last_line in ["shoo a", "shoo a is b", "shoo a under b", "craft f { f }\nf"] {
        let sandbox = compiled(&format!("{nested}\n{last_line}\n"));
        for command in [COMPILED, INTERPRETED] {
            limited(&sandbox, "-d 60000", command).fails(1, &["[too-"]);
        }
    }
}

#[test]
fn a_compiler_that_runs_out_of_memory_says_so() {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", format!("shoo \"{}\"\n", "x".repeat(30_000_000)));
    for limit in ["-d 12000", "-d 40000"] {
        let ran = limited(&sandbox, limit, r#""$0" check prog.snask"#);
        ran.fails(1, &["[too-large]", "not enough memory", "ulimit"]);
    }
}

#[test]
fn a_huge_str_in_the_wrong_place_is_an_error_that_does_not_repeat_it() {
    for (statement, code) in [
        ("readfile huge to text", "[file]"),
        ("writefile huge with 1", "[file]"),
        ("os.rename(\"a\", huge)", "[file]"),
        ("httpget(huge)", "[too-large]"),
        // No check stands before these copies, so the allocator itself reports the failure.
        ("os.getenv(huge * 3)", "[too-large]"),
    ] {
        let program = "to use os\nmake huge = \"x\" * 50_000_000\nshoo exists(huge)";
        let sandbox = compiled(&format!("{program}\n{statement}\n"));
        for command in [COMPILED, INTERPRETED] {
            let ran = limited(&sandbox, "-d 300000", command);
            ran.fails(1, &[code]);
            assert!(ran.output == "False\n" && ran.errors.len() < 1000);
        }
    }
}

/// The limit leaves 45 bytes for each byte of source, after 28 MB for the stack and the compiler.
#[test]
fn checking_a_long_program_takes_memory_in_modest_proportion() {
    let (sandbox, source) = (Sandbox::new(), "set total = total + 1\n".repeat(30_000));
    sandbox.write("prog.snask", format!("make total = 0\n{source}"));
    let limit = format!("-d {}", 28_000 + source.len() * 45 / 1024);
    limited(&sandbox, &limit, r#""$0" check prog.snask"#).prints("");
}
