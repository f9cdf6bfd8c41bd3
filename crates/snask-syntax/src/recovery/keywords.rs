//! Which statement a broken one was meant to be, going by its first word.

use crate::token::{STATEMENT_WORDS, Token, TokenKind, tokens};

/// Snask's word, and what other languages, Portugol among them, say in its place.
const FOREIGN: &[(&str, &[&str])] = &[
    ("when", &["if", "se"]),
    ("whenn", &["elif", "elsif", "elseif"]),
    ("whenem", &["else", "senao", "senão"]),
    ("spin", &["while", "enquanto"]),
    ("loopy", &["loop"]),
    ("for", &["foreach", "para"]),
    ("craft", &["def", "fn", "func", "fun", "funcao", "função"]),
    ("try", &["tente"]),
    ("catch", &["except", "rescue", "capture"]),
    ("back", &["return", "retorne", "retorna"]),
    ("shoo", &["print", "println", "printf", "echo", "puts", "escreva", "escreval"]),
    ("grab", &["input", "read", "scan", "leia"]),
    ("make", &["let", "var", "local", "auto"]),
    ("keep", &["const", "final", "val"]),
    ("zap", &["del", "delete"]),
    ("breaky", &["break"]),
    ("skipit", &["continue"]),
    ("snooze", &["sleep"]),
    ("to", &["import", "from", "require", "include", "use", "using"]),
];

#[derive(Clone, Copy)]
pub(super) struct Intent {
    pub keyword: &'static str,
    pub spelling: Spelling,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spelling {
    Right,
    Foreign,
    Mistyped,
}

impl Intent {
    pub fn of(text: &str, start: usize) -> Option<Intent> {
        let first = Token::at(text, start);
        let second = Token::at(text, first.end());
        if second.kind == TokenKind::Symbol && second.text.ends_with('=') || second.text == "." {
            return None;
        }
        if let Some(&keyword) = STATEMENT_WORDS.iter().find(|&&word| word == first.text) {
            return Some(Intent { keyword, spelling: Spelling::Right });
        }
        if let Some(keyword) = unreserved_keyword(text, first, second) {
            return Some(Intent { keyword, spelling: Spelling::Right });
        }
        let word = (first.kind == TokenKind::Name).then(|| first.text.to_lowercase())?;
        if let Some(&(keyword, _)) = FOREIGN.iter().find(|(_, words)| words.contains(&&*word)) {
            let is_else_if = keyword == "whenem" && matches!(second.text, "if" | "se" | "when");
            let keyword = if is_else_if { "whenn" } else { keyword };
            return Some(Intent { keyword, spelling: Spelling::Foreign });
        }
        let may_follow_keyword = !second.ends_line() && second.kind != TokenKind::Symbol;
        let keyword = (may_follow_keyword || matches!(second.text, ":" | "{"))
            .then(|| nearest_keyword(&word))??;
        Some(Intent { keyword, spelling: Spelling::Mistyped })
    }

    pub fn is_header(self) -> bool {
        matches!(self.keyword, "when" | "whenn" | "whenem" | "spin" | "loopy" | "for")
            || matches!(self.keyword, "craft" | "function" | "try" | "catch")
    }
}

/// A word that is not reserved, if what follows it shows that it is no call.
fn unreserved_keyword(text: &str, first: Token, second: Token) -> Option<&'static str> {
    let is_word = matches!(second.kind, TokenKind::Name | TokenKind::Reserved);
    match first.text {
        // A call of a craft with one of these names has no block after it.
        "catch" if second.text == "(" && !heads_block(text, second) => None,
        "try" if second.text != "(" => Some("try"),
        "catch" => Some("catch"),
        "function" if is_word => Some("function"),
        "dict" if is_word && Token::at(text, second.end()).text != "(" => Some("dict"),
        _ => None,
    }
}

/// Whether a `{` or a `:` follows the first `)` after this token, as in `catch (e) {`.
fn heads_block(text: &str, opener: Token) -> bool {
    let mut line = tokens(text, opener.end()).take_while(|token| !token.ends_line());
    let next = line
        .find(|token| token.text == ")")
        .and_then(|closer| tokens(text, closer.end()).find(|token| !token.ends_line()));
    next.is_some_and(|next| matches!(next.text, "{" | ":"))
}

fn nearest_keyword(word: &str) -> Option<&'static str> {
    let allowed = match word.len() {
        3..=5 => 1,
        6..=11 => 2,
        _ => return None,
    };
    let distances = STATEMENT_WORDS.iter().map(|&near| (strsim::osa_distance(word, near), near));
    distances.min().filter(|&(distance, _)| distance <= allowed).map(|(_, near)| near)
}

/// A short, right use of the statement that begins with this word.
pub fn example(keyword: &str) -> Option<&'static str> {
    Some(match keyword {
        "make" => "make x = 1",
        "keep" => "keep PI = 3.14",
        "pack" => "pack xs = [1, 2]",
        "box" => "box d = {\"a\": 1}",
        "set" => "set x = x + 1",
        "zap" => "zap x",
        "convert" => "convert x to int",
        "shoo" => "shoo(\"x = {}\", x)",
        "grab" => "grab x",
        "grabnum" => "grabnum x",
        "grabtxt" => "grabtxt x",
        "when" => "when x over 0:",
        "whenn" => "whenn x is 0:",
        "whenem" => "whenem:",
        "spin" => "spin x under 10:",
        "loopy" => "loopy:",
        "for" => "for i in range(10):",
        "try" => "try:",
        "catch" => "catch e:",
        "breaky" => "breaky",
        "skipit" => "skipit",
        "craft" => "craft f(a, b):",
        "function" => "function int f(int a, str b):",
        "dict" => "dict d = {\"a\": 1}",
        "back" => "back x",
        "call" => "call f(1)",
        "packadd" => "packadd xs, 1",
        "packget" => "packget xs 0",
        "boxput" => "boxput d, \"a\", 1",
        "boxget" => "boxget d \"a\"",
        "snooze" => "snooze 1.5",
        "readfile" => "readfile \"a.txt\" to x",
        "writefile" => "writefile \"a.txt\" with x",
        "to" => "to use math",
        _ => return None,
    })
}
