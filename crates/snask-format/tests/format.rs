//! The style, and what formatting must never change.

#[path = "../../snask-syntax/tests/syntax/mutants.rs"]
mod mutants;

use snask_source::FileId;
use snask_syntax::ast::{BlockKind, Stmt};
use snask_syntax::token::{TokenKind, tokens};
use snask_syntax::{parse, print};

fn block_kinds(statements: &[Stmt]) -> Vec<BlockKind> {
    // An empty block has no line whose indentation could tell its kind.
    let blocks = statements.iter().flat_map(Stmt::blocks).filter(|it| !it.statements.is_empty());
    blocks.flat_map(|block| [vec![block.kind], block_kinds(&block.statements)].concat()).collect()
}

/// A program's meaning, its kinds of block, and its words and comments in order.
fn essence(text: &str) -> (String, Vec<BlockKind>, Vec<&str>) {
    let file = parse(FileId::default(), text).file;
    let kept = tokens(text, 0).filter(|token| token.kind != TokenKind::LineEnd);
    let words =
        kept.map(|token| token.text.trim_end()).filter(|text| !matches!(*text, ";" | "done"));
    (print(&file), block_kinds(&file.statements), words.collect())
}

/// Formats a valid program, and checks all that is promised of the result.
fn checked_format(text: &str) -> Option<String> {
    let formatted = snask_format::format(FileId::default(), text).ok()?;
    assert_eq!(essence(&formatted), essence(text));
    assert_eq!(snask_format::format(FileId::default(), &formatted).unwrap(), formatted);
    Some(formatted)
}

#[track_caller]
fn assert_formats(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(checked_format(source).unwrap(), format!("{expected}\n"));
    }
}

#[test]
fn named_arguments_and_crafts_handed_over() {
    assert_formats(&[
        ("m.f( 1,to=-1 ,key=craft   g)", "m.f(1, to = -1, key = craft g)"),
        ("order(xs,\ncraft f,\n)", "order(xs,\n    craft f,\n)"),
    ]);
}

#[test]
fn spaces() {
    assert_formats(&[
        (
            "make  x:int=-1+2*( 3--4 )**-f (1,2 ) [0]",
            "make x: int = -1 + 2 * (3 - -4) ** -f(1, 2)[0]",
        ),
        ("craft f ( a:int,b )->int :back m . g (a)", "craft f(a: int, b) -> int: back m.g(a)"),
        ("function  int f ( int a,str b ){back a}", "function int f(int a, str b) { back a }"),
        ("dict  d={ } to  use  os.path", "dict d = {} to use os.path"),
        ("make d={ a:1 ,\"b\":[ ] }", "make d = {a: 1, \"b\": []}"),
        ("shoo (\"a\" , 1) ;; shoo(1+2)*3;", "shoo(\"a\", 1); shoo (1 + 2) * 3;"),
        ("shoo (\"{}\").cdr { a,b }", "shoo(\"{}\") .cdr{a, b}"),
        ("packadd  g[i]  [0]  packadd xs-1", "packadd g[i] [0] packadd xs -1"),
        ("packadd xs(1)*2;packadd [ xs ],{ 3 }", "packadd xs (1) * 2; packadd[xs], {3}"),
        ("when not(a)is 1 .x{shoo 1}whenem{ }", "when not (a) is 1 .x { shoo 1 } whenem {}"),
    ]);
}

#[test]
fn blocks() {
    assert_formats(&[
        ("when a :\n\n\tf\n  g\n\n  done h", "when a:\n    f\n    g\ndone\nh"),
        ("try{ f\n}catch  e{g}", "try {\n    f\n} catch e { g }"),
        ("try :f ;catch :g", "try: f; catch: g"),
        ("try:\n f\ndone catch e:\n  g", "try:\n    f\ndone\ncatch e:\n    g"),
        ("when a:\nf\n      g done", "when a:\nf\ng\ndone"),
        ("when a { f\ng } whenem\n{\nh;}", "when a {\n    f\n    g\n} whenem\n{\n    h;\n}"),
        ("loopy: when a:\n f\ndone g", "loopy: when a:\n    f\ndone g"),
        ("loopy { when a:\n f\ng }", "loopy {\n    when a:\n        f\n    g\n}"),
        ("loopy:\nf\n  when a:\n   g\ndone", "loopy:\nf\nwhen a:\n    g\ndone\ndone"),
        (
            "make d = {\na: [\n1,\n\n\n2],\n  }",
            "make d = {\n    a: [\n        1,\n\n        2],\n}",
        ),
    ]);
}

#[test]
fn comments_and_blank_lines() {
    assert_formats(&[
        ("\n\n  # a  \n\n\n\nf// b\n\n\n", "# a\n\nf  // b"),
        ("when a:# b\n# c\n f\n # d\n# e\ng", "when a:  # b\n    # c\n    f\n    # d\n# e\ng"),
        ("when a { # b\n# c\n}", "when a {  # b\n    # c\n}"),
        ("shoo [1, # a\n# b\n]", "shoo [1,  # a\n    # b\n]"),
    ]);
    assert_eq!(checked_format(" \n;\n").unwrap(), "");
}

#[test]
fn a_syntax_error_stops_it_and_a_warning_does_not() {
    assert_eq!(snask_format::format(FileId::default(), "x = 1\nshoo 7 // 2").unwrap_err().len(), 1);
    assert_formats(&[("shoo 7 // 2", "shoo 7  // 2")]);
}

#[test]
fn every_program_and_mutant_keeps_its_meaning() {
    let test = || {
        let programs = mutants::programs();
        let valid = programs.iter().filter_map(|(path, text)| {
            println!("{}", path.display());
            checked_format(text)
        });
        assert!(valid.count() * 4 > programs.len() * 3);
        mutants::each(|mutant| drop(checked_format(mutant)));
    };
    std::thread::Builder::new().stack_size(256 << 20).spawn(test).unwrap().join().unwrap();
}

/// Random runs of headers, closers and line breaks reach layouts that nobody would think to write.
#[test]
fn any_valid_layout_keeps_its_meaning() {
    const PIECES: &[&str] = &[
        "f;",
        "f;",
        "f;",
        "shoo [\n]",
        "when a:",
        "when a:",
        "when a {",
        "when a:\n{",
        "loopy:",
        "whenn b:",
        "whenem:",
        "whenem {",
        "try: f; catch:",
        "try:",
        "try {",
        "catch e:",
        "} catch {",
        "done",
        "done",
        "}",
    ];
    const GAPS: &[&str] =
        &[" ", " ", " ", "\n", "\n", "\n ", "\n  ", "\n   ", "\n\n;", " # c\n ", "\n  # c\n"];
    let mut valid = 0;
    for seed in 0..mutants::count() * 10 {
        let mut random = fastrand::Rng::with_seed(seed);
        let parts = [PIECES, GAPS].into_iter().cycle().take(2 * random.usize(2..9));
        let source: String = parts.map(|choices| *random.choice(choices).unwrap()).collect();
        mutants::try_on(&source, |source| valid += u64::from(checked_format(source).is_some()));
    }
    assert!(valid > mutants::count() / 10);
}
