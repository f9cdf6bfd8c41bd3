//! Snapshots of every error and warning that comes before the run, each under its source.

use crate::{COMMAND, HAK, Language, SNIPPY};

fn snapshot(language: Language, sources: &[&str]) {
    let entry = |source: &&str| {
        let report = language.report(source);
        assert!(!report.is_empty(), "nothing is said about: {source}");
        let quoted: String = source.lines().map(|line| format!("> {line}\n")).collect();
        format!("{quoted}{report}\n")
    };
    let reports: String = sources.iter().map(entry).collect();
    insta::assert_snapshot!(language.name, reports);
}

#[test]
fn snippy() {
    snapshot(
        SNIPPY,
        &[
            "int a\na = 1;",
            "int a = 1;\nprint(a);",
            "a int;",
            "int while;",
            "int a;\na++;",
            "int a;\na = ;",
            "print 1;",
            "print(1, 2);",
            "read(1);",
            "print(\"open);\nprint(1);",
            "print(“oi”);",
            "print(\"\\ud83d\");",
            "# note",
            "print(1 @ 2);",
            "if (true && false) {\n}",
            "int a;\nif (a = 1) {\n} else {\n}",
            "print(1 < 2 < 3);",
            "if (true)\n    print(1);\nelse\n    print(2);",
            "while (true)\n    print(1);\n}",
            "for (int i = 0; i < 2; i = i + 1) {\n}",
            "int i;\nfor (i = 0, i < 2) {\n}",
            "while (true) {",
            "}",
            "print(1);\nelse {\n}",
            "if (true) {\n    int a;\n}\nprint(a + 1);",
            "int a;\nreal a;",
            "int a;\na = 1 + 0.5;",
            "print(\"a\" + \"b\");",
            "print(true == false);",
            "while (1 + 1) {\n}",
            "print(not 1 or 2.5);",
        ],
    );
}

#[test]
fn hak() {
    snapshot(
        HAK,
        &[
            "x = 1;\nPrintln 2;",
            "$a 1;",
            "$a = ;",
            "$a = 1; $b = 2;",
            "$a = (1 + 2) * 3;",
            "$a = -$b;",
            "scan name;",
            "println \"open;",
            "println “open\";",
            "println 1 < 2 < 3;",
            "if $a {\n}",
            "while ($a = 1) {\n}",
            "if (true)\n{\n}",
            "if (true) {\n} else if (false) {\n}",
            "while (true) {\n} else {\n}",
            "if (true) {",
            "}",
            "println 1 + 2 * 3;",
        ],
    );
}

#[test]
fn command() {
    snapshot(
        COMMAND,
        &[
            "print total",
            "set total",
            "set total=1",
            "set total2 1",
            "set total 1 +",
            "set total !-1",
            "set total 1 2",
            "set total (1 + 2",
            "set total 1) + (2",
            "if\n    nothing",
            "while\n    nothing",
            "while 1 = 1\nshow again",
            "if 1\n    nothing\nelse",
            "if 1\nshow `open",
            "show one\nelif 1\n    nothing",
            "function\n    nothing",
            "function one two\n    nothing",
            "function outer\n    function inner\n        nothing",
            "function twice\n    nothing\n\n# again\nfunction twice\n    nothing",
            "function pair\n\tresult one two",
            "execute",
            "apply",
            "show",
            "get",
            "get total?",
            "get total\nset total 0",
            "set total 0\nfunction ask\n    get total",
        ],
    );
}
