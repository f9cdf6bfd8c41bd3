//! Full disks, closed pipes, Ctrl-C, unsafe folders, and many compilers at once.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, Output, Stdio};
use std::thread;
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process_group};
use snask_testing::{Launch, Running};

use crate::sandbox::{HELLO, Ran, Runnable, Sandbox};

fn start(command: &mut Command) -> Running {
    command.stdout(Stdio::piped()).stderr(Stdio::piped()).launch().unwrap()
}

/// Does as a terminal does on Ctrl-C, once the command has made the file `ready`.
pub fn interrupt_when_ready(sandbox: &Sandbox, command: &mut Command) -> Output {
    let mut child = start(command.process_group(0));
    while !sandbox.path("ready").exists() {
        assert!(child.try_wait().unwrap().is_none(), "{:?}", child.wait_with_output());
        thread::sleep(Duration::from_millis(10));
    }
    kill_process_group(Pid::from_child(&child), Signal::INT).unwrap();
    let output = child.wait_with_output().unwrap();
    fs::remove_file(sandbox.path("ready")).unwrap();
    output
}

#[test]
fn a_full_standard_output_is_an_error() {
    let sandbox = Sandbox::new();
    for arguments in ["run hello.snask", "interp hello.snask", "hello.snask --emit ast", "--help"] {
        let ran = sandbox.shell(&format!(r#""$0" {arguments} > /dev/full"#)).run();
        ran.fails(1, &["[file]"]);
    }
}

/// A limit on the size of files stands in for the disk.
#[test]
fn a_full_disk_is_an_error_that_loses_nothing() {
    let sandbox = Sandbox::new();
    sandbox.snaskc(&["hello.snask"]).run().prints("");
    sandbox.shell(r#"ulimit -f 8; "$0" hello.snask"#).run().fails(1, &["[file]"]);
    sandbox.execute("hello").prints(HELLO);
    sandbox.holds_only(&["hello", "hello.snask"]);
}

#[test]
fn a_closed_pipe_ends_a_program_quietly() {
    let sandbox = Sandbox::new();
    sandbox.write("yes.snask", "loopy: shoo \"y\"\n");
    for command in ["run", "interp"] {
        let mut child = start(&mut sandbox.snaskc(&[command, "yes.snask"]));
        drop(child.stdout.take());
        Ran::from(child.wait_with_output().unwrap()).prints("");
    }
}

#[test]
fn ctrl_c_flushes_what_a_program_has_printed() {
    let sandbox = Sandbox::new();
    let program = "to use os\nshoo \"so far\"\nos.rename(\"spin.snask\", \"ready\")\nloopy {}\n";
    for command in ["run", "interp"] {
        sandbox.write("spin.snask", program);
        let ended = interrupt_when_ready(&sandbox, &mut sandbox.snaskc(&[command, "spin.snask"]));
        assert_eq!(ended.status.signal(), Some(Signal::INT.as_raw()));
        assert_eq!(ended.stdout, b"so far\n");
    }
    sandbox.holds_only(&["hello.snask"]);
}

#[test]
fn ctrl_c_during_a_link_leaves_no_files() {
    let sandbox = Sandbox::new();
    sandbox.write("cc.sh", ": > ready; exec sleep 60");
    let ended =
        interrupt_when_ready(&sandbox, sandbox.snaskc(&["hello.snask"]).env("CC", "sh cc.sh"));
    assert!(!ended.status.success());
    sandbox.holds_only(&["cc.sh", "hello.snask"]);
}

#[test]
fn another_folder_serves_when_the_temporary_one_cannot() {
    let sandbox = Sandbox::new();
    let mut build = sandbox.snaskc(&["hello.snask"]);
    build.env("CC", "cc").env("TMPDIR", sandbox.path("gone")).run().prints("");
    sandbox.execute("hello").prints(HELLO);
}

#[test]
fn objects_are_linked_only_from_where_no_other_user_can_reach() {
    let sandbox = Sandbox::new();
    sandbox.write("cc.sh", r#"stat -c '%a %n' "$(dirname "$1")" > folder; exec cc "$@""#);
    let folder_used = |mode| {
        fs::set_permissions(sandbox.temporary(), Permissions::from_mode(mode)).unwrap();
        sandbox.snaskc(&["hello.snask"]).env("CC", "sh cc.sh").run().prints("");
        String::from_utf8(sandbox.read("folder")).unwrap()
    };
    let inside = format!("700 {}/", sandbox.temporary().display());
    assert!(folder_used(0o1777).starts_with(&inside));
    // Without the sticky bit, anyone could swap our folder for theirs.
    let elsewhere = folder_used(0o777);
    assert!(elsewhere.starts_with("700 ") && !elsewhere.starts_with(&inside), "{elsewhere}");
}

#[test]
fn many_compilers_share_an_output_and_a_cache() {
    let sandbox = Sandbox::new();
    let jobs = [(&["hello.snask"][..], ""), (&["run", "hello.snask"], HELLO)].repeat(6);
    let children: Vec<_> =
        jobs.iter().map(|(words, _)| start(&mut sandbox.snaskc(words))).collect();
    for (child, (_, output)) in children.into_iter().zip(jobs) {
        Ran::from(child.wait_with_output().unwrap()).prints(output);
    }
    sandbox.execute("hello").prints(HELLO);
    sandbox.holds_only(&["hello", "hello.snask"]);
}
