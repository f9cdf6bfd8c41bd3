//! The memory that compiled programs take.

use std::fs;

use crate::sandbox::{Runnable, Sandbox};

/// The most memory that the program ever held, which it asks the system for as it ends.
fn peak_in_megabytes(program: &str, options: &[&str]) -> usize {
    let sandbox = Sandbox::new();
    let report = "readfile \"/proc/self/status\" to status\nshoo status";
    sandbox.write("prog.snask", format!("{program}\n{report}\n"));
    sandbox.snaskc(&["prog.snask"]).args(options).run().succeeds();
    let status = sandbox.command("./prog").env_remove("SNASK_CHECK_MEMORY").run().succeeds();
    let mut words = status.split_whitespace().skip_while(|&word| word != "VmHWM:");
    words.nth(1).unwrap().parse::<usize>().unwrap() >> 10
}

#[test]
fn five_million_dropped_cycles_take_little_memory() {
    let program = r#"for round in range(5_000_000):
        make list = [round]
        make dict = {"list": list}
        packadd list, dict
        packadd list, list
        set dict["self"] = dict"#;
    assert!(peak_in_megabytes(program, &[]) < 16);
}

#[test]
fn a_queue_and_a_cache_take_memory_for_what_they_hold_now() {
    let program = "make queue = range(100)\nmake cache = {}
for n in range(100, 5_000_000):
        packadd queue, n
        set cache[n] = tostr(n)
        make oldest = pluck(queue, 0)
        when finds(cache, oldest): pluck(cache, oldest)";
    assert!(peak_in_megabytes(program, &[]) < 16);
}

/// Each of these programs builds 100 MB or more, of which it can reach a few kilobytes at a time.
#[test]
fn what_no_variable_can_reach_is_freed_however_the_program_is_compiled() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/hard/reclaimed");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for path in paths.filter(|path| path.extension().is_some_and(|it| it == "snask")) {
        for options in [&[][..], &["-O0"], &["-g"]] {
            let peak = peak_in_megabytes(&fs::read_to_string(&path).unwrap(), options);
            assert!(peak < 32, "{} took {peak} MB with {options:?}", path.display());
        }
    }
}
