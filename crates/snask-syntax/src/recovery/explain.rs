//! The one error for a broken statement: the most specific account of it that fits.

use snask_source::catalog::arguments;
use snask_source::catalog::catching;
use snask_source::catalog::syntax::{self as say, quoted};
use snask_source::{Code, Diagnostic, Message};

use super::Broken;
use super::keywords::example;
use super::parts::quotable;
use crate::MAX_NESTING;
use crate::grammar::Expected;
use crate::token::{OPERATOR_WORDS, Token, TokenKind, tokens};

fn closer_of(opener: &str) -> &'static str {
    match opener {
        "(" => ")",
        "[" => "]",
        _ => "}",
    }
}

impl Broken<'_> {
    pub(super) fn explain(&self) -> Diagnostic {
        if self.expected == Expected::FewerBrackets {
            let at = self.previous().unwrap_or(self.found).span(self.file);
            let error = Diagnostic::error(Code::TooDeep, at, say::brackets_too_deep(MAX_NESTING));
            return error.with_help(say::brackets_too_deep_help());
        }
        (self.habit().or_else(|| self.bad_token()))
            .or_else(|| self.bad_bracket())
            .unwrap_or_else(|| self.unexpected())
    }

    pub(super) fn reserved_name(&self, word: Token) -> Diagnostic {
        self.error(word, say::reserved(word.text)).with_help(say::reserved_help(word.text))
    }

    /// Whether a line ends between the fault and the token before it.
    pub(super) fn starts_line(&self) -> bool {
        self.previous().is_some_and(|last| self.text[last.end()..self.found.start].contains('\n'))
    }

    fn bad_token(&self) -> Option<Diagnostic> {
        let found = self.found;
        let (message, help) = match found.kind {
            TokenKind::BadNumber => (say::bad_number(found.text), say::bad_number_help()),
            TokenKind::UnclosedStr => (say::unclosed_string(), say::unclosed_string_help()),
            TokenKind::Misquoted => (say::wrong_quotes(), say::wrong_quotes_help()),
            TokenKind::Symbol => {
                let character = found.text.chars().next().filter(|c| !c.is_ascii_punctuation())?;
                let code_point = format!("U+{:04X}", u32::from(character));
                (say::stray_character(code_point), say::stray_character_help())
            }
            _ => return None,
        };
        Some(self.error(found, message).with_help(help))
    }

    fn bad_bracket(&self) -> Option<Diagnostic> {
        let found = self.found;
        let is_closer = matches!(found.text, ")" | "]" | "}");
        let Some(open) = self.extent.bracket else {
            let is_stray = is_closer && found.text != "}" && self.expected != Expected::Value;
            return is_stray.then(|| self.error(found, say::closes_nothing(found.text)));
        };
        let closer = closer_of(open.text);
        let is_past_the_end = self.position == self.extent.tokens.len() || found.text == ";";
        if self.extent.unclosed == Some(open) && (is_past_the_end || self.starts_line()) {
            let help = match self.comment_after(open) {
                Some(comment) if comment.text.contains(closer) => {
                    say::commented_closer_help(closer)
                }
                _ => say::unclosed_bracket_help(closer),
            };
            return Some(self.error(open, say::unclosed_bracket(open.text)).with_help(help));
        }
        let error = self.error(found, say::expected(quoted(closer), quoted(found.text)));
        (is_closer && found.text != closer)
            .then(|| error.with_related(open.span(self.file), say::opened_here()))
    }

    /// The `//` comment on the line of this token.
    fn comment_after(&self, token: Token) -> Option<Token<'_>> {
        let line_end = tokens(self.text, token.end()).find(|next| next.ends_line());
        line_end.filter(|line_end| line_end.text.starts_with("//"))
    }

    fn unexpected(&self) -> Diagnostic {
        let found = self.found;
        let closer = closer_of(self.extent.bracket.map_or("", |open| open.text));
        let expected = match self.expected {
            Expected::Effect => {
                let error = Diagnostic::error(Code::Syntax, self.whole(), say::unused_value());
                return error.with_help(match self.word(0) {
                    "-" => say::continuation_help(),
                    _ if self.names.craft_around(self.origin as u32).is_some() => {
                        say::unused_value_in_craft_help(self.quote(0..self.len()))
                    }
                    _ => say::unused_value_help(self.quote(0..self.len())),
                });
            }
            _ if self.takes_reserved_word_for_name() => return self.reserved_name(found),
            Expected::Statement => say::a_statement(),
            Expected::End => say::the_statement_end(),
            Expected::Block => say::either(quoted(":"), quoted("{")),
            Expected::Value | Expected::FewerBrackets => say::a_value(),
            Expected::Name => say::a_name(),
            Expected::Type => say::a_type(),
            Expected::Key => say::a_key(),
            Expected::Library => say::a_library(),
            Expected::Token(text) => quoted(text),
            Expected::CommaOrCloser => say::either(quoted(","), quoted(closer)),
            Expected::Closer => quoted(closer),
        };
        let described = match found.kind {
            TokenKind::EndOfFile => say::the_file_end(),
            TokenKind::LineEnd | TokenKind::Comment => say::the_line_end(),
            _ => quoted(quotable(found.text)),
        };
        let error = self.error(found, say::expected(expected, described));
        let error = Diagnostic { help: self.hint(), ..error };
        match self.missing_mark().zip(self.previous()) {
            Some((mark, last)) => error.with_edit(last.span(self.file).after(), mark),
            None => error,
        }
    }

    /// The `:` after a header, or the `,` between two values, if that is plainly all that lacks.
    fn missing_mark(&self) -> Option<&'static str> {
        let is_listed = self.expected == Expected::CommaOrCloser
            || self.expected == Expected::End && self.keyword() == "shoo";
        let is_apart = self.previous()?.ends_value() && !self.touches(self.position);
        let is_value = self.is_variable(self.position)
            || matches!(self.found.kind, TokenKind::Number | TokenKind::Str);
        match self.expected {
            Expected::Block if self.found.ends_line() => Some(":"),
            _ => (is_listed && is_apart && is_value).then_some(","),
        }
    }

    fn takes_reserved_word_for_name(&self) -> bool {
        let next = Token::at(self.text, self.found.end());
        self.found.kind == TokenKind::Reserved
            && match self.expected {
                Expected::Name => self.found.text != "in" || next.text == "in",
                Expected::Value => {
                    !OPERATOR_WORDS.contains(&self.found.text)
                        && self.found.text != "to"
                        && (next.ends_line() || matches!(next.text, ")" | "]" | "," | ":" | ";"))
                        && self.extent.bracket.is_none_or(|open| open.text != "{")
                }
                _ => false,
            }
    }

    fn hint(&self) -> Option<Message> {
        let (found, previous) = (self.found, self.previous());
        let is_operator = |token: Token| {
            OPERATOR_WORDS.contains(&token.text)
                || matches!(token.text, "+" | "-" | "*" | "/" | "%")
        };
        let joins_text = previous.is_some_and(|last| {
            let kinds = [last.kind, found.kind];
            last.ends_value() && found.ends_value() && kinds.contains(&TokenKind::Str)
        });
        Some(match self.expected {
            Expected::Type if found.text.eq_ignore_ascii_case("none") => say::write_instead("void"),
            Expected::Type => say::types_help(),
            Expected::Statement if is_operator(found) => say::continuation_help(),
            Expected::Value if found.text == "call" => say::call_in_expression_help(),
            Expected::Value if found.text == "craft" => arguments::where_crafts_go(),
            Expected::Value if found.ends_line() && previous.is_some_and(is_operator) => {
                say::continuation_help()
            }
            Expected::Value
                if found.kind == TokenKind::Reserved && self.word(self.position + 1) == ":" =>
            {
                say::write_instead(format!("\"{}\"", found.text))
            }
            Expected::Value if self.keyword() == "packadd" && previous?.text == "]" => {
                say::packadd_index_help()
            }
            Expected::Block if found.text == "->" && self.keyword() != "function" => {
                say::result_needs_params_help()
            }
            Expected::Block if self.keyword() == "whenem" && !found.ends_line() => {
                say::for_example(example("whenn")?)
            }
            Expected::End if found.text == "catch" => catching::semicolon_help(),
            Expected::End | Expected::CommaOrCloser if joins_text => say::join_help(),
            _ if self.missing_mark() == Some(",") => say::comma_help(),
            Expected::Key => say::for_example(example(self.word(self.position.checked_sub(2)?))?),
            _ if self.extent.bracket.is_some()
                && !matches!(self.keyword(), "craft" | "function") =>
            {
                return None;
            }
            _ => say::for_example(example(self.keyword())?),
        })
    }
}
