//! The indentation that the editor types for the user.

use snask_syntax::indentation;
use snask_syntax::token::{Token, tokens};

pub const STEP: usize = 4;

/// How many lines up a header is looked for.
const REACH: usize = 200;

pub fn first_word(line: &str) -> &str {
    Token::at(line, 0).text
}

fn opens_a_level(line: &str) -> bool {
    let last = tokens(line, 0).take_while(|token| !token.ends_line()).last();
    last.is_some_and(|last| matches!(last.text, ":" | "{" | "[" | "("))
}

fn latest_lines(so_far: &str) -> impl Iterator<Item = &str> {
    so_far.lines().rev().take(REACH).filter(|line| !Token::at(line, 0).ends_line())
}

/// How far the line after these starts.
pub fn proposed(so_far: &str) -> usize {
    let last = latest_lines(so_far).next();
    last.map_or(0, |last| indentation(last) + if opens_a_level(last) { STEP } else { 0 })
}

/// A line that was typed at the proposed indentation, lined up with the header that it continues
/// or ends, if it is such a line.
pub fn aligned(so_far: &str, line: &str) -> String {
    let word = first_word(line);
    let mut limit = indentation(line);
    for earlier in latest_lines(so_far) {
        let depth = indentation(earlier);
        let is_its_header = match word {
            "whenn" | "whenem" => matches!(first_word(earlier), "when" | "whenn"),
            "catch" => first_word(earlier) == "try",
            "done" | "}" | "]" | ")" => opens_a_level(earlier),
            _ => break,
        };
        match depth.checked_sub(1) {
            _ if depth > limit => {}
            _ if is_its_header => return " ".repeat(depth) + line.trim_start(),
            // Another statement stands at this depth, so the header is further out.
            Some(outer) => limit = outer,
            None => break,
        }
    }
    line.into()
}

#[cfg(test)]
mod tests {
    use super::{aligned, proposed};

    #[test]
    fn typed_lines_find_their_depth() {
        let meant = "craft f(n): # notes\n    try:\n        when n:\n            when n > 1: shoo 1\n            \
                     whenem: shoo 2\n        whenem:\n            shoo [\n                3,\n            ]\n    \
                     catch:\n        shoo 4\n    done\ndone\n";
        let mut so_far = String::new();
        for line in meant.lines() {
            so_far +=
                &(aligned(&so_far, &(" ".repeat(proposed(&so_far)) + line.trim_start())) + "\n");
        }
        assert_eq!(so_far, meant);
    }
}
