//! The REPL, from a pipe. What needs a terminal is in `terminal`.

use crate::sandbox::{Ran, Runnable, Sandbox};

fn repl(input: &str) -> Ran {
    Sandbox::new().snaskc(&["repl"]).run_on(input)
}

#[test]
fn an_expression_shows_its_value() {
    repl("1 + 2\n\"1\"\nnone\nmake xs = [2 ** 64]\nxs\nlenof(xs)\norder(xs)\nshoo \"é\"")
        .prints("3\n\"1\"\n[18446744073709551616]\n1\né\n");
}

#[test]
fn every_kind_of_block_may_span_lines() {
    let input = "\
craft indented(n):
    make twice = n * 2

# A blank line or a comment does not end it.
    back twice
craft braced(n) {
back [
n,
]
}
craft flat(n):
back n + 1
done
when flat(1) is 3: shoo \"no\"
whenn false { shoo \"no\" }
whenem:
    shoo \"yes\"
done
braced(indented(flat(1)))
for n in range(2):
    shoo n";
    repl(input).prints("yes\n[4]\n0\n1\n");
}

#[test]
fn errors_lose_nothing() {
    let input =
        "make n = 1\ncraft f(x): back n / x\nshoo )\nshoo nobody\nf(0)\nset n = n + 1\nf(4)\n";
    let ran = repl(input);
    assert_eq!((ran.status, ran.output.as_str()), (Some(0), "0.5\n"), "{ran:#?}");
    for words in ["[syntax]", "[unknown-name]", "[division-by-zero]", "<repl 2>:1:20", "<repl 5>"] {
        assert!(ran.errors.contains(words), "no `{words}` in:\n{}", ran.errors);
    }
}

#[test]
fn types_and_constants_hold_across_entries() {
    let ran = repl("make n: int = 1\nset n = \"a\"\nkeep K = 2\nset K = 3\nn + K\n");
    assert_eq!(ran.output, "3\n");
    assert!(
        ran.errors.contains("[type-mismatch]") && ran.errors.contains("[constant]"),
        "{ran:#?}"
    );
}

#[test]
fn a_variable_may_be_declared_again_with_another_type() {
    repl("make x: int = 1\ncraft f(): back x + x\nf()\nmake x: str = \"a\"\nf()\n")
        .prints("2\n\"aa\"\n");
}

#[test]
fn a_craft_may_be_defined_again() {
    repl("craft f(): back 1\ncraft g(): back f()\ncraft f(): back 2\ng()\n").prints("2\n");
}

#[test]
fn python_calls_the_latest_craft_of_the_name_that_it_was_given() {
    let entries = "to use functools\ncraft f(n): back n + 1\nmake g = functools.partial(craft f, 1)\n\
        craft other(): back 0\ng.__call__()\ncraft f(n): back n + 100\ng.__call__()\n";
    if !crate::sandbox::is_missing("python3") {
        repl(entries).prints("2\n101\n");
    }
}

#[test]
fn a_library_is_loaded_once() {
    let sandbox = Sandbox::new();
    sandbox.write("util.snask", "shoo \"loaded\"\ncraft six(): back 6\n");
    let input = "to use util\nto use math\nto use util\nmath.sqrt(util.six() + 3)\n";
    sandbox.snaskc(&["repl"]).run_on(input).prints("loaded\n3.0\n");
}

#[test]
fn grab_reads_the_next_line() {
    repl("grab n: int\n41\nn + 1\n").prints("42\n");
}

#[test]
fn exit_ends_the_session_with_its_status() {
    let ran = repl("shoo 1\nexit(3)\nshoo 2\n");
    assert_eq!((ran.status, ran.output.as_str()), (Some(3), "1\n"));
}

#[test]
fn quit_ends_the_session_unless_it_is_a_name() {
    repl("quit\nshoo 1\n").prints("");
    repl("make quit = 2\nquit\nexit\nshoo 1\n").prints("2\n");
}

#[test]
fn a_failed_append_leaves_the_variable_whole() {
    let ran = repl("make xs = [1]\nmake n = 2\nset xs = xs + n\nset xs = xs + [n]\nxs\n");
    ran.fails(0, &["[type-mismatch]"]);
    assert_eq!(ran.output, "[1, 2]\n");
}

#[test]
fn an_entry_left_unfinished_is_an_error() {
    repl("craft f() {\nshoo 1\n").fails(0, &["[syntax]"]);
}

#[test]
fn a_craft_may_use_what_is_typed_later() {
    let ran =
        repl("craft greet: shoo hello(name)\ngreet\nmake name = 1\ncraft hello(n): back -n\ngreet");
    assert_eq!(ran.output, "-1\n");
    assert_eq!(ran.errors.matches("warning[unknown-name]").count(), 2, "{}", ran.errors);
    assert_eq!(ran.errors.matches("error[unknown-name]").count(), 1, "{}", ran.errors);
}

#[test]
fn help_describes_a_name_in_the_users_language() {
    let shown =
        repl("help chop\nhelp(sqrt)\nhelp when\ncraft f(a: int): back a\nhelp f\nhelp len\nhelp")
            .succeeds();
    let parts = [
        "chop(s, separator)\n    a list",
        "math.sqrt(x)",
        "when condition:",
        "craft f(a: int)\n",
        "`lenof(x)`",
        " toupper",
    ];
    assert!(parts.iter().all(|part| shown.contains(part)), "{shown}");
    let sandbox = Sandbox::new();
    let shown =
        sandbox.snaskc(&["repl"]).env("SNASK_LANG", "pt-BR").run_on("ajuda flip\n").succeeds();
    assert!(shown.starts_with("flip(lista)\n    inverte"), "{shown}");
}

#[test]
fn help_may_be_the_programs_own_name() {
    repl("craft help(n): back n + 1\nhelp(1)\n").prints("2\n");
}

#[test]
fn a_library_keeps_its_members_for_later_entries() {
    let sandbox = Sandbox::new();
    sandbox.write("util.snask", "to use math\nmake base = 9\ncraft root(): back math.sqrt(base)\n");
    let input = "to use util\nutil.base\nutil.root()\ncraft root(): back 0\nroot()\nutil.root()\n";
    sandbox.snaskc(&["repl"]).run_on(input).prints("9\n3.0\n0\n3.0\n");
}

/// In quadratic time, these would outlast the deadline of any test.
#[test]
fn many_entries_and_long_entries_are_read() {
    const MANY: usize = 5_000;
    let many = |line: fn(usize) -> String| (1..=MANY).map(line).collect::<String>();
    let input = [
        format!("make v0 = 0\n{}v{MANY}\n", many(|n| format!("make v{n} = v{} + 1\n", n - 1))),
        format!("make xs = [\n{}]\nlenof(xs)\n", many(|n| format!("    {n},\n"))),
        format!("craft f(n):\n{}    back n\nf(0)\n", many(|_| "    set n = n + 1\n".into())),
        format!(
            "craft g(n):\n{}done\ng({MANY})\n",
            many(|n| format!("when n is {n}:\nback n\ndone\n"))
        ),
    ];
    repl(&input.concat()).prints(&format!("{MANY}\n").repeat(4));
}
