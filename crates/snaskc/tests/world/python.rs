//! Python modules that misbehave, and Pythons that are missing or elsewhere.

use std::fs;
use std::io::{BufRead, BufReader, Read};
use std::process::Stdio;

use snask_testing::Launch;

use crate::sandbox::{Runnable, Sandbox, listing};
use crate::way::{Way, both_ways, both_ways_with};

const UNRULY: &str = r#"
import atexit, os, subprocess, sys, threading, time

def noisy():
    print("print", end=" ")
    os.write(1, b"descriptor ")
    subprocess.run(["sh", "-c", "cat; echo child"])
    print("warning", file=sys.stderr)
    return "é"

def ask(): return input("name? ")
def read_all(): return sys.stdin.read()
def exits(): sys.exit(3)
def vanishes(): os._exit(7)
def is_killed(): os.kill(os.getpid(), 9)
def closes_all(): os.closerange(3, 256)

def is_killed_after_forking():
    waiting, held = os.pipe()
    if os.fork() == 0:
        os.close(held)
        os.read(waiting, 1)
        os._exit(0)
    is_killed()

def returns_twice():
    if child := os.fork():
        os.waitpid(child, 0)
    return child > 0

def floods():
    while True: print("line")

def sleeps():
    print("asleep")
    time.sleep(600)

def lingers():
    threading.Thread(target=time.sleep, args=[600]).start()

def saves_at_exit():
    atexit.register(lambda: open("saved", "w").write("all"))
"#;

fn with_unruly(source: &str, test: impl Fn(&Way) + Sync) {
    both_ways_with(&[("unruly.py", UNRULY)], &format!("to use unruly\n{source}"), test);
}

/// Calls the function that its argument names.
const CALL: &str =
    "to use sys\nto use operator\nshoo operator.methodcaller(sys.argv[1]).__call__(unruly)\n";

#[test]
fn whatever_a_module_prints_appears_in_order() {
    needs_python!();
    with_unruly("shoo \"before\"\nshoo unruly.noisy()\n", |way| {
        let ran = way.program(&[]).env("LC_ALL", "C").run();
        assert_eq!(ran.output, "before\nprint descriptor child\né\n");
        assert_eq!((ran.status, ran.errors.as_str()), (Some(0), "warning\n"));
        assert!(!listing(&way.path("app")).contains(&"__pycache__".into()));
    });
}

#[test]
fn a_module_shares_the_programs_input() {
    needs_python!();
    let source = "grab a: str\nshoo unruly.ask()\ngrab b: str\nshoo [a, b, unruly.read_all()]\n";
    with_unruly(source, |way| {
        let ran = way.program(&[]).run_on("1\nZé\r\n3\n4\n5\n");
        ran.prints("name? Zé\n[\"1\", \"3\", \"4\\n5\\n\"]\n");
        way.program(&[]).run_on("1\n").fails(1, &["[python]", "EOFError", "unruly.py:"]);
    });
    with_unruly("shoo [unruly.read_all()]\n", |way| {
        way.script(r#""$@" <&-"#).run().prints("[\"\"]\n");
    });
}

#[test]
fn a_python_that_ends_is_an_error() {
    needs_python!();
    with_unruly(CALL, |way| {
        for (function, how) in [
            ("exits", "SystemExit: 3"),
            ("vanishes", "status 7"),
            ("is_killed", "signal 9"),
            ("is_killed_after_forking", "signal 9"),
            ("closes_all", "without answering"),
        ] {
            way.program(&[function]).run().fails(1, &["[python]", how, "main.snask:4"]);
        }
        way.program(&["returns_twice"]).run().prints("True\n");
    });
}

#[test]
fn a_closed_pipe_ends_both_quietly() {
    needs_python!();
    with_unruly(CALL, |way| way.script(r#""$@" floods | head -n 1"#).run().prints("line\n"));
}

/// Python holds the output open, so reading that to its end shows that Python is gone.
#[test]
fn python_ends_with_the_program() {
    needs_python!();
    with_unruly(CALL, |way| {
        way.program(&["saves_at_exit"]).run().prints("None\n");
        assert_eq!(way.read("saved"), b"all");
        way.program(&["lingers"]).run().prints("None\n");

        let mut program = way.program(&["sleeps"]).stdout(Stdio::piped()).launch().unwrap();
        let (mut output, mut text) =
            (BufReader::new(program.stdout.take().unwrap()), String::new());
        output.read_line(&mut text).unwrap();
        program.kill().and_then(|()| program.wait()).unwrap();
        output.read_to_string(&mut text).unwrap();
        assert_eq!(text, "asleep\n");
    });
}

#[test]
fn python_is_needed_only_when_it_is_used() {
    let source = "to use math\nmake m = math\nshoo m.sqrt(math.pi * 0)\nshoo math.tau\n";
    both_ways(source, |way| {
        for (python, reason) in [("no-such-python", "`no-such-python`"), ("false", "status 1")] {
            let ran = way.program(&[]).env("SNASK_PYTHON", python).run();
            ran.fails(1, &["[python]", reason, "SNASK_PYTHON", "main.snask:4"]);
            assert_eq!(ran.output, "0.0\n");
        }
    });
}

#[test]
fn files_in_the_working_folder_do_not_pass_for_modules() {
    needs_python!();
    both_ways("to use statistics\nshoo statistics.median([1, 5, 2])\n", |way| {
        for name in ["struct.py", "typing.py", "statistics.py", "__future__.py"] {
            way.write(name, "raise SystemExit('the wrong file')");
        }
        way.program(&[]).run().prints("2\n");
    });
}

#[test]
fn a_package_in_a_virtual_environment_is_found() {
    needs_python!();
    let sandbox = Sandbox::new();
    let install = r#"python3 -m venv --without-pip env && cd env/lib/python*/site-packages &&
        mkdir shop && touch shop/__init__.py && echo 'TOTAL = 12' > shop/cart.py"#;
    sandbox.shell(install).run().prints("");
    sandbox.write("main.snask", "to use \"shop.cart\"\nshoo cart.TOTAL\n");
    for command in ["interp", "run"] {
        let mut snaskc = sandbox.snaskc(&[command, "main.snask"]);
        assert!(snaskc.run().errors.starts_with("error[library-not-found]"));
        snaskc.env("SNASK_PYTHON", sandbox.path("env/bin/python")).run().prints("12\n");
    }
}

#[test]
fn a_module_may_move_with_the_executable() {
    needs_python!();
    let sandbox = Sandbox::new();
    sandbox.write("old/rates.py", "DOLLAR = 5.5");
    sandbox.write("old/main.snask", "to use rates\nshoo rates.DOLLAR\n");
    sandbox.snaskc(&["old/main.snask", "-o", "old/main"]).run().prints("");
    fs::rename(sandbox.path("old"), sandbox.path("new")).unwrap();
    sandbox.execute("new/main").prints("5.5\n");
    fs::remove_file(sandbox.path("new/rates.py")).unwrap();
    sandbox.execute("new/main").fails(1, &["[python]", "No module named 'rates'"]);
}
