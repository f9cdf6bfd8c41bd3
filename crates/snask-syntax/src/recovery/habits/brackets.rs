//! Collections in the wrong brackets, or in none, and what Python allows between brackets.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, syntax as say};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::recovery::parts::{Part, quotable};
use crate::token::TokenKind;

impl Broken<'_> {
    pub(super) fn foreign_brackets(&self) -> Option<Diagnostic> {
        let Some(opener) = self.opener() else {
            return self.dotted_collection().or_else(|| self.bare_values());
        };
        let error = |message, help| Some(self.error(self.found, message).with_help(help));
        let is_index = opener > 0 && self.extent.tokens[opener - 1].ends_value();
        let expects_colon = self.expected == Expected::Token(":");
        match (self.word(opener), self.found.text) {
            (_, "for") if !self.starts_line() => {
                error(teach::comprehension(), teach::comprehension_help())
            }
            ("{", "," | "}") if expects_colon && !self.has_an_entry(opener) => {
                let error = self.error_at(opener..opener + 1, teach::list_in_braces());
                self.rebracketed(error, opener, ["[", "]"])
            }
            ("{", "=" | "=>") if expects_colon => {
                let colon = self.previous()?.span(self.file).after().to(self.found.span(self.file));
                Some(
                    error(teach::entry_with_equals(), say::write_instead(":"))?
                        .with_edit(colon, ":"),
                )
            }
            ("{", "," | "}") if expects_colon => self.decimal_comma(self.position.checked_sub(2)?),
            ("(", ",") if self.fills_a_template(opener) => {
                error(say::not_snask("\"…\" % (…)"), teach::f_string_help())
            }
            ("(", ",") if self.expected == Expected::Closer => {
                self.rebracketed(self.error(self.found, teach::tuple()), opener, ["[", "]"])
            }
            ("[", ":") if is_index => Some(self.slice(opener)),
            ("[", ":") => self.rebracketed(
                self.error(self.found, teach::dict_in_brackets()),
                opener,
                ["{", "}"],
            ),
            ("[", ",") if is_index && self.expected == Expected::Closer => {
                let inside = opener + 1..self.closer(opener)?;
                let indexes: Vec<_> =
                    self.items(inside.clone()).into_iter().map(|it| self.source(it)).collect();
                let start = self.operand_before(opener).start;
                let spelling = format!("{}[{}]", self.source(start..opener), indexes.join("]["));
                Some(self.instead(teach::two_indexes(), start..inside.end + 1, spelling))
            }
            _ => None,
        }
    }

    /// The bracket of `"%s e %s" % (a, b)`.
    fn fills_a_template(&self, opener: usize) -> bool {
        opener >= 2 && self.word(opener - 1) == "%" && self.is(opener - 2, TokenKind::Str)
    }

    fn has_an_entry(&self, opener: usize) -> bool {
        self.find(opener + 1..self.len(), |token| token.text == ":")
            .is_some_and(|it| self.word(it) == ":")
    }

    fn rebracketed(
        &self,
        error: Diagnostic,
        opener: usize,
        [open, close]: [&str; 2],
    ) -> Option<Diagnostic> {
        let closer = self.closer(opener)?;
        let inside =
            self.span(opener..opener + 1).after().to(self.span(closer..closer + 1).before());
        let shown = quotable(&self.text[inside.range()]);
        let error = error.with_help(say::write_instead(format!("{open}{shown}{close}")));
        // Rows in braces are mended at once, however many there are.
        let is_row = |position: usize| {
            open == "[" && self.word(position) == "{" && !self.has_an_entry(position)
        };
        let outer = if opener > 0 && is_row(opener - 1) { opener - 1 } else { opener };
        let last = self.closer(outer)?;
        let rows = self
            .items(outer + 1..last)
            .into_iter()
            .filter(|row| is_row(row.start) && row.len() > 2);
        let rows = rows.flat_map(|row| [(row.start, open), (row.end - 1, close)]);
        let edits = [(outer, open)].into_iter().chain(rows).chain([(last, close)]);
        Some(
            edits.fold(error, |error, (at, bracket)| {
                error.with_edit(self.span(at..at + 1), bracket)
            }),
        )
    }

    /// `xs[1:3]`.
    fn slice(&self, opener: usize) -> Diagnostic {
        let error = self.error(self.found, teach::slice()).with_help(teach::slice_help());
        let Some(closer) = self.closer(opener) else { return error };
        let (list, to) = (self.operand_before(opener), self.position + 1..closer);
        if self.find(to.clone(), |token| token.text == ":").is_some() {
            return error.with_help(teach::step_help());
        } else if self.keyword() == "set" && list.start == 1 {
            return error;
        }
        let from =
            Some(self.source(opener + 1..self.position)).filter(|it| !it.is_empty()).unwrap_or("0");
        let comma = if to.is_empty() { "" } else { ", " };
        let spelling =
            format!("slice({}, {from}{comma}{})", self.source(list.clone()), self.source(to));
        self.instead(teach::slice(), list.start..closer + 1, spelling)
    }

    /// `packadd p.notas, 7`.
    fn dotted_collection(&self) -> Option<Diagnostic> {
        let at = self.position;
        let is_entry = matches!(self.keyword(), "packadd" | "boxput")
            && self.found.text == "."
            && self.is(at + 1, TokenKind::Name)
            && self.is_variable(1)
            && self.is_place(1..at);
        let spelling = format!("{}[\"{}\"]", self.source(1..at), self.word(at + 1));
        is_entry.then(|| self.instead(teach::entry_with_a_dot(), 1..at + 2, spelling))
    }

    /// `back a, b` and `pack xs = 1, 2, 3`.
    fn bare_values(&self) -> Option<Diagnostic> {
        let values: Part = match self.keyword() {
            _ if self.found.text != "," || self.expected != Expected::End => return None,
            "back" => 1..self.len(),
            "make" | "keep" | "pack" | "set" => {
                self.find(0..self.position, |it| it.text == "=")? + 1..self.len()
            }
            _ => return None,
        };
        let is_trailing = self.position + 1 >= self.len()
            || self.is(self.position + 1, TokenKind::Reserved)
                && !self.extent.tokens[self.position + 1].ends_value();
        let spelling = format!("[{}]", self.source(values.clone()));
        (!is_trailing).then(|| self.instead(teach::tuple(), values, spelling))
    }
}
