//! A statement that starts with another language's word, or with a misspelt one of Snask's.

use snask_source::catalog::{catching, habits as teach, syntax as say};
use snask_source::{Code, Diagnostic};

use crate::recovery::Broken;
use crate::recovery::keywords::{Spelling, example};
use crate::token::TokenKind;

impl Broken<'_> {
    pub(super) fn first_word(&self) -> Option<Diagnostic> {
        let first = self.token(0)?;
        let Some(intent) = self.intent else { return self.missing_statement() };
        let keyword = if intent.keyword == "to" { "to use" } else { intent.keyword };
        match intent.spelling {
            Spelling::Right if keyword == "catch" && self.extent.has_opener => {
                let error =
                    Diagnostic::error(Code::Syntax, self.whole(), catching::catch_takes_a_name());
                Some(
                    error
                        .with_help(catching::second_catch_help())
                        .with_edit(self.whole(), self.catch()),
                )
            }
            Spelling::Right => None,
            // The program may have a craft of this name, with a fault in its arguments.
            Spelling::Foreign if self.extent.bracket.is_some() && !intent.is_header() => None,
            Spelling::Foreign => Some(self.foreign_keyword(keyword, example(intent.keyword)?)),
            Spelling::Mistyped => {
                let error = self.error(first, say::not_snask(first.text));
                Some(
                    error
                        .with_help(teach::mistyped_help(keyword))
                        .with_edit(self.span(0..1), keyword),
                )
            }
        }
    }

    fn foreign_keyword(&self, keyword: &str, example: &str) -> Diagnostic {
        let is_two_words = keyword == "whenn" && matches!(self.word(1), "if" | "se" | "when");
        let words = 0..if is_two_words { 2 } else { 1 };
        let message = say::not_snask(self.quote(words.clone()));
        let error = Diagnostic::error(Code::Syntax, self.span(words.clone()), message);
        let error = error.with_help(teach::keyword_help(keyword, example));
        match keyword {
            "catch" => error.with_edit(self.whole(), self.catch()),
            "grab" if self.is(1, TokenKind::Str) => {
                error.with_help(teach::ask_help(self.quote(1..2)))
            }
            _ => error.with_edit(self.span(words), keyword),
        }
    }

    /// The header `catch`, with the variable of `except ValueError as e` or `catch (Exception e)`.
    fn catch(&self) -> String {
        let last = (1..self.len()).rfind(|&position| self.is(position, TokenKind::Name));
        let variable =
            last.map(|it| self.word(it)).filter(|it| !it.starts_with(char::is_uppercase));
        variable.map_or("catch".into(), |name| format!("catch {name}"))
    }

    /// A statement that Snask has no word for.
    fn missing_statement(&self) -> Option<Diagnostic> {
        let first = self.token(0)?;
        if self.position != 1 || self.found.text.ends_with('=') {
            return None;
        }
        let error = self.error(first, say::not_snask(first.text));
        let help = match first.text {
            "switch" | "match" | "case" | "escolha" => teach::switch_help(),
            "do" | "repeat" | "repita" | "faca" | "faça" => teach::do_help(),
            "algoritmo" | "programa" => teach::no_preamble_help(),
            "finally" => catching::finally_help(),
            "class" | "struct" => teach::class_help(),
            "global" | "nonlocal" => {
                return Some(error.with_help(teach::global_help()).with_edit(self.whole(), ""));
            }
            "raise" | "throw" => {
                return Some(
                    error.with_help(catching::raise_help()).with_edit(self.whole(), self.fail()),
                );
            }
            "assert" => {
                let items = self.items(1..self.len());
                let condition = self.source(items.first()?.clone());
                let message = items.get(1).map_or("\"assert\"", |it| self.source(it.clone()));
                let spelling = format!("when not ({condition}): fail({message})");
                return Some(
                    error.with_help(teach::assert_help()).with_edit(self.whole(), spelling),
                );
            }
            _ => return None,
        };
        Some(error.with_help(help))
    }

    /// `raise ValueError("…")` and `throw new Error("…")` as a call of `fail`.
    fn fail(&self) -> String {
        let start = if self.word(1) == "new" { 2 } else { 1 };
        let is_class =
            self.is(start, TokenKind::Name) && self.word(start).starts_with(char::is_uppercase);
        match self.len() - start {
            1 | 3 if is_class && matches!(self.word(start + 2), "" | ")") => {
                format!("fail(\"{}\")", self.word(start))
            }
            _ if is_class && self.word(start + 1) == "(" => {
                format!("fail{}", self.source(start + 1..self.len()))
            }
            _ => format!("fail({})", self.source(start..self.len())),
        }
    }
}
