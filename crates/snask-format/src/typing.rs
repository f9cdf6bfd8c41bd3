//! Indentation while a program is being typed, in the REPL or an editor. It goes by lines and
//! tokens, since such a program does not parse yet.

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

/// The blanks that a `whenn`, `whenem`, `catch`, `done` or closing bracket should start with, if it
/// was typed deeper than the header that it continues or ends.
pub fn alignment<'t>(so_far: &'t str, line: &str) -> Option<&'t str> {
    let (word, typed) = (first_word(line), indentation(line));
    let is_its_header = |earlier: &str| match word {
        "whenn" | "whenem" => Some(matches!(first_word(earlier), "when" | "whenn")),
        "catch" => Some(first_word(earlier) == "try"),
        "done" | "}" | "]" | ")" => Some(opens_a_level(earlier)),
        _ => None,
    };
    if is_in_a_flat_block(so_far, typed) {
        return None;
    }
    let mut limit = typed;
    for earlier in latest_lines(so_far) {
        let depth = indentation(earlier);
        if depth <= limit && is_its_header(earlier)? {
            return (depth < typed).then(|| &earlier[..Token::at(earlier, 0).start]);
        } else if depth <= limit {
            // Another statement stands at this depth, so the header is further out.
            limit = depth.checked_sub(1)?;
        }
    }
    None
}

/// Whether a header at this depth has its body at the same depth.
fn is_in_a_flat_block(so_far: &str, depth: usize) -> bool {
    let lines: Vec<_> =
        latest_lines(so_far).take_while(|line| indentation(line) >= depth).collect();
    lines.array_windows().any(|[body, header]| {
        [body, header].map(|line| indentation(line)) == [depth; 2] && opens_a_level(header)
    })
}

#[cfg(test)]
mod tests {
    use super::{alignment, proposed};

    #[test]
    fn typed_lines_find_their_depth() {
        let meant = "craft f(n): # notes\n    try:\n        when n:\n            when n > 1: shoo 1\n            \
                     whenem: shoo 2\n        whenem:\n            shoo [\n                3,\n            ]\n    \
                     catch:\n        shoo 4\n    done\ndone\n";
        let mut so_far = String::new();
        for line in meant.lines() {
            let typed = " ".repeat(proposed(&so_far)) + line.trim_start();
            let moved =
                alignment(&so_far, &typed).map(|blanks| format!("{blanks}{}", line.trim_start()));
            so_far += &(moved.unwrap_or(typed) + "\n");
        }
        assert_eq!(so_far, meant);
    }

    #[test]
    fn a_line_that_may_be_where_it_was_meant_stays() {
        let nested = "when a:\n\twhen b:\n\t\tshoo 1\n";
        assert_eq!(alignment(nested, "\t\twhenem:"), Some("\t"));
        assert_eq!(alignment(nested, "whenem:"), None);
        assert_eq!(alignment("when a:\n  when b:\n  shoo 1\n", "  whenem:"), None);
    }
}
