//! Making executables, and showing the stages on the way.

use std::os::unix::fs::symlink;

use snask_testing::Launch;

use crate::sandbox::{HELLO, IS_RELEASED, Runnable, Sandbox};

#[test]
fn the_output_is_named_after_the_source() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["hello.snask"]).run().prints("");
    sandbox.execute("hello").prints(HELLO);
    sandbox.holds_only(&["hello", "hello.snask"]);
}

#[test]
fn an_executable_is_small() {
    let sandbox = Sandbox::new();
    let program = "readfile \"in\" to text\nmake values = jsonparse(text)\norder(values)\n\
                   writefile \"out\" with jsondump(chop(toupper(text)))\nshoo sum(values) ** 2\n";
    sandbox.write("report.snask", program);
    sandbox.snaskc(&["report.snask"]).run().prints("");
    // A debug build of snaskc skips the link-time optimisation that drops a third of the runtime.
    let limit = if cfg!(debug_assertions) && !IS_RELEASED { 2_200_000 } else { 1_500_000 };
    assert!(sandbox.read("report").len() < limit);
}

#[test]
fn paths_may_have_spaces_parentheses_and_accents() {
    let sandbox = Sandbox::new();
    let (source, output) = ("Área de Trabalho/lição (1).snask", "Área de Trabalho/-é $HOME (2)");
    sandbox.write(source, "shoo 6 * 7\n");
    let mut build = sandbox.snaskc(&[source, "-o", output]);
    build.env("TMPDIR", sandbox.path("Área de Trabalho")).run().prints("");
    sandbox.execute(output).prints("42\n");
}

#[test]
fn an_executable_needs_no_source_even_for_its_errors() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "make zero = 0\nshoo 1 / zero\n");
    sandbox.shell(r#""$0" bad.snask && rm bad.snask"#).run().prints("");
    sandbox.execute("bad").fails(1, &["[division-by-zero]", "bad.snask:2:8", "shoo 1 / zero"]);
}

#[test]
fn a_failed_build_leaves_the_older_executable_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "shoo nobody\n");
    sandbox.snaskc(&["hello.snask"]).run().prints("");
    sandbox.snaskc(&["bad.snask", "-o", "hello"]).run().fails(1, &["[unknown-name]"]);
    sandbox.snaskc(&["hello.snask"]).env("CC", "false").run().fails(1, &["linker"]);
    sandbox.execute("hello").prints(HELLO);
    sandbox.holds_only(&["bad.snask", "hello", "hello.snask"]);
}

#[test]
fn an_output_that_is_a_link_stays_one() {
    let sandbox = Sandbox::new();
    sandbox.write("real", "old");
    symlink("real", sandbox.path("link")).unwrap();
    sandbox.snaskc(&["hello.snask", "-o", "link"]).run().prints("");
    assert!(sandbox.path("link").is_symlink());
    sandbox.execute("real").prints(HELLO);
}

#[test]
fn the_same_source_gives_the_same_bytes() {
    let sandbox = Sandbox::new();
    let craft = |n| format!("craft f{n}(x) {{ back [x, \"{n}\"] }}\nshoo f{n}({n})\n");
    sandbox.write("many.snask", (0..40).map(craft).collect::<String>());
    for output in ["first", "second"] {
        sandbox.snaskc(&["many.snask", "-o", output]).run().prints("");
    }
    assert!(sandbox.read("first") == sandbox.read("second"));
}

#[test]
fn every_option_of_code_generation_makes_a_working_program() {
    let sandbox = Sandbox::new();
    for option in ["-O0", "-O2", "-g", "--cpu=native"] {
        sandbox.snaskc(&["hello.snask", option]).run().prints("");
        sandbox.execute("hello").prints(HELLO);
    }
}

#[test]
fn each_stage_can_be_shown() {
    let sandbox = Sandbox::new();
    sandbox.write("fib.snask", "craft fib(n) { when n < 2 { back n } back fib(n - 1) + fib(n - 2) }\ngrabnum n\nshoo fib(n)\n");
    for stage in ["ast", "ir", "clif", "asm"] {
        let listing = sandbox.snaskc(&["fib.snask", "--emit", stage]).run().succeeds();
        assert!(listing.contains("fib"), "{stage}: {listing}");
    }
    sandbox.snaskc(&["fib.snask", "--emit", "obj"]).run().prints("");
    assert!(sandbox.read("fib.o").starts_with(b"\x7fELF"));
    let printed = sandbox.snaskc(&["fib.snask", "--emit", "obj", "-o", "-"]).finish().unwrap();
    assert!(printed.stdout == sandbox.read("fib.o"));
    sandbox.holds_only(&["fib.o", "fib.snask", "hello.snask"]);
}
