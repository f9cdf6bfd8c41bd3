//! `readfile`, `writefile` and `os`, against what a real disk holds.

use std::fs::{self, Permissions};
use std::io::Read;
use std::os::unix::fs::{FileTypeExt, PermissionsExt, symlink};

use crate::sandbox::{Runnable, Sandbox, listing};
use crate::way::both_ways;

const READ: &str = "to use sys\nreadfile sys.argv[1] to text\nshoo [text]\n";
const WRITE: &str = "to use sys\nwritefile sys.argv[1] with sys.argv[2]\n";

#[test]
fn every_ordinary_encoding_reads_the_same() {
    let text = "nome;preço\r\n“pão”;3 €\r\n";
    let units = || [0xFEFF].into_iter().chain(text.encode_utf16());
    let forms = [
        text.replace('\r', "").into_bytes(),
        text.replace('\n', "").into_bytes(),
        text.into(),
        format!("\u{FEFF}{text}").into(),
        units().flat_map(u16::to_le_bytes).collect(),
        units().flat_map(u16::to_be_bytes).collect(),
        b"nome;pre\xE7o\r\n\x93p\xE3o\x94;3 \x80\r\n".into(),
    ];
    both_ways(READ, |way| {
        for form in &forms {
            way.write("preços (1).csv", form);
            way.program(&["preços (1).csv"]).run().prints("[\"nome;preço\\n“pão”;3 €\\n\"]\n");
        }
    });
}

#[test]
fn reading_names_the_path_and_the_reason() {
    both_ways(READ, |way| {
        way.program(&["app"]).run().fails(1, &["[file]", "`app`", "is a folder"]);
        way.program(&["hello.snask/x"]).run().fails(1, &["[file]", "not a folder"]);
        way.program(&["dados\novos.txt"]).run().fails(1, &["no such file", "with `/`"]);
        way.program(&[&"x".repeat(300)]).run().fails(1, &["[file]", "too long"]);
        let in_portuguese = way.program(&["falta"]).env("SNASK_LANG", "pt-BR").run();
        in_portuguese.fails(1, &["erro[file]", "`falta`", "não existe"]);
    });
}

#[test]
fn a_pipe_is_read_to_its_end_and_an_endless_device_to_the_limit() {
    both_ways(READ, |way| {
        way.script(r#"(echo a; echo b) | "$@" /dev/stdin"#).run().prints("[\"a\\nb\\n\"]\n");
        way.script(r#"ulimit -v 2000000; "$@" /dev/zero"#).run().fails(1, &["[too-large]"]);
    });
}

#[test]
fn a_file_is_replaced_whole_and_keeps_its_mode() {
    both_ways(WRITE, |way| {
        way.write("data/notes", "old");
        fs::set_permissions(way.path("data/notes"), Permissions::from_mode(0o640)).unwrap();
        let mut reader = fs::File::open(way.path("data/notes")).unwrap();
        way.program(&["data/notes", "new"]).run().prints("");

        let mut seen = String::new();
        reader.read_to_string(&mut seen).unwrap();
        assert_eq!((seen.as_str(), &way.read("data/notes")[..]), ("old", &b"new"[..]));
        assert_eq!(
            fs::metadata(way.path("data/notes")).unwrap().permissions().mode() & 0o777,
            0o640
        );
        assert_eq!(listing(&way.path("data")), ["notes"]);
    });
}

#[test]
fn a_new_file_follows_the_umask_and_may_have_the_longest_name() {
    both_ways(WRITE, |way| {
        let name = "n".repeat(255);
        way.script(&format!(r#"umask 027; "$@" {name} text"#)).run().prints("");
        assert_eq!(fs::metadata(way.path(&name)).unwrap().permissions().mode() & 0o777, 0o640);
    });
}

#[test]
fn symlinks_are_followed_even_to_a_file_that_is_not_there_yet() {
    both_ways(WRITE, |way| {
        symlink("app/second", way.path("first")).unwrap();
        symlink("target", way.path("app/second")).unwrap();
        for text in ["created", "replaced"] {
            way.program(&["first", text]).run().prints("");
            assert_eq!(way.read("app/target"), text.as_bytes());
            assert!(way.path("first").is_symlink() && way.path("app/second").is_symlink());
        }
        symlink("loop", way.path("loop")).unwrap();
        way.program(&["loop", "x"]).run().fails(1, &["[file]", "`loop`"]);
    });
}

#[test]
fn a_failed_write_leaves_everything_as_it_was() {
    both_ways(WRITE, |way| {
        way.write("data/notes", "old");
        for name in ["data/notes", "data/new"] {
            let script = format!(r#"ulimit -f 1; "$@" {name} {}"#, "x".repeat(5000));
            way.script(&script).run().fails(1, &["[file]", name, "larger than"]);
        }
        way.program(&["data", "x"]).run().fails(1, &["[file]", "is a folder"]);
        way.program(&["data/new/", "x"]).run().fails(1, &["[file]", "data/new/"]);
        way.program(&["", "x"]).run().fails(1, &["[file]", "no such file"]);
        assert_eq!(way.read("data/notes"), b"old");
        assert_eq!(listing(&way.path("data")), ["notes"]);
    });
}

#[test]
fn a_named_pipe_is_written_to_and_not_replaced() {
    both_ways(WRITE, |way| {
        way.script(r#"mkfifo pipe; cat pipe & "$@" pipe text; wait"#).run().prints("text");
        assert!(fs::metadata(way.path("pipe")).unwrap().file_type().is_fifo());
    });
}

#[test]
fn writing_to_standard_output_keeps_the_order() {
    both_ways("shoo 1\nwritefile \"/dev/stdout\" with \"2\\n\"\nshoo 3\n", |way| {
        way.program(&[]).run().prints("1\n2\n3\n");
        way.script(r#""$@" > log; cat log"#).run().prints("1\n2\n3\n");
    });
}

#[test]
fn writing_to_a_standard_output_that_nobody_reads_ends_quietly() {
    both_ways("loopy: writefile \"/dev/stdout\" with \"y\\n\"\n", |way| {
        way.script(r#"("$@"; echo $? > status) | head -n 1; cat status"#).run().prints("y\n0\n");
    });
}

#[test]
fn snaskc_appends_to_a_standard_stream_that_is_named_as_its_output() {
    let sandbox = Sandbox::new();
    let tree = sandbox.snaskc(&["hello.snask", "--emit", "ast"]).run().succeeds();
    for output in ["/dev/stdout >>", "/dev/stderr 2>>", "/dev/fd/7 7>>"] {
        let script =
            format!(r#"echo old > log; "$0" hello.snask --emit ast -o {output} log; cat log"#);
        sandbox.shell(&script).run().prints(&format!("old\n{tree}"));
    }
}

#[test]
fn arguments_and_the_environment_arrive_as_typed() {
    let source = "to use os\nto use sys\nshoo slice(sys.argv, 1), [os.getenv(\"CIDADE\"), os.getenv(\"\")]\n";
    both_ways(source, |way| {
        let ran = way.program(&["a b", "", "--é"]).env("CIDADE", "São Luís").run();
        ran.prints("[\"a b\", \"\", \"--é\"] [\"São Luís\", None]\n");
    });
}
