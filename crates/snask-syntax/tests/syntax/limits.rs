//! Nesting is limited, and length is not.

use snask_source::Code;
use snask_syntax::{MAX_NESTING, print};

use crate::{parse, with_large_stack};

fn codes(source: &str) -> Vec<Option<Code>> {
    parse(source).diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

#[test]
fn nesting_stops_exactly_at_the_limit() {
    with_large_stack(|| {
        let shapes = [
            ("make x = ", "(", "1", ")"),
            ("make x = ", "[", "", "]"),
            ("make x = ", "{a: ", "1", "}"),
            ("make x = ", "f(", "", ")"),
            ("make x = ", "x[", "0", "]"),
            ("make x = ", "packget x ", "0", ""),
            ("shoo", "(", "1", ")"),
            ("", "when x {", "", "}"),
            ("", "loopy: ", "f", ""),
            ("", "loopy:\n", "", "done\n"),
        ];
        for (start, open, middle, close) in shapes {
            let nest = |n| format!("{start}{}{middle}{}", open.repeat(n), close.repeat(n));
            assert_eq!(codes(&nest(MAX_NESTING)), [], "{open}");
            assert_eq!(codes(&nest(MAX_NESTING + 1)), [Some(Code::TooDeep)], "{open}");
            assert_eq!(codes(&nest(10_000)), [Some(Code::TooDeep)], "{open}");
        }
    });
}

/// These run on a small stack, which a tree as deep as the chain would overflow.
#[test]
fn chains_are_not_nesting() {
    let chains = [
        ("shoo 1", " + 1", ""),
        ("shoo 1", " ** -1", ""),
        ("shoo 1", " or 1 and 1", ""),
        ("shoo ", "- ", "1"),
        ("shoo ", "not ", "1"),
        ("shoo x", "[0].a()", ""),
        ("when x: f", "\nwhenn x: f", ""),
    ];
    for (start, link, end) in chains {
        let parsed = parse(&format!("{start}{}{end}", link.repeat(5_000)));
        assert_eq!(parsed.diagnostics, [], "{link}");
        assert!(print(&parsed.file).len() > 10_000, "{link}");
    }
}

#[test]
fn endless_errors_are_cut_short() {
    for line in ["x = 1\n", "done\n", "} ", "?;"] {
        let parsed = parse(&line.repeat(10_000));
        assert_eq!(parsed.diagnostics.len(), 102, "{line}");
        assert!(parsed.file.statements.is_empty());
    }
}
