//! What a program finds around it on Windows.

use crate::authority::Authority;
use crate::sandbox::{Runnable, Sandbox};
use crate::server::{FETCH, answer, serve};

#[test]
fn arguments_and_file_names_keep_their_accents() {
    let sandbox = Sandbox::new();
    let source =
        "to use os\nto use sys\nwritefile sys.argv[1] with \"a\\nb\"\nshoo os.listdir(\"aula\")\n";
    sandbox.write("aula/lição €.txt", "old");
    for words in sandbox.both_ways(source) {
        sandbox.wine(&[]).args(words).arg("aula\\lição €.txt").run().prints("[\"lição €.txt\"]\n");
        assert_eq!(sandbox.read("aula/lição €.txt"), b"a\nb");
    }
}

#[test]
fn a_file_that_another_program_holds_stays_whole() {
    let sandbox = Sandbox::new();
    sandbox.write("held.txt", "old");
    let source = "to use builtins\nmake held = builtins.open(\"held.txt\")\n\
                  writefile \"held.txt\" with \"new\"\nheld.close()\n";
    for words in sandbox.both_ways(source) {
        sandbox.wine(&[]).args(words).run().fails(1, &["[file]", "another program has it open"]);
        assert_eq!(sandbox.read("held.txt"), b"old");
    }
    sandbox.holds_only(&["held.txt", "hello.snask", "main.exe", "main.snask"]);
}

#[test]
fn a_stack_that_overflows_gives_an_error_with_its_trace() {
    let sandbox = Sandbox::new();
    // Each call keeps so many values that the stack ends before the count of calls does.
    let names = Vec::from_iter((0..1200).map(|it| format!("v{it}")));
    let made = String::from_iter(names.iter().map(|it| format!("    make {it} = n + 1\n")));
    let source =
        format!("craft dive(n):\n{made}    back dive(n) + {}\nshoo dive(1)\n", names.join(" + "));
    sandbox.write("main.snask", source);
    sandbox.snaskc_exe(&["main.snask", "-O0"]).run().prints("");
    sandbox.wine(&["main.exe"]).run().fails(1, &["[too-deep]", "in craft `dive`"]);
}

#[test]
fn a_program_called_python_does_not_take_itself_for_python() {
    let sandbox = Sandbox::new();
    // If it does, its arguments end it before it can start a third.
    let source = "to use sys\nwhen lenof(sys.argv) > 1: exit()\nshoo sys.platform\n";
    sandbox.write("python.snask", source);
    sandbox.snaskc_exe(&["python.snask"]).run().prints("");
    sandbox.batch(&["set PATH=%CD%;%PATH%", "python.exe"]).run().prints("win32\n");
    let ran = sandbox.batch(&["set PATH=%CD%", "python.exe"]).run();
    assert!(ran.errors.contains("[python]") && ran.errors.contains("py.exe"), "{ran:?}");
}

#[test]
fn a_server_is_reached() {
    let sandbox = Sandbox::new();
    let url = serve(|_, stream| answer(stream, "200 OK", "Olá"));
    for words in sandbox.both_ways(FETCH) {
        sandbox.wine(&[]).args(words).arg(&url).env("no_proxy", "*").run().prints("Olá\n");
    }
}

/// Python that adds `root.pem` to the user's store of roots. 1 is the encoding, X.509, and 4 means
/// adding even if the name is taken.
const TRUST_THE_ROOT: &str = "\
import ctypes, ssl
root = ssl.PEM_cert_to_DER_cert(open('root.pem').read())
crypt32 = ctypes.windll.crypt32
crypt32.CertOpenSystemStoreW.restype = ctypes.c_void_p
store = ctypes.c_void_p(crypt32.CertOpenSystemStoreW(None, 'ROOT'))
assert crypt32.CertAddEncodedCertificateToStore(store, 1, root, len(root), 4, None)
assert crypt32.CertCloseStore(store, 0)
";

#[test]
fn https_trusts_the_roots_in_the_store_of_the_system() {
    let sandbox = Sandbox::new();
    let (ours, stranger) = (Authority::new("ours"), Authority::new("stranger"));
    sandbox.write("root.pem", ours.pem());
    sandbox.write("trust.py", TRUST_THE_ROOT);
    sandbox.wine(&["python", "trust.py"]).run().prints("");
    for words in sandbox.both_ways(FETCH) {
        let get = |authority: &Authority| {
            let mut command = sandbox.wine(&[]);
            command.args(&words).arg(authority.server("127.0.0.1", 4000)).env("no_proxy", "*");
            command.env_remove("SSL_CERT_FILE").env_remove("SSL_CERT_DIR").run()
        };
        get(&ours).prints("secret\n");
        get(&stranger).fails(1, &["[http]", "not from an authority"]);
    }
}

#[test]
fn the_display_language_chooses_portuguese() {
    let sandbox = Sandbox::new();
    sandbox.both_ways("make zero = 0\nshoo 1 / zero\n");
    for command in ["main.exe", "%SNASKC% interp main.snask"] {
        // Wine takes its display language from `LC_ALL`, which the program must not see.
        let lines = ["set LC_ALL=", "set LANG=", "set SNASK_LANG=", command, "exit %ERRORLEVEL%"];
        let run_in = |locale| sandbox.batch(&lines).env("LC_ALL", locale).run();
        run_in("pt_BR.UTF-8").fails(1, &["por zero"]);
        run_in("en_US.UTF-8").fails(1, &["by zero"]);
    }
}
