//! Nesting stops at its limit with an error, and a chain of any length is not nesting.

use snask_translate::MAX_NESTING;

use crate::{COMMAND, HAK, Language, SNIPPY, with_deep_stack};

fn stops_at_the_limit(language: Language, nested: fn(usize) -> String) {
    with_deep_stack(move || {
        assert_eq!(language.report(&nested(MAX_NESTING)), "");
        for depth in [MAX_NESTING + 1, 10 * MAX_NESTING] {
            let report = language.report(&nested(depth));
            assert_eq!(report.matches(" 256 ").count(), 1, "{report:.500}");
        }
    });
}

fn braces(depth: usize) -> String {
    "if (true) {\n".repeat(depth) + &"}\n".repeat(depth)
}

fn parentheses(depth: usize) -> String {
    "(1 + ".repeat(depth) + "1" + &")".repeat(depth)
}

#[test]
fn blocks_have_a_limit() {
    stops_at_the_limit(SNIPPY, braces);
    stops_at_the_limit(HAK, braces);
    stops_at_the_limit(COMMAND, |depth| {
        let headers: String = (0..depth).map(|level| " ".repeat(level) + "if 1\n").collect();
        headers + &" ".repeat(depth) + "nothing"
    });
}

#[test]
fn parentheses_have_a_limit() {
    stops_at_the_limit(SNIPPY, |depth| format!("int a; a = {};", parentheses(depth)));
    stops_at_the_limit(COMMAND, |depth| format!("set a {}", parentheses(depth)));
}

/// On a test's own small stack, which recursion over a chain would overflow.
#[test]
fn chains_have_none() {
    let times = |part: &str| part.repeat(2000);
    let chains = [
        (SNIPPY, format!("print(1{});", times(" + 1"))),
        (SNIPPY, format!("print({}true{});", times("not "), times(" and true"))),
        (SNIPPY, format!("if (false) {{{}}}", times("} else if (false) {"))),
        (HAK, format!("println 1{};", times(" + 1"))),
        (COMMAND, format!("set a 1{}", times(" + 1"))),
        (COMMAND, format!("if 0\n nothing\n{}", times("elif 1 + 1 = 3\n nothing\n"))),
    ];
    for (language, source) in chains {
        assert_eq!(language.report(&source), "");
    }
}
