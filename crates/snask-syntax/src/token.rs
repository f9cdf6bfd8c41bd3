//! Text as tokens, for those who must read it whether or not it parses.

use pest::Parser;
use snask_source::{FileId, Span};

use crate::grammar::{Grammar, Rule};

/// The reserved words that begin a statement.
pub const STATEMENT_WORDS: &[&str] = &[
    "make",
    "set",
    "zap",
    "keep",
    "shoo",
    "grab",
    "grabnum",
    "grabtxt",
    "craft",
    "call",
    "back",
    "done",
    "when",
    "whenn",
    "whenem",
    "spin",
    "loopy",
    "for",
    "breaky",
    "skipit",
    "pack",
    "packadd",
    "packget",
    "box",
    "boxput",
    "boxget",
    "snooze",
    "convert",
    "to",
    "readfile",
    "writefile",
];

/// The reserved words that stand between or before values.
pub const OPERATOR_WORDS: &[&str] =
    &["in", "with", "is", "aint", "over", "under", "overeq", "undereq", "and", "or", "not"];

/// The reserved words that are values.
pub const CONSTANT_WORDS: &[&str] = &["true", "false", "none", "True", "False", "None"];

pub(crate) const BLANKS: [char; 3] = [' ', '\t', '\u{A0}'];

pub fn reserved_words() -> impl Iterator<Item = &'static str> {
    [STATEMENT_WORDS, OPERATOR_WORDS, CONSTANT_WORDS].into_iter().flatten().copied()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Name,
    Reserved,
    Number,
    Str,
    Comment,
    LineEnd,
    /// An operator or punctuation, of Snask or not, or any other character.
    Symbol,
    /// Such as `1.` or `12abc`.
    BadNumber,
    /// A `"` that is not closed, with the rest of its line.
    UnclosedStr,
    /// Text in single or curly quotes.
    Misquoted,
    EndOfFile,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'t> {
    pub kind: TokenKind,
    pub text: &'t str,
    pub start: usize,
}

impl<'t> Token<'t> {
    /// The first token at or after the offset `from`.
    pub fn at(text: &'t str, from: usize) -> Token<'t> {
        let rest = text[from..].trim_start_matches(BLANKS);
        let start = text.len() - rest.len();
        let Some(pair) = Grammar::parse(Rule::token, rest).ok().and_then(|mut all| all.next())
        else {
            return Token { kind: TokenKind::EndOfFile, text: "", start };
        };
        let text = pair.as_str();
        let kind = match pair.as_rule() {
            Rule::word if reserved_words().any(|word| word == text) => TokenKind::Reserved,
            Rule::word => TokenKind::Name,
            Rule::number => TokenKind::Number,
            Rule::string => TokenKind::Str,
            Rule::comment => TokenKind::Comment,
            Rule::bad_number => TokenKind::BadNumber,
            Rule::bad_string => TokenKind::UnclosedStr,
            Rule::misquoted => TokenKind::Misquoted,
            _ if text == "\n" => TokenKind::LineEnd,
            _ => TokenKind::Symbol,
        };
        Token { kind, text, start }
    }

    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn span(self, file: FileId) -> Span {
        span(file, self.start, self.end())
    }

    /// Whether no more code follows on this line.
    pub fn ends_line(self) -> bool {
        matches!(self.kind, TokenKind::Comment | TokenKind::LineEnd | TokenKind::EndOfFile)
    }

    /// Whether an expression can end in this token.
    pub fn ends_value(self) -> bool {
        matches!(self.kind, TokenKind::Name | TokenKind::Number | TokenKind::Str)
            || matches!(self.text, ")" | "]" | "}")
            || CONSTANT_WORDS.contains(&self.text)
    }
}

/// The tokens from the offset `from` to the end of the text.
pub fn tokens(text: &str, from: usize) -> impl Iterator<Item = Token<'_>> {
    std::iter::successors(Some(Token::at(text, from)), |token| Some(Token::at(text, token.end())))
        .take_while(|token| token.kind != TokenKind::EndOfFile)
}

/// Whether this text, whole, can name a variable or a craft.
pub fn is_name(text: &str) -> bool {
    let token = Token::at(text, 0);
    token.kind == TokenKind::Name && token.text == text
}

pub(crate) fn span(file: FileId, start: usize, end: usize) -> Span {
    Span { file, start: start as u32, end: end as u32 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_grammar_reserves_the_listed_words() {
        for word in reserved_words() {
            assert!(Grammar::parse(Rule::name, word).is_err(), "{word}");
            assert!(Grammar::parse(Rule::name, &format!("{word}_")).is_ok(), "{word}");
            let begins_statement = Grammar::parse(Rule::statement_word, word).is_ok();
            assert_eq!(begins_statement, STATEMENT_WORDS.contains(&word), "{word}");
        }
    }
}
