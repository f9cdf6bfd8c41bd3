//! Finding files: beside the program, through symlinks, and by names in old encodings.

use std::ffi::OsStr;
use std::fs;
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::symlink;

use crate::sandbox::{Runnable, Sandbox};
use crate::way::{both_ways, both_ways_with};

/// A program in `real`, which `bin/main.snask` and `bin/main` link to.
fn linked(source: &str, files: &[(&str, &str)]) -> Sandbox {
    let sandbox = Sandbox::new();
    for (name, text) in files.iter().chain(&[("main.snask", source)]) {
        sandbox.write(&format!("real/{name}"), text);
    }
    fs::create_dir(sandbox.path("bin")).unwrap();
    for name in ["main.snask", "main"] {
        symlink(format!("../real/{name}"), sandbox.path("bin").join(name)).unwrap();
    }
    sandbox.snaskc(&["bin/main.snask", "-o", "real/main"]).run().prints("");
    sandbox
}

fn prints_every_way(sandbox: &Sandbox, expected: &str) {
    sandbox.execute("bin/main").prints(expected);
    for command in ["interp", "run", "run"] {
        sandbox.snaskc(&[command, "bin/main.snask"]).run().prints(expected);
    }
}

#[test]
fn beside_names_the_programs_real_folder_wherever_it_works() {
    let source = "to use os\nos.chdir(\"/\")\nreadfile beside(\"dados/a.txt\") to text\n\
        shoo text, beside(\"b\"), os.getenv(\"SNASK_MAIN_FOLDER\")\n";
    let sandbox = linked(source, &[("dados/a.txt", "olá")]);
    let folder = fs::canonicalize(sandbox.path("real")).unwrap();
    prints_every_way(&sandbox, &format!("olá {}/b None\n", folder.display()));

    fs::rename(&folder, folder.with_file_name("moved")).unwrap();
    let expected = format!("olá {}/b None\n", folder.with_file_name("moved").display());
    sandbox.execute("moved/main").prints(&expected);
}

#[test]
fn the_error_names_beside_only_when_the_file_is_there() {
    both_ways_with(&[("a.txt", "")], "to use sys\nreadfile sys.argv[1] to text\n", |way| {
        way.program(&["a.txt"]).run().fails(1, &["[file]", "`beside(\"a.txt\")`"]);
        let ran = way.program(&["b.txt"]).run();
        ran.fails(1, &["[file]", "`exists(path)`"]);
    });
}

#[test]
fn a_script_behind_a_symlink_finds_what_is_beside_its_target() {
    needs_python!();
    let files = [("libs/util.snask", "make n = 1\n"), ("rates.py", "DOLLAR = 5.5")];
    let sandbox = linked("to use util\nto use rates\nshoo n, rates.DOLLAR\n", &files);
    prints_every_way(&sandbox, "1 5.5\n");
    sandbox.write("bin/util.snask", "make n = 2\n");
    sandbox.snaskc(&["interp", "bin/main.snask"]).run().prints("2 5.5\n");
}

#[test]
fn a_name_in_windows_1252_can_be_used_again() {
    let source = r#"to use os
to use sys
readfile sys.argv[1] to text
shoo sys.argv[1], text
make folder = os.listdir("old")[0]
os.chdir("old/" + folder)
for name in os.listdir():
    make path = os.getcwd() + "/" + name
    readfile path to text
    writefile name with text + "!"
    readfile name to text
    shoo folder, name, text, lenof(os.listdir())
    os.remove(path)
writefile "é novo" with ""
"#;
    both_ways(source, |way| {
        let folder = way.path("").join(OsStr::from_bytes(b"old/li\xE7\xF5es"));
        fs::create_dir_all(&folder).unwrap();
        for name in [&b"caf\xE9 \x80"[..], "pão".as_bytes()] {
            fs::write(folder.join(OsStr::from_bytes(name)), "text").unwrap();
        }
        let argument = OsStr::from_bytes(b"old/li\xE7\xF5es/p\xC3\xA3o");
        let ran = way.program(&[]).arg(argument).run();
        ran.prints("old/lições/pão text\nlições café € text! 2\nlições pão text! 1\n");
        assert_eq!(crate::sandbox::listing(&folder), ["é novo"]);
    });
}

#[test]
fn a_name_in_windows_1252_that_python_finds_can_be_read() {
    needs_python!();
    let source = "to use glob\nmake name = glob.glob(\"caf*\")[0]\nreadfile name to text\n\
        shoo name, text\n";
    both_ways(source, |way| {
        fs::write(way.path("").join(OsStr::from_bytes(b"caf\xE9 \x80")), "text").unwrap();
        way.program(&[]).run().prints("café € text\n");
    });
}

#[test]
fn a_program_without_python_is_the_same_from_any_folder() {
    let sandbox = Sandbox::new();
    let build = |folder: &str| {
        let source = "to use math\nto use os\nshoo math.sqrt(2), os.getcwd(), beside(\"a\")\n";
        sandbox.write(&format!("{folder}/main.snask"), source);
        sandbox.snaskc(&["main.snask"]).current_dir(sandbox.path(folder)).run().prints("");
        sandbox.read(&format!("{folder}/main"))
    };
    assert!(build("here") == build("somewhere/else"));
}
