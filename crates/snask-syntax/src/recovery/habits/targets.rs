//! Several variables in one statement: `a, b = 1, 2`, `make a = 1, b = 2`.

use snask_source::catalog::habits as teach;
use snask_source::{Diagnostic, Message};

use super::assignments::Assignment;
use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::recovery::parts::{Part, quotable};
use crate::token::TokenKind;

/// More names than this in one statement are not spelt out one by one.
const MAX_TARGETS: usize = 8;

impl Broken<'_> {
    /// What stands between the commas, with or without brackets around it all.
    pub(super) fn listed(&self, all: Part) -> Vec<Part> {
        let is_bracketed = matches!(self.word(all.start), "(" | "[")
            && self.closer(all.start) == Some(all.end - 1);
        self.items(if is_bracketed { all.start + 1..all.end - 1 } else { all })
    }

    /// `a, b = 1, 2`, with or without a keyword.
    pub(super) fn several_targets(
        &self,
        Assignment { target, operator, value }: &Assignment,
    ) -> Option<Diagnostic> {
        let (targets, values) = (self.listed(target.clone()), self.listed(value.clone()));
        let places: Vec<_> =
            targets.iter().map(|it| self.place(it.clone())).collect::<Option<_>>()?;
        let keyword = |index: usize| match target.start {
            0 => self.keyword_for(targets[index].clone()),
            _ => self.keyword(),
        };
        let statements = |values: &[String]| {
            let each = places.iter().zip(values).enumerate();
            each.map(|(index, (place, value))| format!("{} {place} = {value}", keyword(index)))
                .collect::<Vec<_>>()
                .join("; ")
        };
        let error = |help: Message| {
            self.error_at(operator.clone(), teach::several_targets()).with_help(help)
        };
        let texts: Vec<_> = values.iter().map(|it| self.in_snask(it.clone())).collect();
        if values.len() != targets.len() {
            let list = if self.is_place(value.clone()) { self.quote(value.clone()) } else { "xs" };
            let elements: Vec<_> =
                (0..places.len()).map(|index| format!("{list}[{index}]")).collect();
            return Some(error(teach::one_by_one(quotable(&statements(&elements)))));
        }
        // A later value must not see an earlier target's new value.
        let is_overwritten = |(index, value): (usize, &Part)| {
            let names = || targets[..index].iter().map(|target| self.word(target.start));
            value.clone().any(|it| names().any(|name| name == self.word(it)))
        };
        let spelling = match &texts[..] {
            _ if targets.len() > MAX_TARGETS => return Some(error(teach::several_targets_help())),
            _ if !values.iter().enumerate().any(is_overwritten) => statements(&texts),
            [first, second] if !self.names.is_variable("temp", self.origin) => {
                format!("make temp = {second}; {}", statements(&[first.clone(), "temp".into()]))
            }
            _ => return Some(error(teach::several_targets_help())),
        };
        Some(error(teach::one_by_one(&spelling)).with_edit(self.whole(), spelling))
    }

    /// `make a = 1, b = 2`, `make a = b = 0`, `make a, b` and `grab a, b`.
    pub(super) fn second_name(&self) -> Option<Diagnostic> {
        let (at, keyword) = (self.position, self.keyword());
        let reads = matches!(keyword, "grab" | "grabnum" | "grabtxt");
        if !reads && !matches!(keyword, "set" | "make" | "keep" | "pack" | "box")
            || self.extent.bracket.is_some()
        {
            return None;
        }
        let (first, next) = (self.word(1), self.word(at + 1));
        let error = self.error(self.found, teach::several_targets());
        match self.found.text {
            "," if self.is(at + 1, TokenKind::Name) && self.expected == Expected::Token("=") => {
                Some(error.with_help(teach::one_by_one(format!(
                    "{keyword} {first} = 0; {keyword} {next} = 0"
                ))))
            }
            "," if self.is(at + 1, TokenKind::Name)
                && (reads || matches!(self.word(at + 2), "=" | ":")) =>
            {
                let rest = format!("; {keyword} {}", self.source(at + 1..self.len()));
                let help = teach::one_by_one(format!("{}{}", self.quote(0..at), quotable(&rest)));
                Some(error.with_help(help).with_edit(self.span(at..self.len()), rest))
            }
            "=" if at == 4 && self.is(3, TokenKind::Name) && !reads => {
                let second = self.word(3);
                let spelling = format!(
                    "{keyword} {second} = {}; {keyword} {first} = {second}",
                    self.source(at + 1..self.len())
                );
                Some(
                    error
                        .with_help(teach::one_by_one(quotable(&spelling)))
                        .with_edit(self.whole(), spelling),
                )
            }
            _ => None,
        }
    }
}
