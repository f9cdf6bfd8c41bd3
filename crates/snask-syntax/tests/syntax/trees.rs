//! What valid text means.

use snask_source::FileId;
use snask_syntax::ast::{BlockKind, StmtKind};
use snask_syntax::{Completeness, Entry, parse_entry, print};

use crate::parse;

#[track_caller]
fn tree(source: &str) -> String {
    let parsed = parse(source);
    assert!(!parsed.diagnostics.iter().any(|it| it.is_error()), "{:#?}", parsed.diagnostics);
    print(&parsed.file)
}

#[test]
fn expressions() {
    let cases = [
        ("a or b and not not c is d", "(or a (and b (not not (c == d))))"),
        ("1 + 2 * 3 % 4 - 5", "(1 + (2 * 3 % 4) - 5)"),
        ("-2 ** -3 ** 4 * 5", "((- (2 ** - 3 ** 4)) * 5)"),
        ("(1 + 2) * 3, (a < b) overeq c", "((1 + 2) * 3) ((a < b) >= c)"),
        ("m.pack(1,).x[0], f (2)", "(m (.pack 1) .x [0]) (call f 2)"),
        ("2 * packget xs[0] i + 1 is 3", "((2 * (packget (xs [0]) (i + 1))) == 3)"),
        ("boxget d done[0] + 1", "(((boxget d \"done\") [0]) + 1)"),
        ("{k: 1, (k): 2, k + 1: 3, true: 4}", "(dict \"k\":1 k:2 (k + 1):3 true:4)"),
        ("007, 1_0.5, .5, 2E3, 1e999", "7 10.5 0.5 2000.0 inf"),
        ("009223372036854775808", "9223372036854775808"),
        (r#""\x41\u00e7\ud83d\ude00\q\x4\\n""#, r#""Aç😀\\q\\x4\\n""#),
        ("me\u{301}dia", "média"),
        ("(\"{}\") .cdr{a, b}", "\"{}\" a b"),
        ("(\"{}\", .cdr{a, b})", "\"{}\" a b"),
        ("[1, # one\n\n2,\n] // two", "(list 1 2)"),
    ];
    for (source, expected) in cases {
        assert_eq!(tree(&format!("shoo {source}")), format!("shoo {expected}\n"));
    }
}

#[test]
fn statements() {
    let tree = tree(
        r#"make a: int = 1; keep b = 2 pack c = [] box d = {}
set c[0] [1] = a zap a: int convert b to str
grab e grabnum f: float grabtxt g
shoo shoo() snooze 1
packadd c [0] packadd c[0] 1 packadd c, 2 packadd[c], {3}
boxput d, a, 1 boxput d to 2 boxput d (a) 3
readfile "a" to h writefile "b" with h to use math to use "a/b.snask"
hello; hello() call hello call math.sqrt(2) packget c 0; boxget d k
craft hello: back
craft add(x, y: int,) -> int { for i in c: skipit done spin x: breaky done loopy {} back x }"#,
    );
    insta::assert_snapshot!(tree);
}

#[test]
fn other_spellings_give_the_same_tree() {
    for (source, plain) in [
        ("function int f(int a, list b,) { back a }", "craft f(a: int, b: list) -> int: back a"),
        ("function void f(): shoo 1", "craft f() -> void: shoo 1"),
        ("dict dict = {}", "make dict: dict = {}"),
        ("to use xml.dom.pack", "to use \"xml.dom.pack\""),
        (r#"shoo "\033[\0337\08\03""#, r#"shoo "\x1b[\x1b7\x008\x003""#),
        ("function; dict\nfunction(1); dict()", "function(); dict(); function(1); dict()"),
    ] {
        assert_eq!(tree(source), tree(plain), "{source}");
    }
}

#[test]
fn every_kind_of_block_gives_the_same_tree() {
    let expected =
        "when a\n  when b\n    shoo 1\n  whenem\n    shoo 2\nwhenn c\n  shoo 3\nshoo 4\n";
    for source in [
        "when a:\n\twhen b:\n\t\tshoo 1\n    whenem:\n     shoo 2\nwhenn c:\n shoo 3\nshoo 4",
        "when a:\nwhen b:\nshoo 1\nwhenem:\nshoo 2\ndone\nwhenn c:\nshoo 3\ndone\nshoo 4",
        "when a\n{ when b: { shoo 1 } whenem:\n  shoo 2 } whenn c {\nshoo 3 } shoo 4",
        "when a: when b: shoo 1 whenem: shoo 2 done whenn c: shoo 3\nshoo 4",
        "when a: when b {\nshoo 1\n} whenem:\n  shoo 2\nwhenn c:\n  shoo 3\n  done shoo 4",
        "when a:\n  when b: shoo 1\n  whenem:\n    shoo 2\ndone\n\n# c\nwhenn c: shoo 3\nshoo 4",
    ] {
        assert_eq!(tree(source), expected, "{source}");
    }
}

#[test]
fn a_catch_continues_its_try_in_every_kind_of_block() {
    let expected = "try\n  try\n    shoo 1\n  catch\n    shoo 2\ncatch e\n  shoo 3\nshoo 4\n";
    for source in [
        "try:\n  try:\n    shoo 1\n  catch:\n    shoo 2\ncatch e:\n  shoo 3\nshoo 4",
        "try:\ntry:\nshoo 1\ncatch:\nshoo 2\ndone\ncatch e:\nshoo 3\ndone\nshoo 4",
        "try # c\n\n{ try { shoo 1 } catch\n{ shoo 2 } } catch e: { shoo 3 } shoo 4",
        "try: try: shoo 1; catch: shoo 2 done catch e: shoo 3\nshoo 4",
    ] {
        assert_eq!(tree(source), expected, "{source}");
    }
    assert_eq!(
        tree("try; catch\ntry(1)"),
        "eval (call try)\neval (call catch)\neval (call try 1)\n"
    );
}

#[test]
fn blocks_know_their_kind_and_place() {
    let source = "loopy {}\nloopy : f # a\nloopy:\n  f\n  done\nloopy:\nf\ndone";
    let statements = parse(source).file.statements;
    let blocks = statements.iter().flat_map(|statement| statement.blocks());
    let found: Vec<_> = blocks.map(|block| (block.kind, &source[block.span.range()])).collect();
    let expected = [
        (BlockKind::Braced, "{}"),
        (BlockKind::Inline, ": f"),
        (BlockKind::Indented, ":\n  f\n  done"),
        (BlockKind::Flat, ":\nf\ndone"),
    ];
    assert_eq!(found, expected);
}

#[test]
fn spans_take_in_inner_parentheses_and_no_blanks() {
    let source = "make x = (1 + 2) * (3)   # note";
    let [statement] = &parse(source).file.statements[..] else { panic!() };
    let StmtKind::Declare { value, .. } = &statement.kind else { panic!() };
    assert_eq!(&source[statement.span.range()], "make x = (1 + 2) * (3)");
    assert_eq!(&source[value.span.range()], "(1 + 2) * (3)");
}

#[test]
fn a_prompt_takes_any_expression_at_top_level() {
    let entry = parse_entry(FileId::default(), "1 + 2; x; call f; loopy: g");
    assert_eq!(entry.diagnostics, []);
    assert_eq!(print(&entry.file), "eval (1 + 2)\neval x\neval (call f)\nloopy\n  eval (call g)\n");
}

fn is_unfinished(text: &str) -> bool {
    let mut entry = Entry::default();
    text.lines().for_each(|line| entry.push(line));
    entry.completeness() == Completeness::Unfinished
}

#[test]
fn a_prompt_waits_for_the_catch_of_a_try() {
    for text in ["try: f\n", "try { f }\n", "try:\n  f\n", "try: f\ncatch e:\n", "loopy:\n  try {}"]
    {
        assert!(is_unfinished(text), "{text}");
    }
    for text in ["try\n", "try: f; catch: g\n", "try: f\ng\n"] {
        assert!(!is_unfinished(text), "{text}");
    }
}

#[test]
fn a_prompt_waits_only_for_what_can_be_finished() {
    for text in ["make x = [1,\n", "when x {\n", "when x:\n", "when x:\nshoo 1\n", "craft f(a,"] {
        assert!(is_unfinished(text), "{text}");
    }
    for text in ["", "shoo 1 +\n", "when x: shoo 1\n", "when x\n", "shoo(1 2\n", "shoo \"a\n"] {
        assert!(!is_unfinished(text), "{text}");
    }
}
