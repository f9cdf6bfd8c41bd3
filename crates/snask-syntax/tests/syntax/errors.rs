//! Each diagnostic, in both languages, beside the source that causes it.

use std::fmt::Write;

use snask_source::{ErrorStyle, Lang, Rendering, render};

use crate::{parse, sources};

/// Every source must draw exactly one diagnostic: a second would be a cascade.
fn report(cases: &[&str]) -> String {
    let mut report = String::new();
    for source in cases {
        let diagnostics = parse(source).diagnostics;
        let [diagnostic] = &diagnostics[..] else { panic!("{source}\n{diagnostics:#?}") };
        let english =
            Rendering { style: ErrorStyle::Annotated, lang: Lang::English, colour: false };
        if source.contains('\n') {
            source.lines().for_each(|line| writeln!(report, ">>> {line}").unwrap());
        }
        report += &render(diagnostic, &sources(source), english);
        for message in [&diagnostic.message].into_iter().chain(&diagnostic.help) {
            writeln!(report, "pt: {}", message.text(Lang::Portuguese)).unwrap();
        }
        report += "\n";
    }
    report
}

#[test]
fn text() {
    let report = report(&[
        "shoo 'oi'",
        "shoo(“oi”)",
        "shoo \"first\nsecond\"\nshoo 2",
        "when a is \"x {\n    shoo 1\n}",
        "shoo(\"open)\nshoo 2",
        "\"\"\"\nA note: it's long.\n\"\"\"\nshoo 1",
        "/* one\n   two */\nshoo 1",
        r#"shoo "\ud83d!""#,
        "make x = 1.",
        "make 2nd = 2",
        "shoo 1\u{200B}",
        "make box = 2\nset box = box + 1\nshoo(box)\nshoo box",
        "done = true",
        "spin not done:\n    shoo 1\ndone",
        "craft f(a, to) { back a }",
        "make d = {to: 1}",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn statements() {
    let report = report(&[
        "make x",
        "make x: = 1",
        "make x == 1",
        "craft f() -> None: back",
        "craft f -> int: back 1",
        "craft f(): int {\n    back 1\n}",
        "for x xs: shoo x",
        "convert x int",
        "writefile \"a\" to x",
        "to use",
        "to math",
        "back call f()",
        "call 1",
        "1 + x",
        "xs[0]",
        "packadd xs[0]",
        "boxput d, 1",
        "shoo boxget d",
        "shoo \"total\" x",
        "shoo 1 < x < 3",
        "shoo 1 + not x",
        "make x = 1 +\n    2\nshoo x",
        "make x = 1\n    + 2",
        "shooo \"hi\"",
        "Make x = 1",
        "wehn x:\n    shoo 1\nwhenem:\n    shoo 2\ndone",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn types_before_names() {
    let report = report(&[
        "function twice(n) {\n    back n * 2\n}",
        "function int twice(n) { back n * 2 }",
        "function int twice(n: int): back n * 2",
        "function int seven { back 7 }",
        "function int f(int a = 1) {}",
        "dict d",
        "dict d = {a: 1} +",
        "dict counts() { back {} }",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn brackets() {
    let report = report(&[
        "shoo(1 + 2\nshoo 3",
        "make xs = [\n    1,\n    2,\n\nshoo xs",
        "make xs = [\n    1\n    2,\n]\nshoo xs",
        "make d = {\n    a 1,\n    b: 2,\n}",
        "shoo [1, 2)",
        "shoo(1))",
        "make total: int = (1 +->  ;",
        "shoo(7 // 2)",
        "when f(x:\n    shoo 1\ndone",
        "when x { shoo(1 }",
        "when x is {\n    shoo 1\n}",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn blocks() {
    let report = report(&[
        "when x:\nshoo 1\ncraft f(): back 1",
        "craft f():\n    when x:\n    shoo 1\nshoo 2",
        "craft f() {\n    when x {\n        shoo 1\n}",
        "when x\n    shoo 1\ndone",
        "when x shoo 1\nshoo 2",
        "when x:",
        "when x:\nwhenem:\n    shoo 1",
        "when x: shoo 1\ndone",
        "when x:\n    shoo 1\nshoo 2\ndone",
        "loopy {\n    done\n}",
        "loopy:\n    breaky\n}",
        "when x {}\nshoo 1\nwhenn y {}\nwhenem {}",
        "when x {}\nwhenem {}\nwhenem {}",
        "when x:\n    shoo 1\n    whenem:\n        shoo 2",
        "when x {} whenem when y {}",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn catching() {
    let report = report(&[
        "try {\n    shoo 1\n}\nshoo 2",
        "try:\nshoo 1",
        "shoo 1\ncatch e: shoo e",
        "try {} catch {} catch e {}",
        "try: shoo 1 catch: shoo 2",
        "try:\n    shoo 1\n    catch:\n        shoo 2",
        "try:\n    shoo 1\ncatch e\n    shoo e",
        "try {\n    shoo 1\n} catch (e) {\n    shoo e\n}",
        "try:\n    shoo 1\nexcept ValueError as e:\n    shoo e",
        "try: f\ncatch: g\nfinally:\n    h",
        "raise \"no\"",
        "catch(1 2)",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn foreign_statements() {
    let report = report(&[
        "if x > 1:\n    shoo 1\nwhenem:\n    shoo 2",
        "if (x && y)\n{\n    shoo 1\n}",
        "when x {\n    shoo 1\n} else {\n    shoo 2\n}",
        "when x {} else if y {} whenem {}",
        "when x: shoo 1\nelif y: shoo 2",
        "while x < 3:\n    breaky",
        "enquanto (x < 3) { breaky }",
        "def f(a):\n    back a",
        "int twice(int n) { back n * 2 }",
        "int x = 1;",
        "let x = 1",
        "return x",
        "print \"hi\"",
        "import math",
        "for (i = 0; i < 3; i++) {\n    shoo i\n}",
        "class Dog:\n    shoo 1",
        "global x",
        "when x then\n    shoo 1\ndone",
        "x = 1",
        "xs[0] = 1",
        "a, b = b, a",
        "x += 1",
        "set x *= y + 1",
        "i++",
        "i--\nf()",
        "set x: int = 1",
        "for k, v in d: shoo k",
        "make n = grabnum",
        "grab(\"Name: \")",
        "make y = packget(xs, 0)",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn foreign_expressions() {
    let report = report(&[
        "when x = 1: shoo x",
        "when a && b: shoo 1",
        "when a || b { shoo 1 }",
        "when !a: shoo 1",
        "when a <> b: shoo 1",
        "when a is not b: shoo 1",
        "when a in xs: shoo 1",
        "when a not in xs: shoo 1",
        "shoo 2 ^ 3",
        "shoo a ? b : c",
        "shoo(f\"{x}\")",
        "shoo $x",
        "shoo xs[1:3]",
        "make p = (1, 2)",
        "make x = 3,5",
        "make xs = [x for x in ys]",
        "make xs: list[int] = []",
        "craft f(a = 1) {}",
        "shoo(1, end = \"\")",
    ]);
    insta::assert_snapshot!(report);
}

#[test]
fn warnings() {
    let report =
        report(&["shoo 7 // 2", "craft f(n):\n    back (7 + 1) // n;", "shoo packget xs i + 1"]);
    insta::assert_snapshot!(report);
}

#[test]
fn ordinary_comments_and_indexes_draw_no_warning() {
    let source = "make n = 1 // one\nshoo n // 2 times\nshoo n; // 2\n// 2\nshoo \"a // 2\"\n\
                  when n {} // n\nshoo packget xs (n + 1), packget xs -1, packget xs f(1 + 1)";
    assert_eq!(parse(source).diagnostics, []);
}

#[test]
fn broken_statements_keep_their_names_and_blocks() {
    let parsed = parse(
        "make a = 1 +
shoo a
b = 2
for i, j in xs:
    shoo i
if a:
    shoo 1
else:
    shoo 2
def f(x, y=1):
    return x
craft g() {
    shoo 1
craft h(): back 1",
    );
    assert_eq!(parsed.diagnostics.len(), 8);
    insta::assert_snapshot!(snask_syntax::print(&parsed.file));
}
