//! Operators that Snask spells otherwise, or does not have.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::token::{Token, TokenKind};

fn is_comparison(word: &str) -> bool {
    matches!(word, "<" | "<=" | ">" | ">=" | "==" | "!=")
        || matches!(word, "is" | "aint" | "over" | "under" | "overeq" | "undereq")
}

impl Broken<'_> {
    pub(super) fn foreign_operator(&self) -> Option<Diagnostic> {
        (self.other_spelling().or_else(|| self.membership()))
            .or_else(|| self.two_word_comparison())
            .or_else(|| self.missing_subject())
            .or_else(|| self.absent_operator())
    }

    fn follows_value(&self) -> bool {
        self.previous().is_some_and(Token::ends_value)
    }

    fn other_spelling(&self) -> Option<Diagnostic> {
        let (found, follows_value) = (self.found, self.follows_value());
        let is_condition = matches!(self.keyword(), "when" | "whenn" | "spin");
        let spelling = match found.text {
            "&&" | "&" | "e" | "E" | "AND" if follows_value => "and",
            "||" | "|" | "ou" | "OU" | "OR" if follows_value => "or",
            "!" if !follows_value => "not",
            "===" => "is",
            "=" if is_condition && follows_value => "is",
            "!==" | "<>" | "≠" => "aint",
            "=<" | "≤" => "<=",
            "=>" if self.keyword() == "craft" => "->",
            "=>" | "≥" => ">=",
            "^" => "**",
            "×" | "·" => "*",
            "÷" => "/",
            "−" | "–" | "—" => "-",
            "mod" if follows_value => "%",
            "em" | "of" if self.expected == Expected::Token("in") => "in",
            "to" | "para" if self.expected == Expected::Token("=") => "=",
            "maior" if follows_value => ">",
            "menor" if follows_value => "<",
            "igual" if follows_value => "is",
            "diferente" if follows_value => "aint",
            "then" | "do" | "entao" | "então" | "faca" | "faça"
                if self.expected == Expected::Block =>
            {
                ":"
            }
            _ => return None,
        };
        let message = match found.text {
            "=" => teach::equals_in_condition(),
            typed => say::not_snask(typed),
        };
        let error = self.error(found, message).with_help(say::write_instead(spelling));
        Some(match spelling {
            ":" => {
                let word = self.span(self.position..self.position + 1);
                let colon = if self.extent.has_opener { "" } else { ":" };
                error.with_edit(self.previous()?.span(self.file).after().to(word), colon)
            }
            _ => self.respelt(error, self.position, spelling),
        })
    }

    /// `x in xs` and `x not in xs`.
    fn membership(&self) -> Option<Diagnostic> {
        let (at, is_denied) = (self.position, self.found.text == "not");
        let word = at + usize::from(is_denied);
        if self.word(word) != "in" || !self.follows_value() || self.keyword() == "for" {
            return None;
        }
        let (element, collection) = (self.value_before(at), self.value_from(word + 1));
        let [element_text, collection_text] =
            [&element, &collection].map(|it| self.source(it.clone()));
        let spelling = format!(
            "{}finds({collection_text}, {element_text})",
            if is_denied { "not " } else { "" }
        );
        Some(self.instead(teach::membership(), element.start..collection.end, spelling))
    }

    /// `x is > 3` and `x not is 3`.
    fn two_word_comparison(&self) -> Option<Diagnostic> {
        let (at, found) = (self.position, self.found.text);
        let (words, spelling) = match (self.previous()?.text, found, self.word(at + 1)) {
            ("is", ..) if is_comparison(found) => (at - 1..at + 1, found),
            (_, "not", "is" | "==" | "=") => (at..at + 2, "aint"),
            _ => return None,
        };
        Some(self.instead(say::not_snask(self.quote(words.clone())), words, spelling.into()))
    }

    /// `nota >= 5 and < 7`.
    fn missing_subject(&self) -> Option<Diagnostic> {
        let at = self.position;
        let joiner = at.checked_sub(1).filter(|&it| matches!(self.word(it), "and" | "or"))?;
        let comparison = self.value_before(joiner).start.checked_sub(1)?;
        if !is_comparison(self.found.text) || !is_comparison(self.word(comparison)) {
            return None;
        }
        let (subject, rest) = (self.value_before(comparison), at..self.value_from(at + 1).end);
        let spelling = format!("{} {}", self.source(subject), self.source(rest.clone()));
        Some(self.instead(teach::missing_subject(), rest, spelling))
    }

    fn absent_operator(&self) -> Option<Diagnostic> {
        let (found, at, follows_value) = (self.found, self.position, self.follows_value());
        let error =
            self.error(found, say::not_snask(if found.text == "?" { "? :" } else { found.text }));
        let help = match found.text {
            "div" if follows_value => say::intdiv_help("b"),
            "√" => say::write_instead("math.sqrt(x)"),
            "$" if self.is(at + 1, TokenKind::Name) && !follows_value => {
                return Some(
                    error.with_help(teach::dollar_help()).with_edit(self.span(at..at + 1), ""),
                );
            }
            "$" if self.is(at + 1, TokenKind::Str) => teach::f_string_help(),
            "$" => teach::dollar_help(),
            "\\" => say::continuation_help(),
            "?" | "if" if follows_value => teach::conditional_help(),
            "else" if self.expected == Expected::End => teach::keyword_help("whenem", "whenem:"),
            _ => return None,
        };
        Some(error.with_help(help))
    }
}
