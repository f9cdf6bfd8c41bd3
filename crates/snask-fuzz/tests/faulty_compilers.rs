//! The comparison can fail: shell scripts stand in for compilers that each go wrong in one way.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use snask_testing::Launch;

/// Every program prints `same`, but an optimised one whose source has a loop does what `FAULT` says.
const COMPILER: &str = r#"#!/bin/sh
[ "$1" = interp ] && { echo same; exit; }
action='echo same'
[ -z "$4" ] && grep -q 'range(' "$1" && action=$FAULT
[ "$action" = panic ] && exit 101
printf '#!/bin/sh\n%s\n' "$action" > "$3" && chmod +x "$3"
"#;

/// One test, because a script cannot start while another thread's child still holds it open.
#[test]
fn each_kind_of_fault_is_caught_and_shrunk() {
    let folder = tempfile::tempdir().unwrap();
    let compiler = folder.path().join("snaskc");
    fs::write(&compiler, COMPILER).unwrap();
    fs::set_permissions(&compiler, fs::Permissions::from_mode(0o755)).unwrap();
    let fuzz = |fault: &str, options: &[&str]| {
        let mut command = snask_testing::command(env!("CARGO_BIN_EXE_snask-fuzz"));
        command.args(["--snaskc=snaskc", "--failures=.", "--seeds=8", "--jobs=1"]).args(options);
        let done = command.current_dir(&folder).env("FAULT", fault).finish().unwrap();
        (done.status.code(), String::from_utf8(done.stdout).unwrap())
    };

    let (status, report) = fuzz("echo same", &[]);
    assert!(status == Some(0) && report.starts_with("8 programs agreed"), "{report}");

    for (fault, symptom) in [
        ("echo other", "Differs"),
        ("echo same; exit 1", "Differs"),
        ("echo same; echo oops >&2", "Differs"),
        ("kill $$", "Broken"),
        ("panic", "NotBuilt"),
        ("i=0; while [ $i -lt 500000 ]; do i=$((i + 1)); done; echo same", "Slow"),
        ("kept=$(yes | head -c 60000000); echo same", "Hoards"),
    ] {
        let (status, report) = fuzz(fault, &["--no-shrink"]);
        assert!(status == Some(1) && report.contains(&format!("{symptom}(Optimised)")), "{report}");
    }

    let (_, report) = fuzz("echo other", &[]);
    let (path, _) = report.split_once(':').unwrap();
    let shrunk = fs::read_to_string(folder.path().join(path)).unwrap();
    assert!(shrunk.contains("range(") && shrunk.lines().count() <= 20, "{shrunk}");
}
