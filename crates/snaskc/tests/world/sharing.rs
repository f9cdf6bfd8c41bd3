//! What the program and Python have in common: input, the environment and the modules' search.

use std::io::Write;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;

use crate::sandbox::{Runnable, Sandbox};
use crate::server::{answer, serve};
use crate::way::{both_ways, both_ways_with};

#[test]
fn a_command_reads_on_from_where_the_program_stopped() {
    needs_python!();
    let source = r#"grab first: str
to use os
to use builtins
os.system("read line; echo command $line")
grab third: str
make fourth = builtins.input()
os.system("read line; echo command $line")
grab sixth: str
os.system("wc -l")
shoo first, third, fourth, sixth
"#;
    // More than a pipe holds, and than the program reads at once.
    let input = format!("1\n2\n3\n4\n5\n6\n{}", "rest\n".repeat(30_000));
    let expected = "command 2\ncommand 5\n30000\n1 3 4 6\n";
    both_ways(source, |way| {
        way.write("input", &input);
        way.script(r#""$@" < input"#).run().prints(expected);
        way.script(r#"cat input | "$@""#).run().prints(expected);
        let (mut ours, theirs) = UnixStream::pair().unwrap();
        let bytes = input.clone().into_bytes();
        std::thread::spawn(move || ours.write_all(&bytes));
        way.program(&[]).stdin(OwnedFd::from(theirs)).run().prints(expected);
    });
}

#[test]
fn readfile_takes_the_rest_of_a_piped_input() {
    both_ways("grab first: str\nreadfile \"/dev/stdin\" to rest\nshoo [first, rest]\n", |way| {
        for input in [&b"a\r\n\xE9\r\nc"[..], b"\xFF\xFEa\0\n\0\xE9\0\n\0c\0"] {
            way.write("input", input);
            way.script(r#"cat input | "$@""#).run().prints("[\"a\", \"é\\nc\"]\n");
        }
    });
}

#[test]
fn python_is_found_from_the_folder_that_the_program_started_in() {
    needs_python!();
    let source = "to use os\nto use importlib\nos.chdir(\"app\")\n\
        shoo importlib.import_module(\"rates\").DOLLAR, os.path.basename(os.path.abspath(\".\"))\n";
    both_ways(source, |way| {
        way.write("modules/rates.py", "DOLLAR = 5.5");
        way.write_executable("modules/python", "#!/bin/sh\nexec python3 \"$@\"");
        let variables = [("SNASK_PYTHON", "modules/python"), ("PYTHONPATH", "modules")];
        way.program(&[]).envs(variables).run().prints("5.5 app\n");
    });
}

#[test]
fn the_input_that_a_program_did_not_take_is_left_for_the_next() {
    both_ways("grab line: str\nshoo [line]\n", |way| {
        way.write("input", "1\n2\n3\n");
        for script in [r#"("$@"; "$@"; cat) < input"#, r#"cat input | ("$@"; "$@"; cat)"#] {
            way.script(script).run().prints("[\"1\"]\n[\"2\"]\n3\n");
        }
    });
}

#[test]
fn a_proxy_that_python_sets_is_used() {
    needs_python!();
    let server = serve(|_, stream| answer(stream, "200 OK", "direct"));
    let proxy = serve(|_, stream| answer(stream, "200 OK", "proxied"));
    let source = "to use os\nto use sys\nshoo httpget(sys.argv[1])\n\
        os.environ.update({http_proxy: sys.argv[2]})\nshoo httpget(sys.argv[1])\n";
    both_ways(source, |way| way.program(&[&server, &proxy]).run().prints("direct\nproxied\n"));
}

#[test]
fn own_modules_win_over_standard_ones_and_those_keep_working() {
    needs_python!();
    let files = [
        ("colorsys.py", "import struct\nWHOSE = 'own ' + struct.WHOSE"),
        ("select.py", "WHOSE = 'own'"),
        ("struct.py", "WHOSE = 'too'"),
    ];
    let source = "to use colorsys\nto use select\nto use subprocess\n\
        shoo colorsys.WHOSE, select.WHOSE, subprocess.getoutput(\"echo standard\")\n";
    both_ways_with(&files, source, |way| way.program(&[]).run().prints("own too own standard\n"));
}

#[test]
fn the_module_beside_the_executable_wins_over_the_one_beside_the_source() {
    needs_python!();
    let sandbox = Sandbox::new();
    sandbox.write("source/rates.py", "DOLLAR = 5.5");
    sandbox.write("source/main.snask", "to use rates\nshoo rates.DOLLAR\n");
    sandbox.write("shipped/notes", "");
    sandbox.snaskc(&["source/main.snask", "-o", "shipped/main"]).run().prints("");
    sandbox.execute("shipped/main").prints("5.5\n");
    sandbox.write("shipped/rates.py", "DOLLAR = 6.25");
    sandbox.execute("shipped/main").prints("6.25\n");
}

#[test]
fn a_path_object_moves_the_program_too() {
    needs_python!();
    let source = "to use os\nto use pathlib\nshoo os.chdir(pathlib.Path(\"inner\")), os.listdir()\n\
        make typed: module = pathlib.Path(\"..\")\nos.chdir(typed)\nshoo exists(\"inner\")\n";
    both_ways(source, |way| {
        way.write("inner/a.txt", "");
        way.program(&[]).run().prints("None [\"a.txt\"]\nTrue\n");
    });
}
