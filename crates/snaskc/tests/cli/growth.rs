//! The work that one huge function makes, counted in the size of its IR. `cargo xtask bench growth`
//! times the same.

use crate::sandbox::{Runnable, Sandbox};

fn ir_of(program: &str) -> String {
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", program);
    sandbox.snaskc(&["prog.snask", "--emit", "ir"]).run().succeeds()
}

/// Each has `@` for its number.
fn lines(count: usize, line: &str) -> String {
    (0..count).map(|number| line.replace('@', &number.to_string()) + "\n").collect()
}

fn grows_linearly(body: impl Fn(usize) -> String) {
    let [small, large] = [150, 300].map(|count| {
        let program = format!("craft f(x) {{\n{}}}\nfor x in range(9): f(x)", body(count));
        ir_of(&program).split_whitespace().count()
    });
    assert!(large < small * 9 / 4, "twice the source took {small} words to {large}");
}

#[test]
fn the_ir_grows_linearly_with_the_fields_that_a_loop_sums() {
    grows_linearly(|count| {
        let sums = lines(count, "set total = total + row[\"f@\"]");
        format!("make total = x\nfor row in jsonparse(ask()) {{\n{sums}}}\nshoo total")
    });
}

#[test]
fn the_ir_grows_linearly_with_the_live_locals() {
    grows_linearly(|count| lines(count, "make v@ = x * @ + 1") + &lines(count, "shoo v@"));
}

#[test]
fn the_ir_grows_linearly_with_the_loops() {
    grows_linearly(|count| {
        lines(count, "make t@ = 0\nfor i in range(x): set t@ = t@ + i") + &lines(count, "shoo t@")
    });
}

#[test]
fn a_loop_with_hundreds_of_running_totals_has_fast_code_for_each() {
    let [start, sums, end] =
        ["make t@ = 0", "set t@ = t@ + i", "shoo t@"].map(|line| lines(400, line));
    let body = format!("{start}for i in range(toint(ask())) {{\n{sums}}}\n{end}");
    for program in [format!("craft f() {{\n{body}}}\nf()"), body] {
        assert!(ir_of(&program).matches("= Int Add(").count() >= 400);
    }
}
