//! Headers: counting loops of other languages, and the wrong one of `whenn` and `whenem`.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::token::TokenKind;

impl Broken<'_> {
    pub(super) fn header(&self) -> Option<Diagnostic> {
        let at = self.position;
        match (self.keyword(), self.found.text) {
            ("for", _) if let Some((name, bounds)) = self.counting_loop() => Some(self.instead(
                teach::counting_loop(),
                0..self.len(),
                format!("for {name} in range({bounds})"),
            )),
            ("whenn", ":" | "{") if self.len() == 1 && self.word(0) == "whenn" => {
                Some(self.instead(teach::whenn_without_condition(), 0..1, "whenem".into()))
            }
            ("whenem", word) if self.word(0) == "whenem" && at == 1 && self.len() > 1 => {
                let words = 0..if matches!(word, "when" | "if") { 2 } else { 1 };
                let error = self.error(self.found, teach::whenem_condition());
                Some(
                    error
                        .with_help(teach::keyword_help("whenn", "whenn x is 0:"))
                        .with_edit(self.span(words), "whenn"),
                )
            }
            (_, ";") if self.expected == Expected::Block && at + 1 == self.len() => {
                let error = self.error(self.found, teach::semicolon_after_header());
                let colon = if self.extent.has_opener { "" } else { ":" };
                Some(
                    error
                        .with_help(say::write_instead(":"))
                        .with_edit(self.span(at..at + 1), colon),
                )
            }
            _ => None,
        }
    }

    /// The variable and the arguments of `range` for `for i = 1 to 10`, `for i in 1..10` and
    /// `for (i = 0; i < n; i++)`.
    fn counting_loop(&self) -> Option<(&str, String)> {
        let including = |last: &str| {
            last.parse::<u32>().map_or(format!("{last} + 1"), |it| (u64::from(it) + 1).to_string())
        };
        if self.word(1) == "(" {
            let equals = self.find(2..self.len(), |token| token.text == "=")?;
            let name = self.word(equals - 1);
            let test = self.find(equals..self.len(), |token| token.text == ";")? + 1;
            let step = self.find(test..self.len(), |token| token.text == ";")? + 1;
            let is_plain =
                self.word(test) == name && self.source(step..self.len()) == format!("{name}++)");
            let limit = self.source(test + 2..step - 1);
            let end = match self.word(test + 1) {
                "<" if is_plain => limit.into(),
                "<=" if is_plain => including(limit),
                _ => return None,
            };
            return Some((name, format!("{}, {end}", self.source(equals + 1..test - 1))));
        }
        let (first, last) = match self.word(2) {
            "in" if self.len() == 4 && self.is(3, TokenKind::BadNumber) => {
                self.word(3).split_once("..")?
            }
            "=" | "de" | "from" => {
                let word =
                    self.find(3..self.len(), |token| matches!(token.text, "to" | "ate" | "até"))?;
                let has_do = matches!(self.word(self.len() - 1), "do" | "faca" | "faça");
                (self.source(3..word), self.source(word + 1..self.len() - usize::from(has_do)))
            }
            _ => return None,
        };
        Some((self.word(1), format!("{first}, {}", including(last))))
    }
}
