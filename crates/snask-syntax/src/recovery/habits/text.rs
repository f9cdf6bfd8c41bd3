//! Text with no quotes or the wrong ones, f-strings, and other languages' comments.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, mistakes, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::recovery::parts::{Part, quotable};
use crate::token::{BLANKS, Token, TokenKind};

const DELIMITERS: [(&str, &str); 3] = [("\"\"\"", "\"\"\""), ("'''", "'''"), ("/*", "*/")];

/// How a comment starts in Lua and SQL, in HTML and in Pascal.
const OTHER_COMMENTS: [&str; 3] = ["-- ", "<!--", "(*"];

/// The opening mark of a token that may run over lines, and what it encloses if it is closed.
fn enclosed(token: Token<'_>) -> Option<(&'static str, Option<&str>)> {
    DELIMITERS
        .into_iter()
        .find_map(|(open, close)| Some((open, token.text.strip_prefix(open)?.strip_suffix(close))))
}

fn in_quotes(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\\\"").replace('\n', "\\n"))
}

impl Broken<'_> {
    /// A docstring, or another language's comment.
    pub(super) fn block_comment(&self) -> Option<Diagnostic> {
        let rest = &self.text[self.token(0)?.start..];
        if let Some(mark) = OTHER_COMMENTS.into_iter().find(|mark| rest.starts_with(mark)) {
            let error = self.error_at(0..1, say::not_snask(mark.trim_end()));
            return Some(error.with_help(teach::comment_help()));
        }
        let at = if enclosed(self.token(0)?).is_some() { 0 } else { self.position };
        let token = self.token(at)?;
        let (mark, inside) = enclosed(token).filter(|&(mark, _)| at == 0 || mark == "/*")?;
        let error = self
            .error(Token { text: mark, ..token }, say::not_snask(mark))
            .with_help(teach::comment_help());
        let ends_line = Token::at(self.text, token.end()).ends_line();
        let Some(inside) = inside.filter(|_| ends_line) else { return Some(error) };
        let line = self.text[..token.start].rsplit('\n').next().unwrap_or_default();
        let indentation = &line[..line.len() - line.trim_start_matches(BLANKS).len()];
        let lines = inside
            .trim()
            .split('\n')
            .map(|line| format!("# {}", line.trim()).trim_end().to_owned());
        Some(error.with_edit(
            self.span(at..at + 1),
            lines.collect::<Vec<_>>().join(&format!("\n{indentation}")),
        ))
    }

    /// `shoo Olá mundo` and `ask(Qual é o seu nome?)`.
    pub(super) fn unquoted_text(&self) -> Option<Diagnostic> {
        let words =
            self.whole_value().filter(|words| words.len() > 1 && words.start < self.position)?;
        let (first, is_last) = (words.start, self.position + 1 >= words.end);
        let is_code = matches!(self.word(first + 1), "(" | "[" | "=")
            || self.word(first + 1) == "." && self.touches(first + 2);
        let is_unknown = self.is(first, TokenKind::Name) && !self.is_variable(first) && !is_code;
        let is_prose = match self.found.text {
            "e" | "ou" | "mod" | "div" | "if" | "x" => {
                words.len() > 3 && !self.is_variable(self.position + 1)
            }
            "!" | "?" => is_last || self.touches(self.position),
            "\n" | "" | ")" => self.previous()?.text == ".",
            "." | ":" => true,
            _ => {
                matches!(self.found.kind, TokenKind::Name | TokenKind::Number)
                    && !self.starts_line()
            }
        };
        let is_text = |position| self.word(position).contains(['"', '\'', '“']);
        if !is_unknown || !is_prose || words.clone().any(is_text) {
            return None;
        }
        let mut span = self.span(words.clone());
        // The `:` of `shoo Digite um número:` was taken to open a block.
        if self.extent.has_opener
            && words.end == self.len()
            && self.text[self.extent.end..].starts_with(':')
        {
            span.end += 1;
        }
        let text = &self.text[span.range()];
        let error = self.error_at(words, teach::unquoted_text());
        Some(
            error
                .with_help(mistakes::quote_the_text(quotable(text)))
                .with_edit(span, in_quotes(text)),
        )
    }

    /// All that a `shoo`, an assignment or the call around the fault is given.
    fn whole_value(&self) -> Option<Part> {
        if self.intent.is_some_and(|intent| intent.is_header()) {
            return None;
        } else if let Some(opener) = self.opener() {
            return Some(opener + 1..self.closer(opener)?).filter(|_| self.word(opener) == "(");
        }
        let start = match self.keyword() {
            "shoo" | "back" => 1,
            "make" | "keep" | "set" => self.find(0..self.position, |token| token.text == "=")? + 1,
            _ => return None,
        };
        Some(start..self.len())
    }

    pub(super) fn foreign_text(&self) -> Option<Diagnostic> {
        let at = self.position;
        if self.expected == Expected::Effect && self.len() == 1 && self.is(0, TokenKind::Str) {
            let error = self.error_at(0..1, say::unused_value());
            return Some(error.with_help(teach::lone_text_help(self.quote(0..1))));
        }
        let token = self.token(at)?;
        if let Some((mark, inside)) = enclosed(token) {
            let error = self.error(Token { text: mark, ..token }, say::not_snask(mark));
            let error = error.with_help(teach::long_text_help());
            return Some(
                inside
                    .into_iter()
                    .fold(error, |error, it| error.with_edit(self.span(at..at + 1), in_quotes(it))),
            );
        }
        let mut characters = token.text.chars();
        characters.next();
        let inside = characters.next_back().map(|_| characters.as_str());
        if self.word(at.wrapping_sub(1)) == "f"
            && self.touches(at)
            && token.text.starts_with(['"', '\''])
        {
            let error = self.error(token, teach::f_string()).with_help(teach::f_string_help());
            let call =
                inside.filter(|_| token.kind != TokenKind::UnclosedStr).and_then(format_call);
            return Some(
                call.into_iter()
                    .fold(error, |error, it| error.with_edit(self.span(at - 1..at + 1), it)),
            );
        }
        let inside = inside.filter(|_| token.kind == TokenKind::Misquoted)?;
        let error = self.error(token, say::wrong_quotes());
        // JavaScript's `Oi, ${nome}`.
        if token.text.starts_with('`') && inside.contains("${") {
            let call = format_call(&inside.replace("${", "{"))?;
            return Some(
                error.with_help(teach::f_string_help()).with_edit(self.span(at..at + 1), call),
            );
        }
        let error = error.with_help(say::wrong_quotes_help());
        Some(error.with_edit(self.span(at..at + 1), in_quotes(inside)))
    }
}

/// The call of `format` that does what an f-string with this inside does.
fn format_call(inside: &str) -> Option<String> {
    let mut pieces = inside.split('{');
    let (mut template, mut values) = (pieces.next()?.to_owned(), String::new());
    for piece in pieces {
        let (hole, rest) = piece.split_once('}')?;
        let (value, format) = hole.split_at(hole.find(':').unwrap_or(hole.len()));
        template += &format!("{{{format}}}{rest}");
        values += &format!(", {}", value.replace('\'', "\""));
    }
    Some(if values.is_empty() {
        format!("\"{template}\"")
    } else {
        format!("format(\"{template}\"{values})")
    })
}
