//! Assignments as other languages write them: `x = 1`, `x <- 1`, `x += 1`.

use snask_source::Diagnostic;
use snask_source::catalog::{habits as teach, spellings, syntax as say};

use crate::recovery::Broken;
use crate::recovery::keywords::Spelling;
use crate::recovery::parts::{Part, quotable};
use crate::token::{Token, TokenKind};

/// An assignment's tokens: perhaps a keyword, then the target, the operator and the value.
pub(in crate::recovery) struct Assignment {
    pub target: Part,
    pub operator: Part,
    pub value: Part,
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
        if self.names.is_module(first.text) && self.word(target.start + 1) == "." {
            return Some(self.member_as_target(&assignment));
        } else if self.listed(target.clone()).len() > 1 {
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

    /// `set os.environ["A"] = "b"` and `set util.total = 0`.
    fn member_as_target(&self, Assignment { target, .. }: &Assignment) -> Diagnostic {
        let member = target.start..target.end.min(target.start + 3);
        let (module, name) = (self.word(member.start), self.word(member.start + 2));
        let rest = self.source(member.end..self.len());
        let help = match self.word(member.end) {
            "[" => say::write_instead(format!(
                "make {name} = {module}.{name}; set {name}{}",
                quotable(rest)
            )),
            _ => teach::set_a_member_help(module, name),
        };
        self.error_at(member, teach::member_as_target()).with_help(help)
    }

    /// The target as Snask writes it: `p.nome` is `p["nome"]`. It may have a type.
    pub(super) fn place(&self, target: Part) -> Option<String> {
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

    pub(super) fn keyword_for(&self, target: Part) -> &'static str {
        let is_new = target.len() == 1 && !self.is_variable(target.start);
        if is_new || target.len() == 3 && self.word(target.start + 1) == ":" {
            "make"
        } else {
            "set"
        }
    }

    /// The source, with `input(`, `len(` and their like by Snask's names.
    pub(super) fn in_snask(&self, value: Part) -> String {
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
}
