//! Assignments as other languages write them: `x = 1`, `x <- 1`, `x += 1`, `a, b = 1, 2`.

use snask_source::catalog::{habits as teach, spellings, syntax as say};
use snask_source::{Diagnostic, Message};

use crate::grammar::Expected;
use crate::recovery::Broken;
use crate::recovery::keywords::Spelling;
use crate::recovery::parts::{Part, quotable};
use crate::token::{Token, TokenKind};

/// An assignment's tokens: perhaps a keyword, then the target, the operator and the value.
pub(in crate::recovery) struct Assignment {
    pub target: Part,
    operator: Part,
    value: Part,
}

impl Broken<'_> {
    pub(in crate::recovery) fn as_assignment(&self) -> Option<Assignment> {
        let has_keyword = self.intent.is_some_and(|it| it.spelling == Spelling::Right);
        if has_keyword && !matches!(self.keyword(), "set" | "make" | "keep" | "pack" | "box") {
            return None;
        }
        let is_pair = |token: Token| {
            ["<-", ":=", "--"].iter().any(|it| self.text[token.start..].starts_with(it))
        };
        let is_assigning = |token: Token| {
            matches!(token.text, "=" | "==" | "←" | "+=" | "-=" | "*=" | "/=" | "%=" | "**=" | "++")
                || is_pair(token)
        };
        let start = usize::from(has_keyword);
        let operator = self.find(start..self.len(), is_assigning).filter(|&it| it > start)?;
        let first = self.token(operator).filter(|&it| is_assigning(it))?;
        let end = self.len().min(operator + if is_pair(first) { 2 } else { 1 });
        Some(Assignment {
            target: start..operator,
            operator: operator..end,
            value: end..self.len(),
        })
    }

    pub(super) fn assignment(&self) -> Option<Diagnostic> {
        let assignment = self.as_assignment()?;
        let Assignment { target, operator, value } = &assignment;
        let (first, typed) = (self.token(target.start)?, self.source(operator.clone()));
        if first.kind == TokenKind::Reserved && target.len() == 1 {
            return Some(self.reserved_name(first));
        }
        if self.items(target.clone()).len() > 1 {
            return self.several_targets(&assignment);
        }
        let place = self.place(target.clone())?;
        let keyword =
            if target.start == 0 { self.keyword_for(target.clone()) } else { self.keyword() };
        let is_respelt = place != self.source(target.clone());
        let value = self.in_snask(value.clone());
        let (message, value) = match typed {
            "=" if is_respelt => (teach::entry_with_a_dot(), value),
            "=" if self.found.text == "+" && self.position == operator.end => {
                return Some(self.instead(
                    say::not_snask("=+"),
                    0..self.len(),
                    format!("set {place} = {place} {value}"),
                ));
            }
            "=" if target.start > 0 => return None,
            "=" => (teach::bare_assignment(), value),
            "==" => (teach::comparison_as_assignment(), value),
            "<-" | ":=" | "←" => (say::not_snask(typed), value),
            _ if !matches!(self.keyword(), "" | "set") && target.start > 0 => return None,
            "++" | "--" if value.is_empty() => {
                (say::not_snask(typed), format!("{place} {} 1", &typed[..1]))
            }
            "++" | "--" => return None,
            _ => {
                let is_simple = self.operand_from(assignment.value.start) == assignment.value;
                let value = if is_simple { value } else { format!("({value})") };
                (say::not_snask(typed), format!("{place} {} {value}", typed.trim_end_matches('=')))
            }
        };
        let is_update = !matches!(typed, "=" | "==" | "<-" | ":=" | "←");
        let keyword = if is_update { "set" } else { keyword };
        let help = match keyword {
            "make" if target.start == 0 && target.len() == 1 => {
                teach::assign_help(&place, quotable(&value))
            }
            _ => say::write_instead(format!("{keyword} {place} = {}", quotable(&value))),
        };
        let error = self.error_at(operator.clone(), message).with_help(help);
        Some(error.with_edit(self.whole(), format!("{keyword} {place} = {value}")))
    }

    /// The target as Snask writes it: `p.nome` is `p["nome"]`. It may have a type.
    fn place(&self, target: Part) -> Option<String> {
        let is_typed =
            target.len() == 3 && self.word(target.start + 1) == ":" && self.keyword() != "set";
        if self.is_place(target.clone()) || is_typed && self.is(target.start, TokenKind::Name) {
            return Some(self.source(target).into());
        }
        let dot = self.find(target.clone(), |token| token.text == ".")?;
        let mut place =
            self.source(Some(target.start..dot).filter(|it| self.is_place(it.clone()))?).to_owned();
        let mut position = dot;
        while position < target.end {
            let end = match self.word(position) {
                "." if position + 1 < target.end => position + 2,
                "[" => self.closer(position)? + 1,
                _ => return None,
            };
            place += &match self.word(position) {
                "." => format!("[\"{}\"]", self.word(position + 1)),
                _ => self.source(position..end).into(),
            };
            position = end;
        }
        Some(place).filter(|_| matches!(self.keyword(), "" | "set"))
    }

    fn keyword_for(&self, target: Part) -> &'static str {
        let is_new = target.len() == 1 && !self.is_variable(target.start);
        if is_new || target.len() == 3 && self.word(target.start + 1) == ":" {
            "make"
        } else {
            "set"
        }
    }

    /// The source, with `input(`, `len(` and their like by Snask's names.
    fn in_snask(&self, value: Part) -> String {
        let (mut text, span) = (String::new(), self.span(value.clone()));
        let mut copied = span.start as usize;
        for position in value.filter(|&it| self.word(it + 1) == "(" && self.word(it - 1) != ".") {
            let token = self.extent.tokens[position];
            if let Some(name) =
                spellings::renamed(token.text).filter(|_| !self.names.is_craft(token.text))
            {
                text.extend([&self.text[copied..token.start], name]);
                copied = token.end();
            }
        }
        text + &self.text[copied..span.end as usize]
    }

    /// `a, b = 1, 2`, with or without a keyword.
    fn several_targets(
        &self,
        Assignment { target, operator, value }: &Assignment,
    ) -> Option<Diagnostic> {
        let (targets, values) = (self.items(target.clone()), self.items(value.clone()));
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

/// More names than this in one statement are not spelt out one by one.
const MAX_TARGETS: usize = 8;
