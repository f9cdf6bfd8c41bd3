//! Programs that are ended from outside, and the data that must survive it.

use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, io, thread};

use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use snask_testing::{Launch, Running};

use crate::sandbox::{Ran, Runnable};
use crate::way::{Way, both_ways, both_ways_with};

const ENDING: [Signal; 3] = [Signal::INT, Signal::TERM, Signal::HUP];

/// Starts the command in a group of its own, and waits until it has made the folder `ready`.
fn start(way: &Way, command: &mut Command) -> Running {
    let command = command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.launch().unwrap();
    while fs::remove_dir(way.path("ready")).is_err() {
        assert!(child.try_wait().unwrap().is_none(), "{:?}", child.wait_with_output());
        thread::sleep(Duration::from_millis(10));
    }
    child
}

/// Asserts that the signal was its end and that it complained of nothing, and gives its output.
#[track_caller]
fn output_on(signal: Signal, child: Running) -> String {
    let output = child.wait_with_output().unwrap();
    let ended_by = output.status.signal();
    let ran = Ran::from(output);
    assert_eq!((ended_by, ran.errors.as_str()), (Some(signal.as_raw()), ""));
    ran.output
}

#[test]
fn each_ending_signal_flushes_the_output_even_if_it_comes_twice() {
    both_ways("to use os\nshoo \"so far\"\nos.mkdir(\"ready\")\nloopy {}\n", |way| {
        for signal in ENDING {
            let child = start(way, &mut way.program(&[]));
            kill_process(Pid::from_child(&child), signal).unwrap();
            kill_process_group(Pid::from_child(&child), signal).unwrap();
            assert_eq!(output_on(signal, child), "so far\n");
        }
    });
}

#[test]
fn a_signal_that_was_ignored_stays_ignored() {
    both_ways("to use os\nos.mkdir(\"ready\")\nspin not exists(\"go\") {}\nshoo 1\n", |way| {
        let child = start(way, &mut way.script(r#"trap "" HUP; exec "$@""#));
        kill_process(Pid::from_child(&child), Signal::HUP).unwrap();
        way.write("go", "");
        Ran::from(child.wait_with_output().unwrap()).prints("1\n");
    });
}

#[test]
fn a_program_whose_output_nobody_reads_can_be_ended() {
    both_ways("to use os\nos.mkdir(\"ready\")\nshoo \"x\" * 10_000_000\n", |way| {
        for signal in ENDING {
            let mut child = start(way, &mut way.program(&[]));
            // Once one byte has come, the program is inside a write that cannot end.
            io::Read::read_exact(child.stdout.as_mut().unwrap(), &mut [0]).unwrap();
            kill_process(Pid::from_child(&child), signal).unwrap();
            assert_eq!(child.wait().unwrap().signal(), Some(signal.as_raw()));
        }
    });
}

const DIARY: &str = r#"
import atexit, os, time

def wait():
    try:
        os.mkdir("ready")
        time.sleep(600)
    finally:
        time.sleep(0.5)
        print("finally")

atexit.register(print, "at exit")
"#;

#[test]
fn python_saves_its_files_however_the_program_is_asked_to_end() {
    needs_python!();
    let source = r#"to use builtins
to use diary
to use os
to use sys
make file = builtins.open("notes", "w")
file.write("kept" + tostr(diary.__name__))
when sys.argv[1] is "busy": diary.wait()
os.mkdir("ready")
snooze 600
file.close()
"#;
    type Send = fn(Pid, Signal) -> rustix::io::Result<()>;
    let endings: [(Send, Signal); 3] = [
        (kill_process_group, Signal::INT),
        (kill_process_group, Signal::HUP),
        (kill_process, Signal::TERM),
    ];
    both_ways_with(&[("diary.py", DIARY)], source, |way| {
        for (state, last_words) in [("idle", "at exit\n"), ("busy", "finally\nat exit\n")] {
            for (send, signal) in endings {
                let mut child = start(way, &mut way.program(&[state]));
                send(Pid::from_child(&child), signal).unwrap();
                child.wait().unwrap();
                assert_eq!(way.read("notes"), b"keptdiary", "{state} {signal:?}");
                assert_eq!(output_on(signal, child), last_words);
            }
        }
    });
}

#[test]
fn an_endless_thread_costs_python_none_of_its_data() {
    needs_python!();
    let module = "import atexit, threading, time\nlog = open('log', 'w')\n\
        threading.Thread(target=time.sleep, args=[600]).start()\n\
        atexit.register(log.write, ' and the end')\n";
    both_ways_with(&[("app.py", module)], "to use app\napp.log.write(\"the start\")\n", |way| {
        way.program(&[]).run().prints("");
        assert_eq!(way.read("log"), b"the start and the end");
    });
}
