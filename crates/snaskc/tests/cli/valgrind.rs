//! Compiled programs under Valgrind: what they do to memory, and how their work grows.
//!
//! Work is counted in instructions, which the load on the machine does not change.

use std::fs;
use std::path::Path;

use crate::sandbox::{Runnable, Sandbox, is_missing};

const SAMPLE: [&str; 13] = [
    "core/builtins/chop_glue_swap",
    "core/builtins/order",
    "core/builtins/pluck_tuck_packdel",
    "core/builtins/slice",
    "core/console/placeholders_for_numbers",
    "hard/optimiser/appending_spares_earlier_strs",
    "hard/memory/value_outlives_its_variable",
    "hard/numbers/sums_past_64_bits",
    "hard/values/collections_inside_themselves",
    "hard/values/non_ascii_length_and_indexing",
    "core/builtins/clones_in_hot_loops",
    "world/callbacks/lists_that_change_while_looked_at",
    "hard/memory/records_in_cycles_at_the_end",
];

#[test]
fn a_sample_of_programs_touches_only_its_own_memory() {
    if is_missing("valgrind") {
        return;
    }
    let sandbox = Sandbox::new();
    for (name, level) in SAMPLE.into_iter().zip([None, None, Some("-O0")].into_iter().cycle()) {
        if name.starts_with("world/callbacks") && is_missing("python3") {
            continue;
        }
        let program = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests").join(name);
        let mut build = sandbox.snaskc(&["-o", "prog"]);
        build.arg(program.with_extension("snask")).args(level).run().succeeds();
        let mut valgrind = sandbox.command("valgrind");
        // The checking mode finds leaks. Valgrind would read the whole of the huge stack for them.
        valgrind.args(["-q", "--leak-check=no", "./prog"]);
        let ran = valgrind.env("SNASK_CHECK_MEMORY", "1").run();
        ran.prints(&fs::read_to_string(program.with_extension("out")).unwrap());
    }
}

/// Asserts that ten times the `n` takes the program about ten times the instructions.
fn scales_linearly(program: &str) {
    if is_missing("valgrind") {
        return;
    }
    let sandbox = Sandbox::new();
    sandbox.write("prog.snask", format!("grabnum n: int\n{program}\n"));
    sandbox.snaskc(&["prog.snask"]).run().succeeds();
    let [less, more] = ["5000", "50000"].map(|n| instructions(&sandbox, n));
    assert!(more < 14 * less, "{less} instructions, then {more}");
}

fn instructions(sandbox: &Sandbox, input: &str) -> u64 {
    let mut valgrind = sandbox.command("valgrind");
    valgrind.args([
        "--tool=cachegrind",
        "--cache-sim=no",
        "--cachegrind-out-file=counts",
        "./prog",
    ]);
    let ran = valgrind.env_remove("SNASK_CHECK_MEMORY").run_on(input);
    assert_eq!(ran.status, Some(0), "{ran:#?}");
    let counts = String::from_utf8(sandbox.read("counts")).unwrap();
    counts.rsplit_once("summary:").unwrap().1.trim().parse().unwrap()
}

#[test]
fn appending_to_a_str_scales() {
    scales_linearly(
        r#"make log = ""
craft note(i) { set log = log + i + "," }
craft build(count) {
    make text = "€"
    for i in range(count) { set text = text + "ab" }
    back text
}
for i in range(n) { note(i) }
shoo lenof(log), lenof(build(n))"#,
    );
}

#[test]
fn indexing_a_str_beyond_ascii_scales() {
    scales_linearly(
        r#"make total = 0
for text in ["aç" * n, "a€😀" * n] {
    for i in range(lenof(text)) { set total = total + ord(text[i]) }
}
shoo total"#,
    );
}

#[test]
fn keys_in_a_pattern_scale() {
    scales_linearly(
        "for step in [1, 65536, 2 ** 32, 2 ** 61 - 1, 0.5] {
    make d = {}
    for i in range(n) { set d[i * step] = i }
    shoo lenof(d)
}",
    );
}

#[test]
fn emptying_a_dict_scales() {
    scales_linearly(
        "make d = {}
for i in range(n) { set d[tostr(i)] = i; set d[i] = i }
for i in range(n - 1, -1, -1) { pluck(d, i) }
spin lenof(d) > 0 {
    for oldest in d { breaky }
    pluck(d, oldest)
}",
    );
}

#[test]
fn both_ends_of_a_list_scale() {
    scales_linearly(
        "for item in [1, true, none] {
    make xs = []
    for i in range(n) { packadd xs, item; tuck(xs, 0, item) }
    for i in range(n) { packadd xs, pluck(xs, 0) }
    for i in range(n) { tuck(xs, 0, pluck(xs, -1)) }
    for i in range(n) { pluck(xs, 0); pluck(xs, -1) }
}",
    );
}

#[test]
fn making_cycles_beside_a_growing_heap_scales() {
    scales_linearly(
        "make kept = []
for i in range(4 * n) {
    make cycle = [i]
    packadd cycle, cycle
    packadd kept, [kept]
}",
    );
}
