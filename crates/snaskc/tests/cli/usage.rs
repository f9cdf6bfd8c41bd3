//! Help, misuse, and the choice of language for messages.

use crate::sandbox::{Runnable, Sandbox};

#[test]
fn the_version_is_shown() {
    let version = format!("snaskc {}\n", env!("CARGO_PKG_VERSION"));
    Sandbox::new().snaskc(&["--version"]).run().prints(&version);
}

#[test]
fn help_is_a_command_too() {
    let sandbox = Sandbox::new();
    for command in [&[][..], &["run"]] {
        let help = sandbox.snaskc(command).arg("--help").run().succeeds();
        sandbox.snaskc(&["help"]).args(command).run().prints(&help);
    }
}

#[test]
fn a_faulty_command_line_says_what_is_wrong() {
    let sandbox = Sandbox::new();
    for (arguments, words) in [
        (&["hello.snask", "--emitt", "ir"][..], &["`--emitt`", "did you mean `--emit`?"][..]),
        (&["hello.snask", "--emit", "wasm"], &["`wasm`", "ast, ir, clif, asm, obj"]),
        (&["hello.snask", "-o"], &["needs a value"]),
        (&["hello.snask", "other.snask"], &["`other.snask`"]),
        (&["run"], &["is missing"]),
        (&["chekc", "hello.snask"], &["did you mean `check`?"]),
    ] {
        sandbox.snaskc(arguments).run().fails(2, words);
    }
    let bare = sandbox.snaskc(&[]).run();
    assert!(bare.status == Some(2) && bare.errors.contains("Usage"), "{bare:?}");
}

#[test]
fn no_help_in_portuguese_has_english_headings() {
    let sandbox = Sandbox::new();
    for command in
        [&[][..], &["build"], &["run"], &["interp"], &["check"], &["repl"], &["completions"]]
    {
        let help =
            sandbox.snaskc(command).arg("--help").env("SNASK_LANG", "pt-BR").run().succeeds();
        assert!(help.contains("Uso:") && help.contains("Opções:"), "{help}");
        for english in ["Usage", "Options", "OPTIONS", "Arguments", "Print", "possible values"] {
            assert!(!help.contains(english), "{help}");
        }
    }
}

#[test]
fn snask_lang_then_the_locale_choose_the_language_of_a_run() {
    let sandbox = Sandbox::new();
    sandbox.write("bad.snask", "make zero = 0\nshoo 1 / zero\n");
    for (setting, locale, word) in
        [("pt-BR", "C", "erro["), ("", "pt_BR.UTF-8", "erro["), ("en", "pt_BR.UTF-8", "error[")]
    {
        for command in ["run", "interp"] {
            let mut run = sandbox.snaskc(&[command, "bad.snask"]);
            let ran = run.env("SNASK_LANG", setting).env("LC_ALL", locale).run();
            ran.fails(1, &[&format!("{word}division-by-zero]")]);
            assert!(!ran.errors.contains('\x1b'), "colour is for terminals");
        }
    }
}

#[test]
fn completions_and_the_manual_page_know_the_options() {
    let sandbox = Sandbox::new();
    for command in
        [&["completions", "bash"][..], &["completions", "zsh"], &["completions", "fish"], &["man"]]
    {
        let text = sandbox.snaskc(command).run().succeeds();
        assert!(text.contains("emit") && text.contains("interp"), "{command:?}: {text}");
    }
}
