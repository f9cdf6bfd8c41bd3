//! `snaskc explain`, and the programs that it shows.

use std::io::{BufRead, BufReader, Write};
use std::net::{SocketAddr, TcpListener};
use std::thread;

use snask_source::Code;

use crate::sandbox::{Runnable, Sandbox, is_missing};

/// The server that the explanation of `http` asks the reader to start.
const READERS_SERVER: &str = "localhost:8000";

fn serve() -> SocketAddr {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    thread::spawn(move || {
        for mut stream in listener.incoming().flatten() {
            BufReader::new(&stream).lines().map_while(Result::ok).find(String::is_empty);
            stream.write_all(b"HTTP/1.1 200 OK\r\nContent-Length: 2\r\n\r\nok").unwrap();
        }
    });
    address
}

/// The indented paragraphs.
fn programs(explanation: &str) -> Vec<String> {
    let unindented = |paragraph: &str| {
        paragraph.lines().map(|line| Some(format!("{}\n", line.strip_prefix("    ")?))).collect()
    };
    explanation.split("\n\n").filter_map(unindented).collect()
}

fn every_code_has_a_wrong_and_a_right_program(lang: &str) {
    let (sandbox, server) = (Sandbox::new(), serve().to_string());
    let snaskc = |arguments: &[&str]| {
        let mut command = sandbox.snaskc(arguments);
        command.env("SNASK_LANG", lang).env("NO_PROXY", "*").env("no_proxy", "*");
        command.run_on("Ana\n\n")
    };
    let can_run = |&&code: &&Code| code != Code::Python || !is_missing("python3");
    for code in Code::ALL.iter().filter(can_run).map(|code| code.name()) {
        let programs = programs(&snaskc(&["explain", code]).succeeds());
        let [wrong, right] = <[String; 2]>::try_from(programs).expect(code).map(|program| {
            sandbox.write("program.snask", program.replace(READERS_SERVER, &server));
            snaskc(&["interp", "program.snask"])
        });
        let headline = wrong.errors.lines().next().unwrap_or_default();
        assert!(headline.contains(&format!("[{code}]")), "{code}: {wrong:#?}");
        right.succeeds();
    }
}

#[test]
fn the_english_programs_do_as_they_say() {
    every_code_has_a_wrong_and_a_right_program("en");
}

#[test]
fn the_portuguese_programs_do_as_they_say() {
    every_code_has_a_wrong_and_a_right_program("pt-BR");
}

#[test]
fn with_no_code_all_are_listed() {
    let list = Sandbox::new().snaskc(&["explain"]).env("SNASK_LANG", "pt-BR").run().succeeds();
    assert!(Code::ALL.iter().all(|code| list.lines().any(|line| line.starts_with(code.name()))));
    assert!(list.contains("Um número é dividido por zero."), "{list}");
}

#[test]
fn a_pasted_code_is_taken_and_a_misspelt_one_corrected() {
    let sandbox = Sandbox::new();
    let explain = |code| sandbox.snaskc(&["explain", code]).run();
    assert_eq!(explain("error[Missing_Key]:").succeeds(), explain("missing-key").succeeds());
    explain("mising-key").fails(2, &["did you mean `missing-key`?"]);
    explain("E0308").fails(2, &["`E0308`", "`snaskc explain` lists"]);
}
